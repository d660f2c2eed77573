package dev.cgloss.parse.library;

import dev.cgloss.parse.library.Declaration.Kind;
import dev.cgloss.source.Standard;
import dev.cgloss.source.Target;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Turns the model's C++ lines into assertions about the real library, one a line. A template is tried with one sample
 * argument for each parameter. A line that needs one of the model's private helpers, or a parameter that has no
 * sample, only has its name checked.
 */
final class Claims {
    static final String HELPERS = """
            template<class T> T &&value_of();
            #define AGGREGATE(type) __is_aggregate(type)
            #define SAME(...) std::is_same<__VA_ARGS__>::value
            """;

    private static final Map<String, String> SAMPLES = samples();

    /** No sample arguments make sense of these, or gcc cannot name the result in a declaration. */
    private static final Set<String> NAME_ONLY = Words.setOf("declval forward get get_if any_cast make_pair apply "
            + "holds_alternative time_point_cast duration_cast floor ceil round addressof swap operator\"\"i");

    private final Model model;
    private final Map<String, String> target = TargetWords.of(Target.DEFAULT);
    private final List<String> lines = new ArrayList<>();

    Claims(Standard standard) {
        this.model = Model.of(standard);
    }

    private static Map<String, String> samples() {
        Map<String, String> samples = new HashMap<>();
        samples.putAll(Map.of("T", "int", "T1", "int", "T2", "long", "Key", "long", "C", "char", "N", "3"));
        samples.putAll(Map.of("It", "int *", "Out", "long *", "Other", "int *", "Size", "int", "Rep", "long"));
        samples.putAll(Map.of("Mutex", "std::mutex", "Container", "std::deque<int>", "Promise", "int"));
        samples.putAll(Map.of("Clock", "std::chrono::steady_clock", "Predicate", "bool (*)(int)"));
        samples.putAll(Map.of("Bits", "unsigned", "Text", "const char *", "View", "std::char_traits<char>"));
        samples.put("Compare", "bool (*)(int, int)");
        return samples;
    }

    String about(List<Declaration> declarations) {
        for (Declaration declaration : declarations) {
            if (declaration.name().startsWith("__") || declaration.kind() == Kind.SPECIALIZATION) {
                continue;
            }
            if (declaration.kind() == Kind.MACRO) {
                macro(declaration);
            } else if (declaration.kind() == Kind.NAMESPACE) {
                add(declaration, "namespace alias = " + qualified(declaration) + ";");
            } else {
                free(declaration);
            }
        }
        return String.join("\n", lines) + "\n";
    }

    private void macro(Declaration macro) {
        lines.add("#ifndef " + macro.name() + "\n#error " + macro.name() + "\n#endif");
        String value = spell(macro, 3, macro.words.size(), Map.of());
        if (!value.contains("__") && !macro.text.contains(macro.name() + "(") && !value.contains("{")) {
            String equal = value.startsWith("\"") ? "!__builtin_strcmp(%s, %s)" : "%s == %s";
            holds(macro, "", equal.formatted(macro.name(), value));
            holds(macro, "", "SAME(decltype(+%s), decltype(+%s))".formatted(macro.name(), value));
        }
    }

    private void free(Declaration declaration) {
        String name = qualified(declaration);
        Words words = declaration.words;
        boolean isGuide = declaration.nameIndex() == declaration.start;
        if (!declaration.isOperator() && !isGuide) {
            lines.add("#ifndef " + declaration.name());
            add(declaration, "using " + name + ";");
            lines.add("#endif");
        }
        Map<String, String> arguments = new HashMap<>();
        if (isGuide || !bind(declaration, arguments) || NAME_ONLY.contains(declaration.name())) {
            return;
        }
        if (declaration.opensClass()) {
            members(declaration, arguments);
        } else if (declaration.kind() == Kind.FUNCTION && !declaration.isOperator()) {
            call(declaration, "", name, arguments);
        } else if (words.is(0, "typedef") && declaration.nameIndex() == words.size() - 2) {
            alias(declaration, "", name, arguments);
        }
    }

    /** Gives each template parameter its default or its sample. */
    private boolean bind(Declaration declaration, Map<String, String> arguments) {
        Words words = declaration.words;
        for (int item : declaration.isTemplate() ? words.items(1) : List.<Integer>of()) {
            String parameter = words.at(item + 1);
            if (parameter.equals("Array")) {
                return false;
            } else if (words.is(item + 2, "=")) {
                int end = item + 3;
                while (end < words.partner(1) && !words.is(end, ",")) {
                    end = words.after(end);
                }
                arguments.put(parameter, spell(declaration, item + 3, end, arguments));
            } else if (SAMPLES.containsKey(parameter)) {
                arguments.putIfAbsent(parameter, SAMPLES.get(parameter));
            } else if (!parameter.equals("=")) {
                return false;
            }
        }
        return true;
    }

    private void members(Declaration owner, Map<String, String> arguments) {
        String self = qualified(owner);
        if (owner.isTemplate()) {
            self += owner.words.items(1).stream()
                    .map(item -> arguments.get(owner.words.at(item + 1)))
                    .collect(Collectors.joining(", ", "<", " >"));
        }
        String context = "typedef " + self + " Self; ";
        Map<String, String> inside = new HashMap<>(arguments);
        inside.put(owner.name(), "Self");
        List<Declaration> members = model.available(owner.members);
        members.stream().filter(Declaration::isType).forEach(type -> inside.put(type.name(), "Self::" + type.name()));
        new ClassShape(model, owner).conditions().forEach(condition -> holds(owner, context, condition));
        boolean isPublic = owner.words.is(owner.start, "struct");
        for (Declaration member : members) {
            Map<String, String> own = new HashMap<>(inside);
            if (member.kind() == Kind.OTHER) {
                isPublic = member.words.is(0, "public");
            } else if (isPublic
                    && !member.name().startsWith("__")
                    && !member.text.startsWith("~")
                    && !member.text.startsWith("virtual ~")
                    && bind(member, own)) {
                member(member, owner, context, own);
            }
        }
    }

    private void member(Declaration member, Declaration owner, String context, Map<String, String> arguments) {
        Words words = member.words;
        String name = member.name();
        if (member.kind() == Kind.VARIABLE) {
            holds(member, context, "sizeof(Self::" + name + ") > 0");
        } else if (words.is(0, "typedef")) {
            alias(member, context, "Self::" + name, arguments);
        } else if (name.equals(owner.name())) {
            constructor(member, context, arguments);
        } else if (member.kind() == Kind.FUNCTION && !(member.isOperator() && words.isName(member.nameIndex() + 1))) {
            int after = words.after(member.parametersIndex());
            String object = "value_of<"
                    + (words.is(after, "const") ? "const Self &" : words.is(after, "&&") ? "Self" : "Self &") + ">()";
            if (member.text.endsWith("= delete;")) {
                holds(member, context, "!std::is_copy_assignable<Self>::value");
            } else if (!member.isOperator()
                    || Set.of("operator=", "operator[]", "operator()", "operator+=")
                            .contains(name)) {
                call(member, context, object + "." + name, arguments);
            }
        }
    }

    private void constructor(Declaration member, String context, Map<String, String> arguments) {
        List<String> types = parameters(member, arguments);
        String all = types.stream().map(type -> ", " + type).collect(Collectors.joining());
        boolean isDeleted = member.text.endsWith("= delete;");
        holds(
                member,
                context,
                "std::is_abstract<Self>::value || !std::is_destructible<Self>::value || " + (isDeleted ? "!" : "")
                        + "std::is_constructible<Self" + all + ">::value");
        if (!isDeleted && member.signature().accepts(1)) {
            String negation = member.text.contains("explicit") ? "!" : "";
            // Before C++17 a conversion also needs a move.
            String excuse =
                    model.standard().before(Standard.CPP17) ? "!std::is_move_constructible<Self>::value || " : "";
            holds(member, context, excuse + negation + "std::is_convertible<" + types.get(0) + ", Self>::value");
        }
    }

    private void alias(Declaration alias, String context, String name, Map<String, String> arguments) {
        if (!alias.text.contains("{") && !alias.text.contains("struct")) {
            holds(alias, context, "SAME(" + name + ", " + spell(alias, 1, alias.nameIndex(), arguments) + ")");
        }
    }

    private void call(Declaration function, String context, String callee, Map<String, String> arguments) {
        String result = spell(function, function.start, function.nameIndex(), arguments)
                .replaceAll("\\b(static|virtual|constexpr|inline)\\b|\\[ \\[.*] ]|__attribute__.*\\) \\)", "");
        String values = parameters(function, arguments).stream()
                .map(type -> "value_of<" + type + " >()")
                .collect(Collectors.joining(", "));
        if (!result.contains("auto")) {
            holds(function, context, "SAME(decltype(" + callee + "(" + values + ")), " + result + ")");
        }
    }

    private List<String> parameters(Declaration function, Map<String, String> arguments) {
        Words words = function.words;
        List<String> types = new ArrayList<>();
        for (int item : words.items(function.parametersIndex())) {
            int end = item;
            while (end < words.partner(function.parametersIndex()) && !words.is(end, ",") && !words.is(end, "=")) {
                end = words.after(end);
            }
            types.add(spell(function, item, end, arguments));
        }
        types.removeAll(Set.of("void", "..."));
        return types;
    }

    private String spell(Declaration line, int from, int to, Map<String, String> arguments) {
        Words words = line.words;
        return IntStream.range(from, to)
                .mapToObj(i -> words.is(i - 1, "::") || (words.is(i + 1, "<") && words.isName(i))
                        ? words.at(i)
                        : arguments.getOrDefault(words.at(i), target.getOrDefault(words.at(i), words.at(i))))
                .collect(Collectors.joining(" "));
    }

    private static String qualified(Declaration declaration) {
        String namespace = declaration.place.namespace();
        return (namespace.isEmpty() ? "::" : "::" + namespace + "::") + declaration.name();
    }

    private void holds(Declaration source, String context, String condition) {
        if (!condition.replaceAll("__builtin|__(SIZE|PTRDIFF)_TYPE__", "").contains("__")) {
            add(source, context + "static_assert(" + condition + ", \"\");");
        }
    }

    private void add(Declaration source, String code) {
        StringBuilder open = new StringBuilder();
        // The real std::views is an alias, which cannot be reopened.
        String namespace = source.place.namespace().replace("std::views", "std");
        Set<String> parts = new LinkedHashSet<>(List.of(namespace.split("::", -1)));
        parts.remove("");
        parts.forEach(part -> open.append("namespace ").append(part).append(" { "));
        lines.add(open + "namespace claim" + lines.size() + " { " + code + " }".repeat(parts.size() + 1));
    }
}
