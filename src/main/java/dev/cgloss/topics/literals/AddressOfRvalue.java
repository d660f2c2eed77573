package dev.cgloss.topics.literals;

import dev.cgloss.semantics.Builtin;
import dev.cgloss.semantics.Category;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Storage;
import dev.cgloss.semantics.Type;
import dev.cgloss.semantics.UnusedNames;
import dev.cgloss.semantics.Value;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTCastExpression;
import org.eclipse.cdt.core.dom.ast.IASTCompoundStatement;
import org.eclipse.cdt.core.dom.ast.IASTConditionalExpression;
import org.eclipse.cdt.core.dom.ast.IASTDeclarationStatement;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTEqualsInitializer;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpressionStatement;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.eclipse.cdt.core.dom.ast.IASTSwitchStatement;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTSimpleTypeConstructorExpression;

/** Finds the built-in {@code &} applied to something that is not an lvalue. */
final class AddressOfRvalue implements Matcher {

    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTUnaryExpression.class, this::address);
    }

    private void address(IASTUnaryExpression address, Semantics semantics, Findings findings) {
        if (!Nodes.isUnary(address, IASTUnaryExpression.op_amper)
                || semantics.paste().isIncomplete(address)
                || mayBeBinary(address, semantics)) {
            return;
        }
        IASTExpression operand = Nodes.bare(address.getOperand());
        Value value = semantics.valueOf(operand);
        Type type = value.type();
        if (operand instanceof ICPPASTSimpleTypeConstructorExpression made && type.isOpaque() && !type.isDependent()) {
            findings.report("unknown-class", address).with("operand", operand).with("type", made.getDeclSpecifier());
            return;
        } else if (!value.category().isRvalue() || (semantics.isCpp() && !isBuiltIn(address, operand, semantics))) {
            return;
        }
        boolean moved = value.category() == Category.XVALUE && !(operand instanceof IASTFieldReference);
        String variant = moved ? "expiring" : semantics.isCpp() && !type.isScalar() ? "temporary" : "value";
        Match match = findings.report(variant, address).with("operand", operand);
        if (moved || !type.isKnown() || type.isArray() || type.is(Builtin.VOID)) {
            return;
        }
        statementToPrecede(address, semantics).ifPresent(statement -> {
            String name = UnusedNames.of(semantics).like("value");
            match.fix(
                    "name-it",
                    edits -> edits.insertLineBefore(statement, type.declaring(name) + " = " + edits.text(operand) + ";")
                            .replace(address.getOperand(), name));
        });
        if (!semantics.isCpp() && type.isScalar()) {
            match.fix(
                    "compound-literal",
                    edits -> edits.replace(address.getOperand(), "(" + type + "){" + edits.text(operand) + "}"));
        }
    }

    /** With {@code flags} unknown, {@code (flags) & 7} can be read as a cast of {@code &7}. */
    private boolean mayBeBinary(IASTUnaryExpression address, Semantics semantics) {
        return address.getParent() instanceof IASTCastExpression cast
                && semantics.typeOf(cast).isOpaque();
    }

    private boolean isBuiltIn(IASTUnaryExpression address, IASTExpression operand, Semantics semantics) {
        Type type = semantics.typeOf(operand);
        if (type.isOpaque()
                || type.isFunction()
                || semantics.calls().at(address).isPresent()) {
            return false;
        } else if (!type.isClass()) {
            return true;
        }
        // A template parameter of class type is an lvalue, and so may be a choice between a class and its base.
        return !(operand instanceof IASTIdExpression || operand instanceof IASTConditionalExpression)
                && !type.isDependent()
                && showsAllOperators(type, semantics);
    }

    private boolean showsAllOperators(Type type, Semantics semantics) {
        return type.composite().filter(semantics.declarations()::isFromLibrary).isPresent()
                || (semantics.records().isFullyVisible(type)
                        && semantics.records().basesOf(type).stream()
                                .allMatch(base -> showsAllOperators(base.type(), semantics)));
    }

    /** The statement ahead of which a variable would run just as often, and outlive the pointer's use. */
    private Optional<IASTStatement> statementToPrecede(IASTUnaryExpression address, Semantics semantics) {
        IASTNode user = Nodes.user(address);
        IASTNode outer = user instanceof IASTFunctionCallExpression ? user.getParent() : user;
        if (outer instanceof IASTEqualsInitializer
                && outer.getParent() instanceof IASTDeclarator variable
                && variable.getParent() instanceof IASTSimpleDeclaration declaration
                && declaration.getDeclarators().length == 1
                && Storage.of(variable, semantics) == Storage.AUTOMATIC) {
            outer = declaration.getParent();
        } else if (semantics.standard() == Standard.C89) {
            return Optional.empty();
        }
        return (outer instanceof IASTExpressionStatement || outer instanceof IASTDeclarationStatement)
                        && outer.getParent() instanceof IASTCompoundStatement block
                        && !(block.getParent() instanceof IASTSwitchStatement)
                ? Optional.of((IASTStatement) outer)
                : Optional.empty();
    }
}
