package dev.cgloss.semantics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.cdt.core.dom.ast.IASTArraySubscriptExpression;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTCastExpression;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpressionStatement;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializer;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.IField;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTRangeBasedForStatement;

/**
 * An expression that names a member of a union, directly or through anonymous members.
 *
 * @param member the union's own member: a declarator, or the body of an anonymous struct
 * @param whole with the subscripts and member accesses that go on into the member
 */
public record UnionAccess(
        IASTExpression expression, IASTCompositeTypeSpecifier union, IASTNode member, IASTExpression whole) {
    enum Use {
        READ,
        WRITE,
        READ_AND_WRITE,
        /** Its address is taken or a reference is bound to it, so that anything may happen. */
        ESCAPE
    }

    static Optional<UnionAccess> at(IASTNode node, Semantics semantics) {
        if (!(node instanceof IASTFieldReference || node instanceof IASTIdExpression)) {
            return Optional.empty();
        }
        IASTNode member = Names.referredToBy(node)
                .filter(binding -> binding instanceof IField field && !field.isStatic())
                .flatMap(semantics.declarations()::declaratorOf)
                .orElse(null);
        while (member != null
                && member.getParent() instanceof IASTSimpleDeclaration declaration
                && declaration.getParent() instanceof IASTCompositeTypeSpecifier body) {
            if (body.getKey() == IASTCompositeTypeSpecifier.k_union) {
                IASTExpression expression = (IASTExpression) node;
                return Optional.of(new UnionAccess(expression, body, member, widen(expression, semantics)));
            }
            member = body.getParent() instanceof IASTSimpleDeclaration outer
                    ? Records.anonymousBodyOf(outer).orElse(null)
                    : null;
        }
        return Optional.empty();
    }

    /** The largest expression that designates a part of the same object. */
    static IASTExpression widen(IASTExpression part, Semantics semantics) {
        IASTNode user = Nodes.user(part);
        boolean goesOn = (user instanceof IASTFieldReference access && !access.isPointerDereference())
                || (user instanceof IASTArraySubscriptExpression subscript
                        && Nodes.bare(subscript.getArrayExpression()).equals(part)
                        && semantics.typeOf(part).isArray());
        return goesOn ? widen((IASTExpression) user, semantics) : part;
    }

    static Use useOf(IASTExpression whole, Semantics semantics) {
        IASTNode user = Nodes.user(whole);
        boolean isLeft = user instanceof IASTBinaryExpression binary
                && Nodes.bare(binary.getOperand1()).equals(whole);
        if (isLeft && Nodes.isAssignment(user)) {
            return Nodes.isBinary(user, IASTBinaryExpression.op_assign) ? Use.WRITE : Use.READ_AND_WRITE;
        } else if (IntStream.of(
                        IASTUnaryExpression.op_prefixIncr, IASTUnaryExpression.op_prefixDecr,
                        IASTUnaryExpression.op_postFixIncr, IASTUnaryExpression.op_postFixDecr)
                .anyMatch(operator -> Nodes.isUnary(user, operator))) {
            return Use.READ_AND_WRITE;
        }
        Type type = semantics.typeOf(whole);
        Optional<Destination> destination = semantics.destinationOf(whole);
        boolean isPrinted = !isLeft && Nodes.isBinary(user, IASTBinaryExpression.op_shiftLeft);
        boolean isRead;
        if (Nodes.isUnary(user, IASTUnaryExpression.op_amper)
                || type.isOpaque()
                || user instanceof IASTExpressionStatement) {
            isRead = false;
        } else if (type.isArray()) {
            isRead = isPrinted
                    || (user instanceof ICPPASTRangeBasedForStatement loop
                            && loop.getDeclaration() instanceof IASTSimpleDeclaration each
                            && Arrays.stream(each.getDeclarators()).allMatch(Declarations::isPlainName))
                    || destination.filter(UnionAccess::isPrintedByC).isPresent();
        } else if (!semantics.isCpp() || isPrinted) {
            isRead = true;
        } else if (destination.isPresent()) {
            isRead = !destination.get().type().isReference();
        } else if (user instanceof IASTBinaryExpression binary) {
            isRead = isLeft
                    || binary.getOperator() != IASTBinaryExpression.op_shiftRight
                    || semantics.typeOf(binary.getOperand1()).isInteger();
        } else {
            isRead = type.isScalar()
                    && !(user instanceof IASTFunctionCallExpression || user instanceof IASTInitializer)
                    && !(user instanceof IASTCastExpression cast
                            && semantics.declarations().typeOf(cast.getTypeId()).isReference());
        }
        return isRead ? Use.READ : Use.ESCAPE;
    }

    private static boolean isPrintedByC(Destination destination) {
        Call call = destination.call();
        return call != null && List.of("printf", "fprintf", "puts").contains(call.name());
    }

    public boolean isOnlyRead(Semantics semantics) {
        return useOf(whole, semantics) == Use.READ;
    }

    /** What stands before the dot or the arrow; empty for a bare member name. */
    public Optional<IASTExpression> owner() {
        return expression instanceof IASTFieldReference access
                ? Optional.of(Nodes.bare(access.getFieldOwner()))
                : Optional.empty();
    }
}
