package dev.cgloss.topics.moves;

import dev.cgloss.semantics.Captures;
import dev.cgloss.semantics.Declarations;
import dev.cgloss.semantics.DeferredChecks;
import dev.cgloss.semantics.Expressions;
import dev.cgloss.semantics.Move;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Returns;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Signature;
import dev.cgloss.semantics.SpecialMembers;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Edits;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTTypeId;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLambdaExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPMethod;
import org.eclipse.cdt.core.parser.IToken;

/** Finds a const that stands in the way of a move: on the operand of {@code std::move}, or on a function's result. */
final class MoveFromConst implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(
                IASTFunctionCallExpression.class,
                (call, semantics, findings) ->
                        Move.at(call, semantics).ifPresent(move -> move(move, semantics, findings)));
        on.node(ICPPASTFunctionDeclarator.class, this::function);
    }

    private void move(Move move, Semantics semantics, Findings findings) {
        Type type = semantics.typeOf(move.operand());
        Signature function = move.function();
        if (!type.isConst()
                || Expressions.isUnevaluated(move.call())
                || (function != null && function.isMove() && move.copies())) {
            return;
        }
        boolean copies = function != null && function.isCopy();
        boolean isDeleted = function != null
                && SpecialMembers.of(semantics).isDeleted(function).isYes();
        String variant = !copies
                ? "stays"
                : !isDeleted ? "copied" : DeferredChecks.mayApplyTo(move.call(), semantics) ? "stays" : "deleted";
        Optional<ICPPASTLambdaExpression> lambda = constLambdaAround(move.operand(), semantics);
        Match match = findings.report(variant, move.call())
                .with("value", move.operand())
                .withPhrase("const", lambda.isPresent() ? "captured" : "declared");
        if (function != null) {
            match.with("function", Wording.spell(function));
        }
        lambda.ifPresent(around -> match.fix("mutable", edits -> makeMutable(around, semantics, edits)));
        if (lambda.isEmpty()) {
            localConstOf(move.operand(), semantics)
                    .ifPresent(specifiers -> match.fix("drop-const", edits -> dropConst(specifiers, semantics, edits)));
        }
        if (!isDeleted) {
            match.fix("unwrap", edits -> Wording.unwrap(move, edits));
        }
    }

    /** The lambda whose want of {@code mutable} is all that makes the operand const. */
    private Optional<ICPPASTLambdaExpression> constLambdaAround(IASTExpression operand, Semantics semantics) {
        return Names.referredToBy(operand)
                .filter(variable -> Nodes.bare(operand) instanceof IASTIdExpression id
                        && Captures.isConstCopy(id, variable, semantics)
                        && !semantics
                                .declarations()
                                .typeOf(variable)
                                .withoutReference()
                                .isConst())
                .flatMap(variable -> Nodes.enclosing(operand, ICPPASTLambdaExpression.class));
    }

    private void makeMutable(ICPPASTLambdaExpression lambda, Semantics semantics, Edits edits) {
        ICPPASTFunctionDeclarator head = lambda.getDeclarator();
        if (head == null) {
            edits.insertBefore(lambda.getBody(), "() mutable ");
        } else if (head.getTrailingReturnType() == null
                && head.getNoexceptExpression() == null
                && semantics.paste().textOf(head).endsWith(")")) {
            edits.insertAfter(head, " mutable");
        }
    }

    private Optional<IASTDeclSpecifier> localConstOf(IASTExpression operand, Semantics semantics) {
        return new Returns(semantics)
                .localNamedBy(operand)
                .filter(Declarations::isPlainName)
                .filter(variable -> !(variable.getParent() instanceof IASTSimpleDeclaration declaration)
                        || declaration.getDeclarators().length == 1)
                .flatMap(Declarations::specifiersOf);
    }

    private void function(ICPPASTFunctionDeclarator function, Semantics semantics, Findings findings) {
        if (function.getParent() instanceof ICPPASTLambdaExpression
                || function.getNestedDeclarator() != null
                || Declarations.isParameter(function)
                || Declarations.isTypedef(function)
                || function.getParent() instanceof IASTTypeId
                || semantics.paste().isSynthetic(function)) {
            return;
        }
        Type result = semantics.declarations().typeOf(function).result();
        if (!result.isConst() || !result.isClass() || !Wording.canName(result)) {
            return;
        }
        Match match = findings.report("result", function)
                .with("function", function.getName())
                .with("type", result.unqualified());
        // Another declaration of the function, or one that it overrides, would no longer match.
        boolean isAlone = Names.resolve(function.getName())
                .filter(binding -> !(binding instanceof ICPPMethod method && method.isVirtual())
                        && !function.isOverride()
                        && Declarations.isDeclaredOnce(binding))
                .isPresent();
        if (isAlone) {
            Declarations.specifiersOf(function)
                    .ifPresent(specifiers -> match.fix("drop-const", edits -> dropConst(specifiers, semantics, edits)));
        }
    }

    /** A const at either end of the specifiers; one further in may belong to a template argument. */
    private void dropConst(IASTDeclSpecifier specifiers, Semantics semantics, Edits edits) {
        List<IToken> tokens = semantics.paste().tokens().of(specifiers);
        String text = edits.text(specifiers);
        if (!tokens.isEmpty() && tokens.get(0).getType() == IToken.t_const && text.startsWith("const")) {
            edits.replace(specifiers, text.substring("const".length()).stripLeading());
        } else if (!tokens.isEmpty()
                && tokens.get(tokens.size() - 1).getType() == IToken.t_const
                && text.endsWith("const")) {
            edits.replace(
                    specifiers,
                    text.substring(0, text.length() - "const".length()).stripTrailing());
        }
    }
}
