package dev.cgloss.topics.literals;

import dev.cgloss.parse.syntax.Construct;
import dev.cgloss.semantics.Builtin;
import dev.cgloss.semantics.Declarations;
import dev.cgloss.semantics.MacroOrigins;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTPackExpansionExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTSimpleTypeConstructorExpression;

/** Finds {@code T(x)} and {@code T{x}} where {@code T} is no class, so that no constructor is involved. */
final class FunctionalCast implements Matcher {

    @Override
    public void subscribe(Subscriptions on) {
        on.node(ICPPASTSimpleTypeConstructorExpression.class, this::spelledOut);
        on.node(IASTFunctionCallExpression.class, this::named);
    }

    private void spelledOut(ICPPASTSimpleTypeConstructorExpression cast, Semantics semantics, Findings findings) {
        if (!Declarations.isPlaceholder(cast.getDeclSpecifier())) {
            Type type = semantics.declarations().typeOf(cast.getDeclSpecifier());
            Nodes.initializerOf(cast)
                    .flatMap(Nodes::soleValueOf)
                    .ifPresent(operand -> report(cast, cast.getDeclSpecifier(), type, operand, semantics, findings));
        }
    }

    private void named(IASTFunctionCallExpression call, Semantics semantics, Findings findings) {
        if (semantics.isCpp()
                && call.getArguments().length == 1
                && call.getArguments()[0] instanceof IASTExpression operand) {
            semantics
                    .calls()
                    .typeNamedBy(call)
                    .ifPresent(
                            type -> report(call, call.getFunctionNameExpression(), type, operand, semantics, findings));
        }
    }

    private void report(
            IASTExpression cast,
            IASTNode name,
            Type type,
            IASTExpression operand,
            Semantics semantics,
            Findings findings) {
        if (!(type.isScalar() || type.isReference() || type.is(Builtin.VOID))
                || !type.isSpellable()
                || operand instanceof ICPPASTPackExpansionExpression
                || !MacroOrigins.of(semantics).isTyped(name)
                || semantics.paste().constructs().has(Construct.DECAY_COPY, cast)) {
            return;
        }
        Type from = semantics.typeOf(operand).decayed();
        boolean braces = Nodes.initializerOf(cast).orElse(null) instanceof IASTInitializerList;
        String variant = braces
                ? "braces"
                : type.is(Builtin.VOID) ? "discard" : reinterprets(from, type) ? "reinterprets" : "parentheses";
        Match match = findings.report(variant, cast)
                .with("cast", cast)
                .with("name", name)
                .with("operand", operand)
                .with("type", type)
                .with("from", from)
                .withPhrase("source", from.isKnown() && !from.equals(type) ? "typed" : "untyped");
        if (!braces && (variant.equals("reinterprets") || (isNumber(from) && isNumber(type)))) {
            String keyword = variant.equals("reinterprets") ? "reinterpret_cast" : "static_cast";
            match.with("keyword", keyword)
                    .fix("named-cast", edits -> edits.replace(name, keyword + "<" + edits.text(name) + ">"));
        }
    }

    /** From a pointer to an integer, or between pointers to different arithmetic types. */
    private boolean reinterprets(Type from, Type to) {
        return from.isPointer()
                && from.isKnown()
                && ((to.isInteger() && !to.is(Builtin.BOOL))
                        || (from.pointee().isArithmetic()
                                && to.pointee().isArithmetic()
                                && !from.pointee().isSameUnqualified(to.pointee())
                                && (to.pointee().isConst() || !from.pointee().isConst())));
    }

    private boolean isNumber(Type type) {
        return type.isArithmetic() || type.isEnum();
    }
}
