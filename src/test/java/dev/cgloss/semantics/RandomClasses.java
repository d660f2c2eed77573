package dev.cgloss.semantics;

import static dev.cgloss.semantics.Differential.pick;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Writes valid classes {@code C0}, {@code C1}… of random make, one a line, each built on those just before it. */
final class RandomClasses {
    private static final int NEIGHBOURS = 5;
    private static final List<String> SCALARS = List.of("int", "long", "double", "bool", "char", "const char *");

    private final Random random;
    private final List<String> bases = new ArrayList<>();
    private final List<String> objects = new ArrayList<>();
    private final List<String> all = new ArrayList<>();

    RandomClasses(Random random) {
        this.random = random;
    }

    String next() {
        String name = "C" + all.size();
        boolean isUnion = chance(8);
        String head = isUnion ? "union " + name : "struct " + name + baseClause();
        Set<String> members = new LinkedHashSet<>();
        for (int i = random.nextInt(3); i > 0; i--) {
            members.add(access() + field("m" + i, isUnion));
        }
        if (chance(55)) {
            specialMembers(name).stream()
                    .filter(special -> chance(22))
                    .forEach(special -> members.add(access() + special));
        }
        if (chance(45)) {
            conversions(name).forEach(function -> members.add(access() + function));
        }
        boolean mayBeAbstract =
                head.contains(":") && !recent(bases).stream().allMatch(base -> objects.contains(base.substring(2)));
        if (!isUnion && chance(12)) {
            boolean isPure = chance(30);
            members.add("virtual void f()" + (isPure ? " = 0;" : ";"));
            mayBeAbstract |= isPure;
        }
        all.add(name);
        if (!mayBeAbstract) {
            objects.add(name);
        }
        if (!isUnion) {
            bases.add(name);
        }
        return head + " { " + String.join(" ", members) + " };\n";
    }

    private String baseClause() {
        return bases.isEmpty() || !chance(30)
                ? ""
                : " : " + pick(random, List.of("", "", "", "", "", "virtual ", "private "))
                        + pick(random, recent(bases));
    }

    private String field(String name, boolean inUnion) {
        if (!objects.isEmpty() && chance(35)) {
            return (chance(8) && !inUnion ? "const " : "") + pick(random, recent(objects)) + " " + name
                    + (chance(10) ? "[2];" : ";");
        }
        List<String> forms = inUnion || chance(70)
                ? List.of("int @;", "double @;", "char *@;", "int @[2];")
                : List.of(
                        "const int @;",
                        "int &@;",
                        "int &&@;",
                        "int @ = 1;",
                        "int @ = 1;",
                        "const int @ = 1;",
                        "mutable int @;");
        return pick(random, forms).replace("@", name);
    }

    private List<String> specialMembers(String name) {
        return List.of(
                explicit() + name + "()" + body(),
                explicit() + name + (chance(15) ? "(" + name + " &);" : "(const " + name + " &)" + constBody()),
                name + "(" + name + " &&)" + body(),
                name + " &operator=" + (chance(15) ? "(" + name + ");" : "(const " + name + " &)" + constBody()),
                name + " &operator=(" + name + " &&)" + body(),
                "~" + name + "()" + pick(random, List.of(";", ";", " = default;", " = default;", " = delete;")));
    }

    private List<String> conversions(String name) {
        List<String> types = new ArrayList<>(SCALARS);
        recent(all).forEach(other -> types.add(pick(random, List.of("const ", "const ", "")) + other + " &"));
        types.addAll(recent(objects));
        Collections.shuffle(types, random);
        List<String> functions = new ArrayList<>();
        for (String type : types.subList(0, 1 + random.nextInt(3))) {
            String deleted = chance(8) ? " = delete;" : ";";
            functions.add(explicit()
                    + (chance(35)
                            ? "operator " + type + "()" + (chance(70) ? " const" : "") + deleted
                            : name + "(" + type + pick(random, List.of("", "", "", ", int = 0", ", int")) + ")"
                                    + deleted));
        }
        return functions;
    }

    /** Before C++20 a defaulted copy must match the implicit one, which a part's {@code C(C &)} would change. */
    private String constBody() {
        return all.size() % 2 == 0 ? pick(random, List.of(";", " = delete;")) : ";";
    }

    private String body() {
        return pick(random, List.of(";", " = default;", " = default;", " = delete;"));
    }

    private String explicit() {
        return chance(15) ? "explicit " : "";
    }

    private String access() {
        return chance(7) ? pick(random, List.of("private: ", "protected: ")) : "public: ";
    }

    /** Qualified, since a private base hides its plain name from the classes below it. */
    private static List<String> recent(List<String> names) {
        return names.subList(Math.max(0, names.size() - NEIGHBOURS), names.size()).stream()
                .map(name -> "::" + name)
                .toList();
    }

    private boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }
}
