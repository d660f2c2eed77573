package dev.cgloss.lenses.lifetimes;

import dev.cgloss.semantics.Argument;
import dev.cgloss.semantics.Category;
import dev.cgloss.semantics.Type;
import dev.cgloss.semantics.Value;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.jspecify.annotations.Nullable;

/**
 * What something is initialized from.
 *
 * @param cell the object, if it has been evaluated already
 */
record Operand(Argument argument, @Nullable Cell cell) {
    static Operand of(Argument argument) {
        return new Operand(argument, null);
    }

    static Operand of(IASTInitializerClause clause, Machine machine) {
        return of(Argument.of(clause, machine.semantics()));
    }

    static Operand of(Cell cell, Type type, Category category) {
        return new Operand(Argument.of(new Value(type, category)), cell);
    }

    static List<Operand> all(List<Argument> arguments) {
        return arguments.stream().map(Operand::of).toList();
    }

    Type type() {
        return argument.type();
    }

    Cell evaluate(Machine machine) {
        return cell != null ? cell : machine.evaluator().evaluate(expression(machine));
    }

    IASTExpression expression(Machine machine) {
        return argument.expression().orElseThrow(() -> machine.stop("This initializer is not followed."));
    }
}
