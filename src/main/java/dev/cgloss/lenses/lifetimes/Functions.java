package dev.cgloss.lenses.lifetimes;

import dev.cgloss.semantics.Declarations;
import dev.cgloss.semantics.Initializations;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Parameters;
import dev.cgloss.semantics.Signature;
import dev.cgloss.semantics.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTLiteralExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTParameterDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTStandardFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionWithTryBlock;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLambdaExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateDeclaration;
import org.jspecify.annotations.Nullable;

/** The inside of a call: its parameters and its body. */
final class Functions {
    private final Machine machine;

    Functions(Machine machine) {
        this.machine = machine;
    }

    /** A function definition or a lambda, if its body is in the paste. */
    Optional<IASTNode> definitionOf(Signature function) {
        return Lambdas.behind(function.owner())
                .<IASTNode>map(lambda -> lambda)
                .or(() -> function.declaration()
                        .flatMap(name -> Nodes.enclosing(name, IASTDeclaration.class))
                        .filter(IASTFunctionDefinition.class::isInstance)
                        .filter(machine.semantics().paste()::contains));
    }

    boolean isWrittenByCompiler(Signature function) {
        return function.isImplicit()
                || (definitionOf(function).orElse(null) instanceof ICPPASTFunctionDefinition definition
                        && definition.isDefaulted());
    }

    /** For each parameter, the step that initializes it. */
    List<Supplier<Cell>> passing(Signature function, List<Operand> arguments) {
        List<IASTDeclarator> declared =
                definitionOf(function).map(Functions::parametersOf).orElse(List.of());
        if (arguments.size() > function.parameters().size()) {
            throw machine.stop("A call with variable arguments is not followed.");
        }
        return IntStream.range(0, function.parameters().size())
                .<Supplier<Cell>>mapToObj(i -> () -> pass(
                        function.parameter(i),
                        i < declared.size() ? Names.declaredBy(declared.get(i)).toString() : "",
                        i < arguments.size() ? arguments.get(i) : defaultArgument(function, declared, i)))
                .toList();
    }

    private Cell pass(Type type, String name, Operand argument) {
        Cell parameter = new Cell(type, Cell.Role.PARAMETER, name);
        argument.argument()
                .expression()
                .flatMap(Initializations.of(machine.semantics())::by)
                .ifPresent(how -> machine.initializer().requireValid(parameter, how));
        machine.initializer().copy(parameter, argument);
        machine.scopes().addTemporary(parameter);
        parameter.referent().root().wasPassed = true;
        return parameter;
    }

    private Operand defaultArgument(Signature function, List<IASTDeclarator> defined, int index) {
        Stream<List<IASTDeclarator>> declared = Stream.ofNullable(function.binding())
                .flatMap(binding -> Parameters.listsOf(binding, machine.semantics()).stream())
                .map(Functions::parametersIn);
        return Stream.concat(Stream.of(defined), declared)
                .filter(list -> index < list.size())
                .flatMap(list -> Declarations.initializerOf(list.get(index)).stream())
                .findFirst()
                .map(value -> Operand.of(value, machine))
                .orElseThrow(() -> machine.stop("A default argument of this call is not shown."));
    }

    /** Whether it ended in a {@code return}. */
    boolean runBody(IASTNode definition, Frame frame, List<Cell> parameters) {
        IASTStatement body = bodyOf(definition);
        Statements.Flow[] flow = {Statements.Flow.NEXT};
        enter(definition, frame, parameters, () -> flow[0] = new Statements(machine).run(body));
        return flow[0] == Statements.Flow.RETURN;
    }

    void enter(IASTNode definition, Frame frame, List<Cell> parameters, Runnable body) {
        requireNoTemplate(definition);
        if (definition instanceof ICPPASTFunctionWithTryBlock) {
            throw machine.stop("A function-try-block is not followed.");
        } else if (machine.semantics().paste().constructs().isCoroutine(definition)) {
            throw machine.stop("A coroutine is not followed.");
        }
        List<IASTDeclarator> declared = parametersOf(definition);
        for (int i = 0; i < Math.min(declared.size(), parameters.size()); i++) {
            Cell parameter = parameters.get(i);
            Names.resolve(Names.declaredBy(declared.get(i)))
                    .ifPresent(binding -> frame.variables().put(binding, parameter));
        }
        if (declaratorOf(definition) instanceof ICPPASTFunctionDeclarator head && limitsExceptions(head)) {
            machine.exceptions().forbidDuring(definition, () -> machine.inFrame(frame, body));
        } else {
            machine.inFrame(frame, body);
        }
    }

    private boolean limitsExceptions(ICPPASTFunctionDeclarator head) {
        IASTExpression condition = head.getNoexceptExpression();
        if (condition == null) {
            return head.getExceptionSpecification() != ICPPASTFunctionDeclarator.NO_EXCEPTION_SPECIFICATION;
        }
        return !(condition instanceof IASTLiteralExpression literal
                && literal.getKind() == IASTLiteralExpression.lk_false);
    }

    void requireNoTemplate(IASTNode code) {
        boolean isGeneric = code instanceof ICPPASTLambdaExpression
                && parametersOf(code).stream()
                        .flatMap(parameter -> Declarations.specifiersOf(parameter).stream())
                        .anyMatch(Declarations::isPlaceholder);
        if (isGeneric || Nodes.enclosing(code, ICPPASTTemplateDeclaration.class).isPresent()) {
            throw machine.stop("This runs the code of a template, which is not followed.");
        }
    }

    static IASTStatement bodyOf(IASTNode definition) {
        return definition instanceof ICPPASTLambdaExpression lambda
                ? lambda.getBody()
                : ((IASTFunctionDefinition) definition).getBody();
    }

    private static @Nullable IASTDeclarator declaratorOf(IASTNode definition) {
        return definition instanceof ICPPASTLambdaExpression lambda
                ? lambda.getDeclarator()
                : ((IASTFunctionDefinition) definition).getDeclarator();
    }

    private static List<IASTDeclarator> parametersOf(IASTNode definition) {
        return declaratorOf(definition) instanceof IASTStandardFunctionDeclarator list ? parametersIn(list) : List.of();
    }

    private static List<IASTDeclarator> parametersIn(IASTStandardFunctionDeclarator list) {
        return Arrays.stream(list.getParameters())
                .map(IASTParameterDeclaration::getDeclarator)
                .toList();
    }
}
