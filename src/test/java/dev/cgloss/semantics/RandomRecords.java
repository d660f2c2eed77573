package dev.cgloss.semantics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Writes records named R0, R1… whose members and bases are drawn at random, earlier records among them. */
final class RandomRecords {
    private static final List<String> SCALARS = List.of(
            "char",
            "char",
            "char",
            "short",
            "int",
            "long",
            "long long",
            "float",
            "double",
            "long double",
            "void *",
            "enum Small",
            "Callback");
    private static final List<String> BIT_FIELDS =
            List.of("char:8", "short:16", "unsigned:32", "int:32", "long long:64");
    private static final List<String> FUNCTIONS =
            List.of("virtual void f%d();", "R%d();", "~R%d();", "void g%d();", "static int s%d;");

    private final Random random;
    private final boolean isCpp;
    private final StringBuilder code = new StringBuilder("enum Small { A, B };\ntypedef void (*Callback)(int);\n");
    private final List<String> members = new ArrayList<>();
    private final List<String> plainMembers = new ArrayList<>();
    private final List<String> bases = new ArrayList<>();
    private int names;

    private RandomRecords(long seed, boolean isCpp) {
        this.random = new Random(seed);
        this.isCpp = isCpp;
    }

    static String generate(long seed, int count, boolean isCpp) {
        RandomRecords records = new RandomRecords(seed, isCpp);
        for (int i = 0; i < count; i++) {
            // Starting afresh keeps the records small, and makes the same base turn up twice.
            if (i % 12 == 0) {
                List.of(records.members, records.plainMembers, records.bases).forEach(List::clear);
            }
            records.write(i);
        }
        return records.code.toString();
    }

    private void write(int index) {
        boolean isUnion = oneIn(8);
        boolean isPlain = !isCpp || isUnion || oneIn(3);
        boolean hasPragma = oneIn(7);
        String key = isUnion ? "union" : "struct";
        String name = key + " R" + index;
        String aligned =
                isPlain && !hasPragma && oneIn(8) ? " __attribute__((aligned(" + (1 << random.nextInt(6)) + ")))" : "";
        String packed = isPlain && oneIn(7) ? " __attribute__((packed))" : "";
        boolean trailing = oneIn(2);
        code.append(hasPragma ? "#pragma pack(push, " + (1 << random.nextInt(5)) + ")\n" : "");
        code.append(
                key + (trailing ? aligned : packed) + " R" + index + (isPlain || hasPragma ? "" : baseClause()) + " {");
        if (!isPlain && oneIn(2)) {
            code.append(' ').append(pick(FUNCTIONS).formatted(index));
        }
        int count = isCpp && oneIn(4) ? 0 : 1 + random.nextInt(6);
        for (int i = 0; i < count; i++) {
            code.append(' ').append(member(isPlain, 0));
        }
        boolean isFlexible = !isUnion && !isCpp && oneIn(10);
        code.append(isFlexible ? " char length; " + pick(SCALARS) + " tail[];" : "");
        code.append(" }" + (trailing ? packed : aligned) + ";\n" + (hasPragma ? "#pragma pack(pop)\n" : ""));
        code.append("char use" + index + "[sizeof(" + name + ") + 1];\n");
        if (!isFlexible) {
            members.add(name);
            if (isPlain) {
                plainMembers.add(name);
            }
            if (!isUnion) {
                bases.add("R" + index);
            }
        }
    }

    private String baseClause() {
        List<String> chosen = new ArrayList<>(bases);
        Collections.shuffle(chosen, random);
        chosen = chosen.subList(0, Math.min(chosen.size(), random.nextInt(4)));
        return chosen.isEmpty() ? "" : " : " + String.join(", ", chosen);
    }

    private String member(boolean isPlain, int depth) {
        String name = "m" + names++;
        List<String> records = isPlain ? plainMembers : members;
        return switch (random.nextInt(16)) {
            case 0, 1, 2, 3 -> bitField(name);
            case 4 -> pick(SCALARS) + " " + name + "[" + (1 + random.nextInt(5)) + "];";
            case 5, 6 -> (records.isEmpty() ? "char" : pick(records)) + " " + name + (oneIn(4) ? "[2];" : ";");
            case 7 ->
                depth > 0
                        ? "char " + name + ";"
                        : (oneIn(2) ? "union" : "struct") + " { char " + name + "; " + member(true, 1) + " };";
            case 8 ->
                (isCpp ? "alignas(" : "_Alignas(") + pick(List.of("16", "double", "2 * sizeof(int)")) + ") short "
                        + name + ";";
            case 9 ->
                pick(SCALARS) + " " + name
                        + pick(List.of(" __attribute__((packed));", " __attribute__((aligned(4)));"));
            case 10 ->
                isPlain
                        ? "short " + name + ";"
                        : pick(List.of("private: char %s; public:", "char %s = 1;", "int &%s;", "bool %s;"))
                                .formatted(name);
            default -> pick(SCALARS) + " " + name + ";";
        };
    }

    private String bitField(String name) {
        String[] typeAndBits = pick(BIT_FIELDS).split(":", -1);
        int width = 1 + random.nextInt(oneIn(2) ? 7 : Integer.parseInt(typeAndBits[1]));
        return typeAndBits[0] + (oneIn(5) ? " : " + (oneIn(2) ? 0 : width) : " " + name + " : " + width) + ";";
    }

    private boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
