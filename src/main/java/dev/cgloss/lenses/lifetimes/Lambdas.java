package dev.cgloss.lenses.lifetimes;

import dev.cgloss.semantics.Expressions;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTCapture;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTInitCapture;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLambdaExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLambdaExpression.CaptureDefault;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPClosureType;

/** Makes and copies closures, whose parts are their captures. */
record Lambdas(Machine machine) {

    static Optional<ICPPASTLambdaExpression> behind(Type type) {
        return type.composite().orElse(null) instanceof CPPClosureType closure
                        && closure.getDefinition() instanceof ICPPASTLambdaExpression lambda
                ? Optional.of(lambda)
                : Optional.empty();
    }

    static Frame frameOf(Cell closure, Cell result) {
        Frame frame = new Frame(closure.capturedThis, result);
        closure.parts.forEach((variable, capture) -> frame.variables().put((IBinding) variable, capture));
        return frame;
    }

    void capture(Cell closure, ICPPASTLambdaExpression lambda) {
        if (behind(closure.type).isEmpty()) {
            throw machine.stop("This lambda is not followed.");
        }
        closure.capturedThis = machine.frame().self();
        Map<IBinding, Supplier<Cell>> steps = new LinkedHashMap<>();
        for (ICPPASTCapture capture : lambda.getCaptures()) {
            if (capture.capturesThisPointer() && !capture.isByReference()) {
                throw machine.stop("A capture of *this is not followed.");
            } else if (!capture.capturesThisPointer()) {
                addWritten(closure, capture, steps);
            }
        }
        if (lambda.getCaptureDefault() != CaptureDefault.UNSPECIFIED) {
            boolean byReference = lambda.getCaptureDefault() == CaptureDefault.BY_REFERENCE;
            for (IASTName name : Nodes.within(lambda.getBody(), IASTName.class)) {
                Names.resolve(name)
                        .filter(variable -> machine.frame().variables().containsKey(variable))
                        .filter(variable -> !Expressions.isUnevaluated(name))
                        .ifPresent(variable ->
                                steps.putIfAbsent(variable, () -> take(closure, variable, byReference, lambda)));
            }
        }
        machine.scopes().fillParts(() -> Order.OPERANDS.run(List.copyOf(steps.values()), machine.timeline()));
    }

    void copy(Cell closure, Operand value) {
        Cell source = value.evaluate(machine);
        boolean isConst = value.type().isConst();
        boolean moves = value.argument().value().category().isRvalue() && !isConst;
        closure.capturedThis = source.capturedThis;
        machine.scopes()
                .buildParts(() -> source.parts.forEach((variable, capture) -> {
                    Cell part = closure.part(variable, capture.type, Cell.Role.MEMBER, capture.name);
                    machine.construction().copyPart(part, capture, !moves, moves);
                    machine.scopes().addPart(part);
                }));
    }

    private void addWritten(Cell closure, ICPPASTCapture capture, Map<IBinding, Supplier<Cell>> steps) {
        IBinding variable = Optional.ofNullable(capture.getIdentifier())
                .flatMap(Names::resolve)
                .orElseThrow(() -> machine.stop("What this lambda captures is not known."));
        if (!(capture instanceof ICPPASTInitCapture init)) {
            steps.put(variable, () -> take(closure, variable, capture.isByReference(), capture));
            return;
        }
        Operand value = Optional.ofNullable(init.getDeclarator().getInitializer())
                .flatMap(Nodes::soleValueOf)
                .map(expression -> Operand.of(expression, machine))
                .orElseThrow(() -> machine.stop("What this lambda captures is not known."));
        Type type = capture.isByReference()
                ? value.type().reference(false)
                : value.type().decayed();
        steps.put(variable, () -> {
            Cell part = closure.part(variable, type, Cell.Role.MEMBER, variable.getName());
            machine.initializer().copy(part, value);
            machine.scopes().addPart(part);
            return part;
        });
    }

    private Cell take(Cell closure, IBinding variable, boolean byReference, IASTNode site) {
        Type type = machine.semantics().declarations().typeOf(variable).withoutReference();
        Cell source = machine.variables().find(variable, type);
        Cell part = closure.part(
                variable, byReference ? type.reference(false) : type, Cell.Role.MEMBER, variable.getName());
        if (byReference) {
            part.store(new Datum.Address(source));
        } else {
            boolean isConst = type.isConst()
                    || (source.parent != null
                            && behind(source.parent.type)
                                    .filter(Lambdas::isConst)
                                    .isPresent());
            machine.at(site, () -> machine.construction().copyPart(part, source, isConst, false));
            machine.scopes().addPart(part);
        }
        return part;
    }

    private static boolean isConst(ICPPASTLambdaExpression lambda) {
        return lambda.getDeclarator() == null || !lambda.getDeclarator().isMutable();
    }
}
