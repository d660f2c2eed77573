package dev.cgloss.lenses.lifetimes;

import dev.cgloss.semantics.Builtin;
import dev.cgloss.semantics.Initialization;
import dev.cgloss.semantics.Initialization.Elision;
import dev.cgloss.semantics.Initializations;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTReturnStatement;

/** What a {@code return} does to the result, and which local is the result from the start. */
final class Results {
    private final Machine machine;
    private final Map<IASTNode, Optional<IASTDeclarator>> namedResults = new HashMap<>();

    Results(Machine machine) {
        this.machine = machine;
    }

    void give(IASTReturnStatement exit) {
        IASTInitializerClause value = exit.getReturnArgument();
        Cell result = machine.frame().result();
        if (result == null && machine.classes().holdsOwn(machine.semantics().typeOf(exit.getReturnValue()))) {
            throw machine.stop("What this value is returned as is not shown.");
        } else if (value == null || result == null || result.type.is(Builtin.VOID)) {
            new Statements(machine).discard(exit.getReturnValue());
            return;
        }
        Optional<IASTDeclarator> local = localReturnedBy(exit);
        if (local.filter(this::isBuiltAsResult).isPresent()) {
            machine.scopes().releaseLocal(result);
            String name = Names.declaredBy(local.get()).toString();
            machine.timeline().elided(result, false, "The local " + name + " was built in its place all along.");
            return;
        }
        local.ifPresent(unelided -> machine.timeline().mayElide(result));
        Optional<Initialization> how = Initializations.of(machine.semantics())
                .by(value)
                .filter(known -> known.type().isSameUnqualified(result.type));
        machine.scopes().runFullExpression(() -> {
            if (how.isPresent()) {
                machine.initializer().initialize(result, how.get());
            } else if (machine.classes().holdsOwn(result.type) && Nodes.bare(value) instanceof IASTIdExpression) {
                throw machine.stop("Whether this value is copied or moved cannot be told.");
            } else {
                machine.initializer().copy(result, Operand.of(value, machine));
            }
        });
    }

    /** Both gcc and clang build a local in the caller's place if it is in the outermost block and every return names it. */
    boolean isBuiltAsResult(IASTDeclarator local) {
        return Nodes.enclosingFunction(local)
                .flatMap(function -> namedResults.computeIfAbsent(function, this::namedResultOf))
                .filter(local::equals)
                .isPresent();
    }

    private Optional<IASTDeclarator> namedResultOf(IASTNode function) {
        List<Optional<IASTDeclarator>> returned = Nodes.within(function, IASTReturnStatement.class).stream()
                .filter(exit -> Nodes.enclosingFunction(exit).orElseThrow().equals(function))
                .map(exit -> localReturnedBy(exit).filter(local -> exit.getReturnValue() instanceof IASTIdExpression))
                .distinct()
                .toList();
        return returned.size() != 1
                ? Optional.empty()
                : returned.get(0)
                        .filter(local ->
                                local.getParent().getParent().getParent().equals(Functions.bodyOf(function)));
    }

    private Optional<IASTDeclarator> localReturnedBy(IASTReturnStatement exit) {
        return Optional.ofNullable(exit.getReturnValue())
                .filter(value -> Initializations.of(machine.semantics())
                        .by(value)
                        .filter(how -> how.elision() == Elision.NAMED_RETURN)
                        .isPresent())
                .flatMap(Names::referredToBy)
                .flatMap(machine.semantics().declarations()::declaratorOf);
    }
}
