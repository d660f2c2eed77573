package dev.cgloss.topics.moves;

import dev.cgloss.semantics.Call;
import dev.cgloss.semantics.Category;
import dev.cgloss.semantics.Destination;
import dev.cgloss.semantics.Expressions;
import dev.cgloss.semantics.Initialization;
import dev.cgloss.semantics.Initializations;
import dev.cgloss.semantics.Mentions;
import dev.cgloss.semantics.Move;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Signature;
import dev.cgloss.semantics.SpecialMembers;
import dev.cgloss.semantics.Traits;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import org.eclipse.cdt.core.dom.ast.IASTExpression;

/** Finds an existing class object that is copied or moved into a parameter. */
final class PassByValue implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTExpression.class, this::argument);
    }

    private void argument(IASTExpression value, Semantics semantics, Findings findings) {
        if (!semantics.isCpp() || !Nodes.bare(value).equals(value)) {
            return;
        }
        Destination to = semantics.destinationOf(value).orElse(null);
        Call call = to == null ? null : to.call();
        if (to == null
                || call == null
                || !(to.type().isClass() || to.type().isOpaque())
                || !Wording.canName(to.type())
                || Wording.isRoutineArgument(to, semantics)
                || Expressions.isUnevaluated(value)) {
            return;
        }
        Initialization made =
                to.type().isKnown() ? Initializations.of(semantics).by(value).orElse(null) : null;
        if (!semantics.records().isFullyVisible(to.type())
                && (made == null || made.function().isEmpty())) {
            unseen(value, call, to.type(), semantics, findings);
            return;
        }
        if (made == null || made.elision() != Initialization.Elision.NONE || !(made.copies() || made.moves())) {
            return;
        }
        boolean isLvalue = semantics.valueOf(value).category() == Category.LVALUE;
        boolean isRefused = Wording.isRefused(made, value, semantics) && call.isViable();
        if (!isRefused && made.succeeds().isNo()) {
            return;
        }
        Signature constructor = made.function().orElseThrow();
        String variant = isRefused
                ? "deleted"
                : SpecialMembers.of(semantics).isTrivial(constructor).isYes()
                        ? "plain"
                        : made.moves() ? "moved" : isLvalue ? "copied" : "copied-rvalue";
        Match match = findings.report(variant, value)
                .with("value", Move.at(value, semantics).map(Move::operand).orElse(value))
                .with("function", call.name())
                .with("type", to.type().unqualified())
                .with("constructor", Wording.spell(constructor));
        if (isRefused
                && isLvalue
                && !semantics.typeOf(value).isConst()
                && Traits.of(semantics).isMoveConstructible(to.type()).isYes()) {
            match.fix(
                    "move",
                    edits -> edits.replace(value, "std::move(" + edits.text(value) + ")")
                            .include("utility"));
        }
    }

    /** The argument is declared with the parameter's own type, which shows itself to be a class. */
    private void unseen(IASTExpression value, Call call, Type parameter, Semantics semantics, Findings findings) {
        IASTExpression object = Move.at(value, semantics).map(Move::operand).orElse(value);
        Type type = semantics.typeOf(object);
        if (type.isSameUnqualified(parameter) && Mentions.of(semantics).showsClass(object)) {
            findings.report("unseen", value)
                    .with("value", object)
                    .with("function", call.name())
                    .with("type", parameter.unqualified())
                    .withPhrase("how", object.equals(value) || type.isConst() ? "copy" : "move");
        }
    }
}
