package dev.cgloss.lenses.lifetimes;

import dev.cgloss.semantics.Argument;
import dev.cgloss.semantics.Builtin;
import dev.cgloss.semantics.Methods;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Resolution;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Signature;
import dev.cgloss.semantics.Signature.Role;
import dev.cgloss.semantics.SpecialMembers;
import dev.cgloss.semantics.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IFunction;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTQualifiedName;
import org.jspecify.annotations.Nullable;

/** The outside of a call: which function runs, on which object, with which arguments. */
record Invocations(Machine machine) {

    Cell evaluate(IASTFunctionCallExpression call, @Nullable Cell target) {
        Semantics semantics = machine.semantics();
        List<Operand> arguments = Operand.all(Argument.all(List.of(call.getArguments()), semantics));
        Optional<Cell> known = new LibraryCalls(machine).follow(call, arguments, target);
        if (known.isPresent()) {
            return known.get();
        }
        IASTExpression callee = Nodes.bare(call.getFunctionNameExpression());
        Signature function = semantics
                .calls()
                .resolutionAt(call)
                .flatMap(Resolution::function)
                .orElse(null);
        Type calleeType = semantics.typeOf(callee);
        if (function == null && calleeType.decayed().pointee().isFunction() && !namesFunctions(callee)) {
            return callThroughPointer(callee, arguments, target);
        }
        Cell object = calleeType.isClass() ? machine.evaluator().evaluate(callee) : objectOf(callee, function);
        if (object != null && SmartPointers.isOne(object.type, machine)) {
            String name = Names.in(callee).map(Object::toString).orElse("");
            return new SmartPointers(machine).call(object, name, evaluateAll(arguments, Order.ARGUMENTS));
        } else if (function == null) {
            return machine.unseen().callUnresolved(call, object, arguments);
        }
        boolean isQualified =
                Names.in(callee).filter(ICPPASTQualifiedName.class::isInstance).isPresent();
        return invoke(object, function, parametersFor(function, arguments, Order.ARGUMENTS), target, !isQualified);
    }

    /** An overloaded operator, whose object is sequenced like any other operand. */
    Cell callOperator(Signature function, List<Operand> operands, Order order, @Nullable Cell target) {
        if (function.role() == Role.FREE_FUNCTION) {
            return invoke(null, function, parametersFor(function, operands, order), target, false);
        }
        List<Supplier<Cell>> steps = new ArrayList<>(stepsFor(function, operands.subList(1, operands.size())));
        steps.add(0, () -> operands.get(0).evaluate(machine));
        List<Cell> cells = order.run(steps, machine.timeline());
        return invoke(cells.get(0), function, cells.subList(1, cells.size()), target, true);
    }

    Cell callOn(Cell object, Signature function, List<Operand> arguments, @Nullable Cell target) {
        return invoke(object, function, parametersFor(function, arguments, Order.ARGUMENTS), target, true);
    }

    /** Even if the function is virtual. */
    void callExactly(Cell object, Signature function, List<Operand> arguments) {
        if (SmartPointers.isOne(object.type, machine)) {
            new SmartPointers(machine)
                    .assign(object, arguments.get(0), arguments.get(0).evaluate(machine));
        } else {
            invoke(object, function, parametersFor(function, arguments, Order.ARGUMENTS), null, false);
        }
    }

    List<Cell> evaluateAll(List<Operand> operands, Order order) {
        return order.run(evaluating(operands), machine.timeline());
    }

    private List<Supplier<Cell>> evaluating(List<Operand> operands) {
        return operands.stream()
                .<Supplier<Cell>>map(operand -> () -> machine.unseen().evaluate(operand))
                .toList();
    }

    private List<Cell> parametersFor(Signature function, List<Operand> arguments, Order order) {
        return order.run(stepsFor(function, arguments), machine.timeline());
    }

    private List<Supplier<Cell>> stepsFor(Signature function, List<Operand> arguments) {
        return machine.unseen().isFromLibrary(function)
                ? evaluating(arguments)
                : machine.functions().passing(function, arguments);
    }

    private static boolean namesFunctions(IASTExpression callee) {
        return Names.in(callee).stream()
                .flatMap(name -> Names.candidates(name).stream())
                .anyMatch(IFunction.class::isInstance);
    }

    private Cell callThroughPointer(IASTExpression callee, List<Operand> arguments, @Nullable Cell target) {
        if (!(machine.scalars().read(callee) instanceof Datum.Code code)) {
            throw machine.stop("Which function this calls cannot be told.");
        }
        Signature function = Methods.of(machine.semantics()).signatureOf(code.function());
        return invoke(null, function, parametersFor(function, arguments, Order.ARGUMENTS), target, false);
    }

    private @Nullable Cell objectOf(IASTExpression callee, @Nullable Signature function) {
        if (callee instanceof IASTFieldReference access) {
            return new Locations(machine).ownerOf(access);
        } else if (!(callee instanceof IASTIdExpression)) {
            throw machine.stop("Which function this calls cannot be told.");
        }
        return function == null || function.role() == Role.FREE_FUNCTION
                ? null
                : machine.frame().self();
    }

    private Cell invoke(
            @Nullable Cell object, Signature named, List<Cell> parameters, @Nullable Cell target, boolean mayDispatch) {
        if (!machine.unseen().isFromLibrary(named)
                && SpecialMembers.of(machine.semantics()).isDeleted(named).isYes()) {
            throw machine.stop("This calls a deleted function, so it does not compile.");
        } else if (object == null || named.role() == Role.STATIC_METHOD) {
            return run(null, named, parameters, target);
        }
        machine.classes().requireAlive(object);
        object.root().wasPassed = true;
        Signature function = named.binding() == null
                ? named
                : Methods.of(machine.semantics()).signatureOf(named.binding());
        if (Lambdas.behind(object.type).isPresent() || !machine.classes().isOwn(object.complete().type)) {
            return run(object, named, parameters, target);
        }
        Cell self = machine.classes().view(object, function.owner());
        if (mayDispatch) {
            Optional<Overriders.Method> overrider = new Overriders(machine).of(function, self);
            if (overrider.isPresent()) {
                Cell result = run(overrider.get().object(), overrider.get().function(), parameters, target);
                return named.type().result().isReference()
                        ? machine.classes().view(result, named.type().result().withoutReference())
                        : result;
            }
        }
        return run(self, function, parameters, target);
    }

    private Cell run(@Nullable Cell self, Signature function, List<Cell> parameters, @Nullable Cell target) {
        if (machine.unseen().isFromLibrary(function)) {
            return machine.unseen().callLibrary(function, self, parameters);
        }
        Optional<IASTNode> definition = machine.functions().definitionOf(function);
        if (self != null && Lambdas.behind(self.type).isPresent() && function.role() != Role.METHOD) {
            throw machine.stop("This use of a lambda is not followed.");
        } else if (self != null && (function.isCopy() || function.isMove())) {
            boolean isImplicit = machine.functions().isWrittenByCompiler(function);
            Cell source = parameters.get(0).referent();
            new Assignment(machine).announce(self, function, source, isImplicit);
            if (isImplicit) {
                new Assignment(machine).assignParts(self, function, source);
                return self;
            } else if (definition.isEmpty() && !function.type().result().isClass()) {
                machine.unseen().runSpecialMember(self, function, parameters);
                return self;
            }
        }
        if (definition.isEmpty()) {
            return machine.unseen().callHidden(function.name(), function.type().result(), self, parameters);
        } else if (machine.functions().isWrittenByCompiler(function)) {
            throw machine.stop("A defaulted comparison is not followed.");
        }
        Type type = function.type().result();
        return machine.evaluator()
                .produce(type, target, result -> {
                    Frame frame = self != null && Lambdas.behind(self.type).isPresent()
                            ? Lambdas.frameOf(self, result)
                            : new Frame(self, result);
                    if (!machine.functions().runBody(definition.get(), frame, parameters)
                            && type.isKnown()
                            && !type.is(Builtin.VOID)) {
                        throw machine.undefined("The function ends without returning a value");
                    }
                })
                .referent();
    }
}
