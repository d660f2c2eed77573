package dev.cgloss.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.compilers.Compilers;
import dev.cgloss.semantics.Initialization.Elision;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.catalog.Compiler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTCompoundStatement;
import org.eclipse.cdt.core.dom.ast.IASTDeclarationStatement;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTReturnStatement;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs generated functions whose constructors print, with and without elision, and compares with what we expect. */
class ElisionAgainstCompilersTest {
    private static final int CASES = 250 * Differential.SCALE;

    private static final String PRELUDE = """
            extern "C" int printf(const char *, ...);
            bool watching, yes = true;
            void start(int index) { printf("%d", index); watching = true; }
            void stop() { printf("\\n"); watching = false; }
            void say(const char *what) { if (watching) printf(";%s", what); }
            """;

    /** The parameters of each class's constructors; {@code @} is the class itself. */
    private static final List<List<String>> CLASSES = List.of(
            List.of("const @ &"),
            List.of("const @ &", "@ &"),
            List.of("const @ &", "@ &&"),
            List.of("@ &&"),
            List.of("const @ &", "@ &", "@ &&", "const @ &&"));

    private static final List<String> VARIABLES = List.of(
            "(@ x) { ",
            "(const @ x) { ",
            "(@ &x) { ",
            "(@ &&x) { ",
            "(int) { @ x(0); ",
            "(int) { @ x(0); ",
            "(int) { const @ x(0); ",
            "(int) { static @ x(0); ",
            "(int) { @ y(0); @ &&x = static_cast<@ &&>(y); ",
            "(int n) { @ x(0), y(0); if (n) return y; ");

    private static final List<String> VALUES =
            List.of("x", "x", "x", "(x)", "static_cast<@ &&>(x)", "@(0)", "(yes ? x : x)", "(yes ? @(0) : @(0))");

    private static final List<String> SITES = List.of(
            "return $;", "return $;", "return $;", "return $;", "# v = $;", "# v(($));", "take#($);", "throw $;");

    private record Case(String type, String result, String variable, String site, String value) {
        String function(int index) {
            String body = variable + "start(" + index + "); " + site.replace("$", value) + " throw 0; }";
            return (result + " f" + index + body).replace("@", type).replace("#", result) + "\n";
        }

        /** Before C++17, clang gives a {@code ?:} of prvalues a copy of its own, which is no part of the site. */
        boolean suits(Standard standard) {
            return (standard != Standard.CPP98 || !function(0).contains("&&"))
                    && !(variable.contains("const") && value.startsWith("static_cast"))
                    && (standard.atLeast(Standard.CPP17) || !value.contains("? @"));
        }

        String call(int index) {
            String argument = variable.startsWith("(int") ? "0" : variable.startsWith("(@ &x") ? "source" : "@(0)";
            return ("try { @ source(0); f" + index + "(" + argument + "); } catch (...) {}\n").replace("@", type);
        }
    }

    /** What is printed first, and whether more may follow it. */
    private record Expectation(String withElision, String without, boolean isAll) {}

    @ParameterizedTest
    @EnumSource(value = Standard.class, names = "CPP.*", mode = EnumSource.Mode.MATCH_ALL)
    void theConstructorThatWeNameIsTheOneThatRuns(Standard standard) {
        String classes = classesFor(standard);
        List<Case> cases = casesFor(standard);
        Semantics semantics = Differential.read(
                classes
                        + IntStream.range(0, cases.size())
                                .mapToObj(i -> cases.get(i).function(i))
                                .collect(Collectors.joining()),
                standard);
        List<IASTFunctionDefinition> functions = Arrays.stream(
                        semantics.paste().ast().getDeclarations())
                .filter(IASTFunctionDefinition.class::isInstance)
                .map(IASTFunctionDefinition.class::cast)
                .filter(function ->
                        function.getDeclarator().getName().toString().startsWith("f"))
                .toList();
        Map<Integer, Expectation> expected = new TreeMap<>();
        for (int i = 0; i < cases.size(); i++) {
            int index = i;
            expect(functions.get(i), semantics).ifPresent(expectation -> expected.put(index, expectation));
        }
        String program = classes
                + expected.keySet().stream().map(i -> cases.get(i).function(i)).collect(Collectors.joining())
                + expected.keySet().stream()
                        .map(i -> cases.get(i).call(i) + "stop();\n")
                        .collect(Collectors.joining("", "int main() {\n", "}\n"));
        List<String> wrong = new ArrayList<>();
        for (Compiler compiler : Compiler.values()) {
            for (String flag : List.of("-felide-constructors", "-fno-elide-constructors")) {
                List<String> lines = Compilers.run(compiler, standard, program, flag)
                        .output()
                        .lines()
                        .toList();
                assertThat(lines).hasSameSizeAs(expected.keySet());
                for (String line : lines) {
                    List<String> parts = List.of(line.split(";"));
                    int index = Integer.parseInt(parts.get(0));
                    if (!agrees(expected.get(index), parts.subList(1, parts.size()), !flag.contains("no-"))) {
                        wrong.add("%s %s printed %s, not %s: %s"
                                .formatted(
                                        compiler,
                                        flag,
                                        line,
                                        expected.get(index),
                                        cases.get(index).function(index)));
                    }
                }
            }
        }
        System.out.printf(
                "elision in %s: %d of %d cases run, %d wrong%n", standard, expected.size(), CASES, wrong.size());
        assertThat(wrong).isEmpty();
        assertThat(expected).hasSizeGreaterThan(CASES * 2 / 3);
    }

    private static boolean agrees(Expectation expectation, List<String> printed, boolean elides) {
        return (elides ? expectation.withElision() : expectation.without())
                        .equals(printed.isEmpty() ? "" : printed.get(0))
                && (printed.size() <= 1 || !expectation.isAll());
    }

    /** Empty where we say that it does not compile, or cannot tell. */
    private static Optional<Expectation> expect(IASTFunctionDefinition function, Semantics semantics) {
        IASTStatement[] statements = ((IASTCompoundStatement) function.getBody()).getStatements();
        IASTStatement site = statements[statements.length - 2];
        boolean compiles = Nodes.within(function, IASTReturnStatement.class).stream()
                .allMatch(statement ->
                        initializationAt(statement, semantics).succeeds().isYes());
        Initialization made = initializationAt(site, semantics);
        if (!compiles || !made.succeeds().isYes()) {
            return Optional.empty();
        }
        String runs = made.function().map(Signature::toString).orElse("");
        boolean isSameClass = made.values().get(0).type().isSameUnqualified(made.type());
        boolean hasRival = site instanceof IASTReturnStatement statement
                && new Returns(semantics)
                        .localNamedBy(statement.getReturnValue())
                        .flatMap(new Returns(semantics)::rivalOf)
                        .isPresent();
        boolean isElided = (made.elision() == Elision.ALLOWED && isSameClass)
                || (made.elision() == Elision.NAMED_RETURN && !hasRival);
        return Optional.of(new Expectation(isElided ? "" : runs, runs, isSameClass));
    }

    private static Initialization initializationAt(IASTStatement site, Semantics semantics) {
        Initializations all = Initializations.of(semantics);
        if (site instanceof IASTDeclarationStatement) {
            return all.at(Nodes.within(site, IASTDeclarator.class).get(0)).orElseThrow();
        }
        IASTNode[] operands =
                site instanceof IASTReturnStatement ? site.getChildren() : site.getChildren()[0].getChildren();
        return all.by((IASTExpression) operands[operands.length - 1]).orElseThrow();
    }

    private static List<Case> casesFor(Standard standard) {
        Random random = new Random(Differential.SEED + standard.id().hashCode());
        return Stream.generate(() -> {
                    int kind = random.nextInt(standard == Standard.CPP98 ? 2 : CLASSES.size());
                    int relation = random.nextInt(5);
                    return new Case(
                            (relation == 0 ? "Derived" : "C") + kind,
                            (relation == 1 ? "From" : "C") + kind,
                            Differential.pick(random, VARIABLES),
                            Differential.pick(random, SITES),
                            Differential.pick(random, VALUES));
                })
                .filter(made -> made.suits(standard))
                .limit(CASES)
                .toList();
    }

    private static String classesFor(Standard standard) {
        StringBuilder code = new StringBuilder(PRELUDE);
        for (int kind = 0; kind < (standard == Standard.CPP98 ? 2 : CLASSES.size()); kind++) {
            String base = "C" + kind;
            List<String> parameters = CLASSES.get(kind);
            code.append("struct %s { explicit %1$s(int) {} %s };\n"
                    .formatted(base, constructors(base, base, parameters, "")));
            code.append("struct Derived%d : %s { explicit Derived%1$d(int) : %2$s(0) {} %s };\n"
                    .formatted(
                            kind,
                            base,
                            constructors("Derived" + kind, "Derived" + kind, parameters, ": " + base + "(0)")));
            code.append("struct From%d { %s };\n".formatted(kind, constructors("From" + kind, base, parameters, "")));
            code.append("void takeC%d(C%1$d) {} void takeFrom%1$d(From%1$d) {}\n".formatted(kind));
        }
        return code.toString();
    }

    private static String constructors(String name, String source, List<String> parameters, String initializers) {
        return parameters.stream()
                .map(parameter -> name + "(" + parameter.replace("@", source) + ")")
                .map(head -> "%s %s { say(\"%1$s\"); }".formatted(head, initializers))
                .collect(Collectors.joining(" "));
    }
}
