package dev.cgloss.lenses.lifetimes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a family of classes, and programs that use them. The special members of a class named {@code L…} print. */
final class RandomPrograms {
    private static final int CLASSES = 7;
    private static final String LOUD = """
            @(int n)#, v(n) { printf("construct @ %p\\n", this); if (n == 13) throw 13; }
            @() : @(1) {}
            @(const @& o)#copy, v(o.v) { printf("copy-construct @ %p %p\\n", this, &o); }
            @& operator=(const @& o) { printf("copy-assign @ %p %p\\n", this, &o); v = o.v; return *this; }
            virtual ~@() { printf("destroy @ %p\\n", this); }
            """;
    private static final String MOVES = """
            @(@&& o)#move, v(o.v) { printf("move-construct @ %p %p\\n", this, &o); o.v = 0; }
            @& operator=(@&& o) { printf("move-assign @ %p %p\\n", this, &o); v = o.v; return *this; }
            """;
    private static final String METHODS = """
            @ twin() const { return *this; }
            @& self() { return *this; }
            @ operator+(const @& o) const { return @((v + o.v) % 5); }
            virtual int size() const { return v + $; }
            """;

    private record Variable(String name, String type) {}

    private record Function(String name, String result, List<String> parameters) {}

    private final Random random;
    private final List<String> classes = new ArrayList<>();
    private final Map<String, String> bases = new HashMap<>();
    private final StringBuilder prelude =
            new StringBuilder("#include <cstdio>\n#include <memory>\n#include <utility>\n");
    private final List<Variable> variables = new ArrayList<>();
    private final List<Function> functions = new ArrayList<>();
    private int names;

    RandomPrograms(Random random) {
        this.random = random;
        for (int i = 0; i < CLASSES; i++) {
            addClass((i < 2 || chance(2) ? "L" : "Q") + i);
        }
        prelude.append("struct Pair { L0 first; L1 rest[2]; };\n");
    }

    String prelude() {
        return prelude.toString();
    }

    /** Some functions and a {@code main}. */
    String next() {
        functions.clear();
        StringBuilder code = new StringBuilder();
        for (int i = random.nextInt(3); i >= 0; i--) {
            code.append(function());
        }
        variables.clear();
        return code + "int main() {\ntry {\n" + statements(2, "0") + "} catch (...) {}\nreturn 0;\n}\n";
    }

    private void addClass(String name) {
        String base = classes.size() >= 2 && chance(2) ? pick(classes) : null;
        String member = classes.size() >= 2 && !chance(3) ? pick(classes.subList(0, 3 < classes.size() ? 3 : 2)) : null;
        prelude.append("struct " + name + (base == null ? "" : " : " + base) + " {\n")
                .append(member == null ? "" : member + pick(List.of(" m;\n", " m{2};\n", " m = " + member + "(3);\n")))
                .append("int pad = 0; int v = 1;\n");
        List<String> parts = new ArrayList<>();
        Stream.ofNullable(base).forEach(parts::add);
        Stream.ofNullable(member).forEach(type -> parts.add("m"));
        String members = !name.startsWith("L")
                ? "@(int n)#, v(n) {}\n@() = default;\n" + (chance(3) ? "virtual ~@() = default;\n" : "")
                : LOUD + (name.equals("L1") || (!name.equals("L0") && chance(3)) ? "" : MOVES);
        prelude.append((members + METHODS)
                        .replace("#copy", initializers(parts, part -> part.equals("m") ? "o.m" : "o"))
                        .replace(
                                "#move",
                                initializers(parts, part -> part.equals("m") ? "std::move(o.m)" : "std::move(o)"))
                        .replace("#", initializers(parts, part -> "n"))
                        .replace("$", "" + classes.size())
                        .replace("@", name))
                .append("};\n");
        classes.add(name);
        if (base != null && base.startsWith("L")) {
            bases.put(name, base);
        }
    }

    private String initializers(List<String> parts, UnaryOperator<String> value) {
        return " : "
                + parts.stream()
                        .filter(part -> !chance(4))
                        .map(part -> part + "(" + value.apply(part) + "), ")
                        .collect(Collectors.joining())
                + "pad(0)";
    }

    private String function() {
        variables.clear();
        Function function = new Function("f" + names++, pick(classes), new ArrayList<>());
        List<String> declared = new ArrayList<>();
        for (int i = random.nextInt(3); i > 0; i--) {
            Variable parameter = new Variable("p" + names++, pick(classes));
            boolean isCopy = !chance(3);
            declared.add((isCopy ? parameter.type() : "const " + parameter.type() + "&") + " " + parameter.name());
            function.parameters().add(parameter.type());
            if (isCopy) {
                variables.add(parameter);
            }
        }
        String result = function.result();
        boolean isNamed = chance(3);
        String start = isNamed ? result + " r(" + number(0) + ");\n" : "";
        String body =
                statements(1, isNamed ? "r" : result + "(4)") + "return " + (isNamed ? "r" : value(result, 1)) + ";\n";
        functions.add(function);
        return result + " " + function.name() + "(" + String.join(", ", declared) + ") {\n" + start + body + "}\n";
    }

    private String statements(int depth, String result) {
        return IntStream.range(0, 1 + random.nextInt(depth + 2))
                .mapToObj(i -> (depth > 0 && chance(3) ? compound(depth - 1, result) : simple()) + "\n")
                .collect(Collectors.joining());
    }

    private String block(int depth, String result, String end) {
        int outer = variables.size();
        String code = "{\n" + statements(depth, result) + end.replace("@", value(pick(classes), 1)) + "}";
        variables.subList(outer, variables.size()).clear();
        return code;
    }

    private String compound(int depth, String result) {
        String type = pick(classes);
        return switch (random.nextInt(8)) {
            case 0 -> block(depth, result, "");
            case 1 -> "if (" + condition() + ") " + block(depth, result, "") + " else " + block(depth, result, "");
            case 2 ->
                "if (" + condition() + ") " + block(depth, result, pick(List.of("return " + result + ";", "throw @;")));
            case 3 ->
                "for (int i = 0; i < 2; ++i) "
                        + block(0, result, pick(List.of("", "if (i == 0) continue; @;", "break;")));
            case 4 ->
                "switch (" + number(1) + " % 3) { case 0: " + block(0, result, "") + " case 1: "
                        + block(0, result, "break;") + " default: " + block(0, result, "") + " }";
            case 5 -> "{ int n = 2; while (" + type + "(n--).v > 0) " + block(0, result, "") + " }";
            default ->
                "try " + block(depth, result, pick(List.of("throw @;", "throw " + type + "(2);", type + "(13);", "")))
                        + " catch ("
                        + pick(List.of(type, "const " + type + "&", bases.getOrDefault(type, type) + "&", "int"))
                        + " e) "
                        + block(0, result, chance(5) ? "throw;" : "") + " catch (...) {}";
        };
    }

    private String simple() {
        String type = pick(classes);
        String base = bases.getOrDefault(type, type);
        String name = "x" + names++;
        String value = value(type, 2);
        String other = variable(type).orElse(null);
        String template = switch (random.nextInt(other == null ? 12 : 18)) {
            case 0, 1, 2, 3, 4 -> {
                String start = pick(List.of(
                        "T x;", "T x = V;", "T x = V;", "T x{V};", "auto x = V;", "T x(N);", "T x = N;", "T x = {N};"));
                yield start;
            }
            case 5 ->
                pick(List.of(
                        "const T& x = V;",
                        "auto&& x = V;",
                        "const B& x = V;",
                        "const T& x = N;",
                        "const int& x = T(N).v;",
                        "const T& x = T(N).self();"));
            case 6 ->
                pick(List.of(
                        "T x[2];", "T x[3] = {V, N};", "T x[] = {N, V}; for (T e : x) e.size();", "static T x(2);"));
            case 7 ->
                pick(List.of("B* x = new T(V); delete x;", "T* x = new T[2]; x[1] = V; delete[] x;", "new T{N};"));
            case 8 ->
                pick(List.of(
                        "auto x = std::make_unique<T>(V); auto xb = std::move(x); if (x) T(2); if (!x && xb->v > 1) xb.reset();",
                        "std::unique_ptr<B> x(new T(N)); x = std::make_unique<T>(N); x->size();",
                        "std::shared_ptr<B> x = std::make_shared<T>(N); { auto xb = x; x = nullptr; T(2); }"));
            case 9 ->
                "Pair x{" + value("L0", 1) + pick(List.of("", ", {N}", ", 2, 3")) + "}; "
                        + pick(List.of("", "Pair xb = x;", "Pair xb = std::move(x); x = xb;"));
            case 10, 11 -> "(void)(V);";
            case 12, 13 -> "O = V;";
            case 14 -> pick(List.of("B x = O;", "{ T x; std::swap(x, O); }", "{ B& x = O; if (x.size() > 4) T(2); }"));
            default ->
                pick(
                        List.of(
                                "auto x = [O] { return O; }; x();",
                                "auto x = [=]() mutable { T y = std::move(O); }; auto xb = x; xb();",
                                "auto x = [&](T y) { O = y; }; x(V);",
                                "auto x = [y = std::move(O)] { T z = std::move(y); return z.v; }; auto xb = std::move(x); xb();"));
        };
        if (Stream.of("T x;", "T x =", "T x{", "T x(", "auto x = V").anyMatch(template::startsWith)) {
            String code = fill(template, type, base, name, value, other);
            variables.add(new Variable(name, type));
            return code;
        }
        return fill(template, type, base, name, value, other);
    }

    private String fill(String template, String type, String base, String name, String value, @Nullable String other) {
        Map<String, String> words = Map.of(
                "T",
                type,
                "B",
                base,
                "x",
                name,
                "xb",
                name + "b",
                "V",
                value,
                "N",
                number(1),
                "O",
                String.valueOf(other));
        return Pattern.compile("\\b(?:[TBxVNO]|xb)\\b").matcher(template).replaceAll(word -> words.get(word.group()));
    }

    private String value(String type, int depth) {
        String variable = variable(type).orElse(type + "{" + random.nextInt(5) + "}");
        List<Function> makers = functions.stream()
                .filter(function -> function.result().equals(type))
                .toList();
        return switch (random.nextInt(depth == 0 ? 4 : 11)) {
            case 0 -> type + "(" + number(depth - 1) + ")";
            case 1, 2 -> variable;
            case 3 -> "std::move(" + variable + ")";
            case 4 -> "(" + value(type, depth - 1) + ").twin()";
            case 5 -> "(" + value(type, depth - 1) + " + " + value(type, depth - 1) + ")";
            case 6 -> "(" + condition() + " ? " + value(type, depth - 1) + " : " + value(type, depth - 1) + ")";
            case 7 -> "static_cast<" + type + ">(" + value(type, depth - 1) + ")";
            default -> makers.isEmpty() ? type + "{}" : call(pick(makers), depth);
        };
    }

    private String call(Function function, int depth) {
        return function.parameters().stream()
                .map(type -> chance(6) ? number(0) : value(type, depth - 1))
                .collect(Collectors.joining(", ", function.name() + "(", ")"));
    }

    private String number(int depth) {
        if (depth <= 0 || chance(2)) {
            return "" + (chance(40) ? 13 : random.nextInt(5));
        }
        return "+("
                + (chance(2)
                        ? call(functions.isEmpty() ? new Function("L0", "L0", List.of()) : pick(functions), 1)
                        : value(pick(classes), 0))
                + ")" + (chance(2) ? ".v" : ".size()");
    }

    private String condition() {
        return number(1) + pick(List.of(" > 1", " % 2 == 0", " < 3 && L0(2).v", " == 1 || L1(0).v"));
    }

    private Optional<String> variable(String type) {
        List<String> found = variables.stream()
                .filter(variable -> variable.type().equals(type))
                .map(Variable::name)
                .toList();
        return found.isEmpty() ? Optional.empty() : Optional.of(pick(found));
    }

    private boolean chance(int oneIn) {
        return random.nextInt(oneIn) == 0;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
