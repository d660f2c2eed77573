package dev.cgloss.lenses.lifetimes;

import dev.cgloss.semantics.Candidate;
import dev.cgloss.semantics.Declarations;
import dev.cgloss.semantics.Initialization;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Resolution;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Signature;
import dev.cgloss.semantics.Type;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNamedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTTypeId;
import org.eclipse.cdt.core.dom.ast.IFunction;
import org.eclipse.cdt.core.dom.ast.ITypedef;
import org.eclipse.cdt.core.dom.ast.IVariable;
import org.jspecify.annotations.Nullable;

/** Calls of code that is not followed: the library's, and what the paste does not show. */
record Unseen(Machine machine) {
    private static final Set<String> NEVER_RETURN = Set.of(
            "exit",
            "_Exit",
            "quick_exit",
            "abort",
            "terminate",
            "longjmp",
            "rethrow_exception",
            "throw_with_nested",
            "unreachable",
            "raise",
            "fork");
    private static final Set<String> OFTEN_THROW =
            Set.of("at", "value", "substr", "stoi", "stol", "stoul", "stoll", "stof", "stod", "any_cast");
    private static final Set<String> NEVER_THROW =
            Set.of("what", "c_str", "size", "length", "empty", "to_string", "strlen");

    /** The names of the functions that the paste declares. */
    private record Declared(Set<String> names) {
        static Declared in(Semantics semantics) {
            return new Declared(semantics.nodes().stream()
                    .filter(IASTFunctionDeclarator.class::isInstance)
                    .map(node -> Names.declaredBy((IASTDeclarator) node)
                            .getLastName()
                            .toString()
                            .replace("[]", "")
                            .strip())
                    .collect(Collectors.toSet()));
        }
    }

    boolean declares(String function) {
        return machine.semantics().subject(Declared.class, Declared::in).names().contains(function);
    }

    boolean isFromLibrary(Signature function) {
        if (function.owner().isClass()) {
            return !machine.classes().isOwn(function.owner())
                    && Lambdas.behind(function.owner()).isEmpty();
        }
        return function.binding() != null && machine.semantics().declarations().isFromLibrary(function.binding());
    }

    /** Whether none of the paste's functions could be the one that is called. */
    boolean offersNothingOwn(@Nullable Resolution resolution) {
        return resolution == null
                || resolution.candidates().stream()
                        .filter(candidate -> candidate.isViable() || candidate.verdict() == Candidate.Verdict.UNKNOWN)
                        .allMatch(candidate -> isFromLibrary(candidate.function()));
    }

    /** An operand of unseen code. What is in braces is exposed at once. */
    Cell evaluate(Operand operand) {
        if (!operand.argument().isList()) {
            return operand.evaluate(machine);
        }
        Operand.all(operand.argument().items())
                .forEach(item -> machine.exposure().hand(evaluate(item), false));
        return Cell.unseen(Type.UNKNOWN);
    }

    void construct(Cell object, Initialization how, List<Operand> values) {
        machine.exposure().requireNotOwn(object, object.type);
        object.isExposed = true;
        Order order = how.syntax().isList() ? Order.LEFT_TO_RIGHT : Order.ARGUMENTS;
        machine.exposure().handAll(how.function().orElse(null), new Invocations(machine).evaluateAll(values, order));
    }

    Cell callLibrary(Signature function, @Nullable Cell object, List<Cell> arguments) {
        boolean mayThrow = !function.hasQualifier("noexcept")
                && !NEVER_THROW.contains(function.name())
                && !function.name().startsWith("operator");
        if (NEVER_RETURN.contains(function.name())) {
            throw machine.stop("What " + function.name() + " does is not followed.");
        } else if (machine.classes().leadsToOwn(function.type().result())) {
            throw machine.stop(function.name() + " is library code, and is not followed with the paste's objects.");
        } else if (mayThrow) {
            requireNoHandler(function.name());
        }
        if (OFTEN_THROW.contains(function.name())) {
            machine.timeline().assume("The library's " + function.name() + " is taken not to throw.");
        }
        if (object != null && object.role != Cell.Role.BASE) {
            machine.exposure().expose(object);
        }
        machine.exposure().handAll(function, arguments);
        return Cell.unseen(function.type().result().withoutReference());
    }

    Cell callUnresolved(IASTFunctionCallExpression call, @Nullable Cell object, List<Operand> arguments) {
        IASTExpression callee = call.getFunctionNameExpression();
        IASTName name = Names.in(callee).orElseThrow(() -> machine.stop("Which function this calls cannot be told."));
        String spelled = name.getLastName().toString();
        if (object == null || machine.classes().isOwn(object.type)) {
            requireNoOwnFunction(name);
        }
        requireNoOwnClassIn(name);
        if (NEVER_RETURN.contains(spelled)) {
            throw machine.stop("What " + spelled + " does is not followed.");
        } else if (object == null
                && Names.resolve(name).filter(IVariable.class::isInstance).isPresent()) {
            throw machine.stop("Which function this calls cannot be told.");
        }
        List<Cell> cells = new Invocations(machine).evaluateAll(arguments, Order.ARGUMENTS);
        return callHidden(spelled, machine.semantics().typeOf(call), object, cells);
    }

    /** A function whose body is not shown. */
    Cell callHidden(String name, Type result, @Nullable Cell object, List<Cell> arguments) {
        List<Cell> given = Stream.concat(
                        Stream.ofNullable(object), arguments.stream().map(Cell::referent))
                .toList();
        if (machine.classes().leadsToOwn(result)
                || given.stream().anyMatch(cell -> machine.classes().holdsOwn(cell.complete().type))) {
            throw machine.stop("The body of " + name + " is not shown, and it may make, copy or destroy objects.");
        }
        requireNoHandler(name);
        given.forEach(machine.exposure()::expose);
        assumeHarmless(name);
        return Cell.unseen(result.withoutReference());
    }

    /** A constructor, destructor or assignment that is only declared. It is an event, if no part of the object has any. */
    void runSpecialMember(Cell object, Signature function, List<Cell> parameters) {
        if (machine.classes().subobjectsOf(object.type).stream()
                .anyMatch(part -> machine.classes().leadsToOwn(part.type()))) {
            throw machine.stop("The body of " + function + " is not shown, so what it does to its parts is not known.");
        }
        requireNoHandler(function.toString());
        object.isExposed = true;
        if (function.isCopy() || function.isMove()) {
            parameters.get(0).referent().isExposed = true;
        } else {
            parameters.forEach(machine.exposure()::expose);
        }
        assumeHarmless(function.toString());
    }

    private void assumeHarmless(String function) {
        machine.variables().exposeGlobals();
        machine.timeline()
                .assume("The body of " + function + " is not shown. It is taken to return, and to leave the paste's"
                        + " other objects alone.");
    }

    private void requireNoHandler(String function) {
        if (machine.exceptions().isInTry()) {
            throw machine.stop("Whether " + function + " throws cannot be told.");
        }
    }

    void requireNoOwnFunction(IASTName name) {
        if (declares(name.getLastName().toString())
                || Names.candidates(name).stream()
                        .anyMatch(found -> !machine.semantics().declarations().isFromLibrary(found)
                                && found instanceof IFunction)) {
            throw machine.stop("Which function this is cannot be told.");
        }
    }

    /** As in {@code QList<Widget>}, of which nothing is known but the argument. */
    void requireNoOwnClassIn(IASTNode code) {
        if (Nodes.within(code, IASTTypeId.class).stream()
                .anyMatch(id -> machine.classes()
                        .leadsToOwn(machine.semantics().declarations().typeOf(id)))) {
            throw machine.stop("What this template does with the paste's objects is not followed.");
        }
        if (code instanceof IASTNamedTypeSpecifier named) {
            Names.resolve(named.getName())
                    .filter(ITypedef.class::isInstance)
                    .flatMap(Declarations::definitionNode)
                    .flatMap(alias -> Nodes.enclosing(alias, IASTDeclaration.class))
                    .ifPresent(this::requireNoOwnClassIn);
        }
    }
}
