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

/**
 * The border with code that is not followed: the library's, and what the paste does not show. Such code may change what
 * it is given, and the trace stops if that could be one of the paste's objects or functions.
 */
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
        Operand.all(operand.argument().items()).forEach(item -> hand(evaluate(item), false));
        return Cell.unseen(Type.UNKNOWN);
    }

    void construct(Cell object, Initialization how, List<Operand> values) {
        requireNotOwn(object, object.type);
        object.isExposed = true;
        Order order = how.syntax().isList() ? Order.LEFT_TO_RIGHT : Order.ARGUMENTS;
        handAll(how.function().orElse(null), new Invocations(machine).evaluateAll(values, order));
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
            expose(object);
        }
        handAll(function, arguments);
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
        given.forEach(this::expose);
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
            parameters.forEach(this::expose);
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

    /** Copies an array of scalars or a library object, without keeping track of the values in it. */
    void copyPlain(Cell target, Cell source) {
        source.parts.values().forEach(part -> expose(part.stored()));
        target.isExposed = true;
    }

    private void handAll(@Nullable Signature function, List<Cell> arguments) {
        for (int i = 0; i < arguments.size(); i++) {
            Type parameter = function == null ? Type.UNKNOWN : function.parameter(i);
            boolean isVariadic = function != null && i >= function.parameters().size();
            hand(
                    arguments.get(i),
                    !isVariadic
                            && (parameter.isOpaque()
                                    || (parameter.isReference()
                                            && !parameter.withoutReference().isConst())));
        }
    }

    private void hand(Cell argument, boolean mayChange) {
        if (mayChange || !argument.type.isScalar()) {
            expose(argument);
        } else {
            expose(argument.stored());
        }
    }

    void expose(Datum value) {
        if (value instanceof Datum.Address address) {
            Cell cell = address.cell();
            expose(cell.role == Cell.Role.ELEMENT && cell.parent != null ? cell.parent : cell);
        } else if (value instanceof Datum.Code code
                && !machine.semantics().declarations().isFromLibrary(code.function())) {
            throw machine.stop(
                    code.function().getName() + " is handed to code that is not followed, which may call it.");
        }
    }

    private void requireNotOwn(Cell cell, Type whole) {
        Type type = whole.innermostElement();
        if (Lambdas.behind(type).isPresent()) {
            throw machine.stop("A lambda is handed to code that is not followed, which may copy or call it.");
        } else if (machine.classes().isOwn(type)) {
            throw machine.stop(machine.timeline().nameOf(cell)
                    + " is handed to code that is not followed, which may copy, move or destroy it.");
        } else if (machine.classes().holdsOwn(type)) {
            throw machine.stop("What " + type.unqualified() + " does with the paste's objects is not followed.");
        }
    }

    void expose(Cell cell) {
        requireNotOwn(cell, cell.complete().type);
        cell.isExposed = true;
        Datum held = cell.stored();
        cell.store(cell.type.isReference() ? held : Datum.UNKNOWN);
        machine.at(null, () -> expose(held));
        List.copyOf(cell.parts.values()).stream()
                .filter(part -> !part.type.isArithmetic())
                .forEach(this::expose);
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
