package dev.cgloss.semantics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTCastExpression;
import org.eclipse.cdt.core.dom.ast.IASTConditionalExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTLiteralExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTPackExpansionExpression;

/** Where a null pointer constant becomes a pointer, and where it stays an integer. */
public record NullPointers(Semantics semantics) {

    public static NullPointers of(Semantics semantics) {
        return new NullPointers(semantics);
    }

    /** A pointer, a pointer to member or {@code nullptr_t}. */
    public static boolean canBeNull(Type type) {
        return type.isPointer() || type.isMemberPointer() || type.is(Builtin.NULLPTR);
    }

    /** C++'s {@code NULL} in gcc and clang is an integer as wide as a pointer. The tree shows it as a plain 0. */
    boolean isLibraryNull(IASTLiteralExpression literal) {
        MacroOrigins origins = MacroOrigins.of(semantics);
        return semantics.isCpp()
                && semantics.paste().tokens().positions().touchesMacro(literal)
                && literal.toString().equals("0")
                && semantics.paste().isWrittenOut(literal)
                && origins.involves(literal, "NULL")
                && !origins.isTyped(literal);
    }

    /** The type that the constant's place asks for: its destination's, a cast's, or that of the operand beside it. */
    public Type expectedOf(IASTExpression constant) {
        IASTNode whole = Nodes.parenthesized(constant);
        Optional<Destination> destination = semantics.destinationOf(constant);
        if (destination.isPresent()) {
            return destination.get().type().withoutReference().unqualified();
        } else if (whole.getParent() instanceof IASTCastExpression cast) {
            return semantics.typeOf(cast);
        } else if (whole.getParent() instanceof IASTConditionalExpression choice
                && !whole.equals(choice.getLogicalConditionExpression())) {
            boolean isLast = whole.equals(choice.getNegativeResultExpression());
            IASTExpression other = isLast ? choice.getPositiveResultExpression() : choice.getNegativeResultExpression();
            return semantics.typeOf(other).decayed();
        } else if (whole.getParent() instanceof IASTBinaryExpression test
                && (test.getOperator() == IASTBinaryExpression.op_equals
                        || test.getOperator() == IASTBinaryExpression.op_notequals)) {
            return semantics
                    .typeOf(whole.equals(test.getOperand1()) ? test.getOperand2() : test.getOperand1())
                    .decayed();
        }
        return Type.UNKNOWN;
    }

    /** Whether the called function goes on to use the argument where only a pointer will do. */
    public boolean isNeededAsPointer(Call call, int index) {
        return FunctionBody.of(call, semantics)
                .filter(body -> body.usesOfParameter(index).stream()
                        .anyMatch(use -> needsPointer(passedOn(use), body.offsetInPack(index), body, call)))
                .isPresent();
    }

    /** Steps out of {@code std::forward}, {@code std::move} and a pack's {@code ...}. */
    private IASTExpression passedOn(IASTExpression use) {
        IASTNode user = Nodes.user(use);
        return user instanceof ICPPASTPackExpansionExpression
                        || semantics.calls().isLibraryCall(user, "std::forward", "std::move")
                ? passedOn((IASTExpression) user)
                : (IASTExpression) Nodes.parenthesized(use);
    }

    private boolean needsPointer(IASTExpression use, int offset, FunctionBody body, Call outer) {
        if (!(use.getParent() instanceof IASTFunctionCallExpression inner)) {
            return semantics
                    .destinationOf(use)
                    .filter(to -> to.role() != Destination.Role.UNNAMED_OBJECT && canBeNull(to.type()))
                    .isPresent();
        }
        int position = Arrays.asList(inner.getArguments()).indexOf(use);
        List<Type> callees = calleesOf(inner, body, outer);
        return position >= 0
                && !callees.isEmpty()
                && callees.stream()
                        .map(Type::parameters)
                        .allMatch(parameters -> position + offset < parameters.size()
                                && canBeNull(parameters.get(position + offset).withoutReference()));
    }

    /** A dependent call is not resolved: it reaches a function of that name, or the one that the caller passed in. */
    private List<Type> calleesOf(IASTFunctionCallExpression inner, FunctionBody body, Call outer) {
        int parameter = body.indexOfParameter(inner.getFunctionNameExpression());
        if (parameter >= 0) {
            return parameter < outer.arguments().size()
                            && outer.arguments().get(parameter) instanceof IASTExpression function
                    ? List.of(semantics.typeOf(function).decayed().pointee())
                    : List.of();
        }
        return Names.in(inner.getFunctionNameExpression()).map(Calls::calleesNamedBy).orElse(List.of()).stream()
                .map(semantics.declarations()::typeOf)
                .toList();
    }
}
