package dev.cgloss.topics.classes;

import dev.cgloss.parse.Paste;
import dev.cgloss.semantics.Argument;
import dev.cgloss.semantics.Candidate;
import dev.cgloss.semantics.Category;
import dev.cgloss.semantics.DeferredChecks;
import dev.cgloss.semantics.Destination;
import dev.cgloss.semantics.Initialization;
import dev.cgloss.semantics.Initializations;
import dev.cgloss.semantics.Methods;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Resolution;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Signature;
import dev.cgloss.semantics.SpecialMember;
import dev.cgloss.semantics.SpecialMembers;
import dev.cgloss.semantics.Traits;
import dev.cgloss.semantics.Truth;
import dev.cgloss.source.Span;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTEqualsInitializer;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTConstructorChainInitializer;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunction;

/** Finds {@code = delete}, and code that ends up calling a deleted function. */
final class DeletedFunction implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(ICPPASTFunctionDefinition.class, this::definition);
        on.node(IASTExpression.class, this::call);
        on.node(IASTDeclarator.class, this::call);
        on.node(ICPPASTConstructorChainInitializer.class, this::call);
        on.node(IASTExpression.class, this::handover);
    }

    private void definition(ICPPASTFunctionDefinition definition, Semantics semantics, Findings findings) {
        if (definition.isDeleted()) {
            IASTDeclarator declarator = definition.getDeclarator();
            Signature.Role role =
                    Names.resolve(Names.declaredBy(declarator)).orElse(null) instanceof ICPPFunction function
                            ? Methods.of(semantics).signatureOf(function).role()
                            : Signature.Role.FREE_FUNCTION;
            findings.report("declared", definition)
                    .with("function", headOf(definition, semantics))
                    .withPhrase(
                            "effect",
                            switch (role) {
                                case COPY_CONSTRUCTOR -> "no-copy";
                                case COPY_ASSIGNMENT -> "no-assignment";
                                default -> "no-call";
                            });
        }
    }

    private String headOf(ICPPASTFunctionDefinition definition, Semantics semantics) {
        IASTDeclarator declarator = definition.getDeclarator();
        Paste paste = semantics.paste();
        return paste.isWrittenOut(declarator)
                ? paste.spanOf(Names.declaredBy(declarator))
                        .flatMap(name -> paste.spanOf(declarator).map(whole -> new Span(name.start(), whole.end())))
                        .map(span -> span.in(paste.text()))
                        .orElseGet(() -> paste.quote(declarator))
                : paste.quote(declarator);
    }

    private void call(IASTNode node, Semantics semantics, Findings findings) {
        Candidate winner =
                semantics.calls().resolutionAt(node).flatMap(Resolution::winner).orElse(null);
        if (winner != null
                && Initializations.of(semantics)
                        .at(node)
                        .filter(made -> made.outcome() != Initialization.Outcome.DELETED)
                        .isEmpty()) {
            report(node, winner, semantics, findings);
        }
    }

    /** A copy into a parameter, a result or an element. That into a variable is its declarator's. */
    private void handover(IASTExpression value, Semantics semantics, Findings findings) {
        if (semantics.isCpp()
                && Nodes.parenthesized(value).equals(value)
                && !(value.getParent() instanceof IASTEqualsInitializer)) {
            Initializations.of(semantics)
                    .by(value)
                    .filter(made ->
                            made.outcome() == Initialization.Outcome.DELETED && !isPassedToTemplate(value, semantics))
                    .map(Initialization::resolution)
                    .flatMap(Resolution::winner)
                    .ifPresent(winner -> report(value, winner, semantics, findings));
        }
    }

    /** The library model's templates and overloads are no proof of how the real ones take an argument. */
    private boolean isPassedToTemplate(IASTExpression value, Semantics semantics) {
        return semantics
                .destinationOf(value)
                .map(Destination::call)
                .filter(call -> !call.isViable()
                        || (call.function() != null && semantics.declarations().isFromLibrary(call.function())))
                .isPresent();
    }

    private void report(IASTNode place, Candidate winner, Semantics semantics, Findings findings) {
        Signature function = winner.function();
        if (!SpecialMembers.of(semantics).isDeleted(function).isYes()
                || DeferredChecks.mayApplyTo(place, semantics)
                || !function.type().isSpellable()) {
            return;
        }
        boolean isFromLibrary = function.binding() != null
                ? semantics.declarations().isFromLibrary(function.binding())
                : function.owner()
                        .composite()
                        .filter(semantics.declarations()::isFromLibrary)
                        .isPresent();
        Argument source = function.isCopy() && winner.arguments().size() == 1
                ? winner.arguments().get(0)
                : null;
        boolean copiesLvalue = source != null
                && source.value().category() == Category.LVALUE
                && source.type().isSameUnqualified(function.owner());
        if (isFromLibrary && !copiesLvalue) {
            return;
        }
        IASTExpression original =
                source != null && copiesLvalue ? source.expression().orElse(null) : null;
        Match match = findings.report(original != null ? "copied" : "called", place)
                .with("function", function.toString().replace("operator =", "operator="))
                .with("type", function.owner())
                .with("kind", function.isConstructor() ? "constructor" : "assignment");
        explainWhy(match, function, isFromLibrary, semantics);
        if (original != null) {
            match.with("value", original);
            offerToMove(match, original, function, semantics);
        }
    }

    private void explainWhy(Match match, Signature function, boolean isFromLibrary, Semantics semantics) {
        SpecialMember.Cause cause = isFromLibrary || !(function.isImplicit() || function.isDefaulted())
                ? null
                : SpecialMember.Kind.of(function)
                        .map(kind -> SpecialMembers.of(semantics)
                                .get(function.owner(), kind)
                                .cause())
                        .orElse(null);
        if (cause != null && cause.part() != null && !cause.part().name().isEmpty()) {
            match.withPhrase("why", "part").with("part", cause.part().name());
        } else if (cause != null && cause.reason() == SpecialMember.Reason.OTHER_DECLARATION) {
            match.withPhrase("why", "has-move");
        } else {
            match.withPhrase("why", "plain");
        }
    }

    private void offerToMove(Match match, IASTExpression original, Signature copy, Semantics semantics) {
        Traits traits = Traits.of(semantics);
        Truth moves =
                copy.isConstructor() ? traits.isMoveConstructible(copy.owner()) : traits.isMoveAssignable(copy.owner());
        if (moves.isYes() && !semantics.typeOf(original).isConst()) {
            match.fix(
                    "move",
                    edits -> edits.replace(original, "std::move(" + edits.text(original) + ")")
                            .include("utility"));
        }
    }
}
