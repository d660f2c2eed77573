package dev.cgloss.semantics;

import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTConditionalExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTLiteralExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTReturnStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTSimpleTypeConstructorExpression;

/** Which expressions make a temporary, and when a C++ reference is bound to one. */
public record Temporaries(Semantics semantics) {

    /** What a reference is bound to, when that is a temporary. */
    public enum Source {
        /** The temporary that the expression itself makes. */
        WHOLE,
        /** A member of a temporary, which keeps all of it alive. */
        PART,
        /** A temporary of the reference's type, made from an expression of another. */
        CONVERSION
    }

    public static Temporaries of(Semantics semantics) {
        return new Temporaries(semantics);
    }

    /**
     * Empty if the reference is bound to an object that exists already, or if that cannot be told. A temporary that the
     * reference refuses for want of {@code const} counts too.
     */
    public Optional<Source> boundTo(Type reference, IASTInitializerClause initializer) {
        if (initializer instanceof IASTExpression expression) {
            return boundToExpression(reference, expression);
        }
        return reference.isKnown()
                        && Conversions.of(semantics)
                                .implicit(initializer, reference)
                                .makesTemporary()
                ? Optional.of(Source.WHOLE)
                : Optional.empty();
    }

    private Optional<Source> boundToExpression(Type reference, IASTExpression initializer) {
        Type wanted = reference.withoutReference();
        Value value = semantics.valueOf(initializer);
        if (!reference.isReference() || wanted.isFunction() || wanted.isDependent()) {
            return Optional.empty();
        } else if (!wanted.isKnown() || !value.type().isKnown()) {
            return spellsOut(wanted, Nodes.bare(initializer)) ? Optional.of(Source.WHOLE) : Optional.empty();
        }
        Conversion conversion = Conversions.of(semantics).implicit(initializer, reference);
        if (conversion.binding() == Conversion.Binding.CONVERTED) {
            return Optional.of(Source.CONVERSION);
        } else if (!Conversions.of(semantics).isRelated(value.type(), wanted).isYes()) {
            return Optional.empty();
        } else if (value.category() == Category.PRVALUE) {
            return Optional.of(Source.WHOLE);
        }
        return value.category() == Category.XVALUE && isPartOfTemporary(initializer)
                ? Optional.of(Source.PART)
                : Optional.empty();
    }

    /** A {@code const T &} or a {@code T &&}. */
    public static boolean acceptsTemporary(Type reference) {
        return reference.isRvalueReference()
                || reference.withoutReference().innermostElement().isConst();
    }

    /** Whether the function may return the very reference that it is given for a parameter. */
    public boolean handsBack(Call call, int index) {
        if (!call.type().result().isReference() || call.function() == null) {
            return false;
        } else if (semantics
                .calls()
                .isLibraryCall(call.node(), "std::min", "std::max", "std::clamp", "std::move", "std::forward")) {
            return true;
        }
        return FunctionBody.of(call, semantics).stream()
                .flatMap(body -> body.usesOfParameter(index).stream())
                .anyMatch(this::isReturned);
    }

    private boolean isReturned(IASTExpression use) {
        IASTNode whole = Nodes.parenthesized(use);
        if (whole.getParent() instanceof IASTConditionalExpression choice) {
            return !whole.equals(choice.getLogicalConditionExpression()) && isReturned(choice);
        }
        return whole.getParent() instanceof IASTReturnStatement;
    }

    private boolean isPartOfTemporary(IASTExpression expression) {
        if (!(Nodes.bare(expression) instanceof IASTFieldReference member) || member.isPointerDereference()) {
            return false;
        }
        IASTExpression owner = member.getFieldOwner();
        return semantics.valueOf(owner).category() == Category.PRVALUE || isPartOfTemporary(owner);
    }

    /** For a type that is known by name only: {@code T{…}}, {@code T(…)} or a literal. */
    private boolean spellsOut(Type wanted, IASTExpression expression) {
        if (!wanted.isSpellable()) {
            return false;
        }
        IASTNode name = expression instanceof ICPPASTSimpleTypeConstructorExpression made
                ? made.getDeclSpecifier()
                : expression instanceof IASTFunctionCallExpression call ? call.getFunctionNameExpression() : null;
        return name == null
                ? expression instanceof IASTLiteralExpression
                        && semantics.typeOf(expression).isKnown()
                : semantics.paste().quote(name).equals(wanted.unqualified().toString());
    }
}
