package dev.cgloss.semantics;

import static dev.cgloss.semantics.Differential.pick;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.source.Standard;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTCastExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTTypeId;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateId;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whether {@code T(…)}, {@code T{…}} and passing {@code {…}} compile, for classes of ours and of the library. */
class InitializationsAgainstCompilersTest {
    private static final int PROBES = 1200 * Differential.SCALE;
    private static final String WORLD = """
            #include <functional>
            #include <initializer_list>
            #include <memory>
            #include <string>
            #include <utility>
            #include <vector>
            struct Point { int x, y; }; struct Line { Point from, to; }; struct Labelled : Point { char tag; };
            struct Defaults { int n = 1; double d; }; struct Holder { int &r; }; struct Row { short cells[2]; };
            struct Defaulted { Defaulted() = default; int n; }; struct Hidden { int n; private: int m; };
            struct Strict { explicit Strict(int); Strict(double, double); }; struct Needs { int n; Strict s; };
            struct Bag { Bag(); Bag(int, double); Bag(std::initializer_list<int>); };
            struct Pinned { Pinned(int); Pinned(Pinned &&) = delete; }; struct Named { std::string name; int age; };
            struct Heir : Strict { using Strict::Strict; }; union Either { int n; float f; };
            struct Greedy { Greedy(const Greedy &) = delete; template <class U> Greedy(U &&); };
            struct ToInt { operator int() const; }; enum Plain { plain }; enum class Scoped : char { one };
            extern int i; extern long l; extern char c; extern double d; extern int *p; constexpr long few = 3; constexpr double half = 0.5;
            extern Point point; extern ToInt toInt; extern std::string text; extern std::unique_ptr<int> owner;
            extern Greedy greedy; void action();
            template <class T> void take(T);
            """;
    private static final List<String> TYPES = List.of(
            "int; char; unsigned; float; double; bool; int *; Plain; Scoped; Point; Point; Line; Labelled; Defaults; Holder; Row; Defaulted; Hidden; Strict; Needs; Bag; Pinned; Named; Heir; Either; Greedy; std::string; std::vector<int>; std::vector<std::string>; std::unique_ptr<int>; std::pair<int, double>; std::function<void()>"
                    .split("; "));
    private static final List<String> VALUES = List.of(
            "1; 1; 2; i; i; c; l; d; 300; -1; 16777217; 1.5; 1e300; few; half; p; nullptr; plain; point; Point(); toInt; \"ab\"; text; owner; std::move(owner); Pinned(1); greedy; action; {}; {1, 2}"
                    .split("; "));
    private static final List<String> FORMS = List.of("new T(@)", "T{@}", "T{@}", "take<T>({@})");

    @ParameterizedTest
    @EnumSource(names = {"CPP14", "CPP20"})
    void generatedInitializationsCompileWhereWeSaySo(Standard standard) {
        Random random = new Random(Differential.SEED + standard.id().hashCode());
        StringBuilder statements = new StringBuilder();
        StringBuilder detectors = new StringBuilder();
        List<String> questions = new ArrayList<>();
        for (int n = 0; n < PROBES; n++) {
            String type = pick(random, TYPES);
            String values = Stream.generate(() -> pick(random, VALUES))
                    .limit(pick(random, List.of(0, 1, 1, 1, 1, 2, 2, 3)))
                    .collect(Collectors.joining(", "));
            String form = pick(random, FORMS);
            statements.append("{ using T = %s; (void) %s; }\n".formatted(type, form.replace("@", values)));
            detectors.append(
                    "template <class T> constexpr auto probe%1$d(int) -> decltype((void) %2$s, true) { return true; } template <class T> constexpr bool probe%1$d(long) { return false; }\n"
                            .formatted(n, form.replace("@", values)));
            questions.add("probe%d<%s>(0) /* %s */".formatted(n, type, form.replace("@", values)));
        }
        Semantics semantics = Differential.read(WORLD + "void all() {\n" + statements + "}", standard);
        List<IASTExpression> written = Differential.statementsIn(semantics);
        assertThat(written).hasSize(PROBES);

        Differential differential = new Differential("initializations", standard, WORLD + detectors);
        for (int n = 0; n < PROBES; n++) {
            differential.claim(
                    questions.get(n), succeeds(((IASTCastExpression) written.get(n)).getOperand(), semantics));
        }
        differential.check(0.2);
    }

    private static Truth succeeds(IASTExpression expression, Semantics semantics) {

        if (expression instanceof IASTFunctionCallExpression call) {
            ICPPASTTemplateId name = (ICPPASTTemplateId)
                    Names.in(call.getFunctionNameExpression()).orElseThrow();
            Type type = semantics.declarations().typeOf((IASTTypeId) name.getTemplateArguments()[0]);
            return Initializations.of(semantics)
                    .trying(
                            type,
                            Initialization.Syntax.COPY_LIST,
                            Argument.all(List.of(call.getArguments()), semantics))
                    .succeeds();
        }
        return Initializations.of(semantics).at(expression).orElseThrow().succeeds();
    }
}
