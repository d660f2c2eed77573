package dev.cgloss.topics.library;

import dev.cgloss.semantics.Argument;
import dev.cgloss.semantics.Conversions;
import dev.cgloss.semantics.Mentions;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.semantics.Value;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTTypeId;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;

/** Finds {@code std::any} and {@code std::any_cast}. */
final class StdAny implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        Declared.subscribe(on, this::declared);
        on.node(IASTFunctionCallExpression.class, this::cast);
        Places.reportTooNew(on, Standard.CPP17, "any", "any_cast", "make_any");
    }

    private void declared(Declared declared, Semantics semantics, Findings findings) {
        if (declared.type().is("std::any")) {
            declared.report(declared.role() == Declared.Role.RESULT ? "result" : "object", semantics, findings);
        } else if (declared.holds("std::any", semantics)) {
            declared.report("inside", semantics, findings);
        }
    }

    private void cast(IASTFunctionCallExpression call, Semantics semantics, Findings findings) {
        IASTNode asked = Callees.templateArgumentOf(call).orElse(null);
        if (asked == null
                || semantics.standard().before(Standard.CPP17)
                || !Callees.calls(call, semantics, "std", "any_cast")
                || call.getArguments().length != 1
                || !(call.getArguments()[0] instanceof IASTExpression operand)) {
            return;
        }
        Type wanted = asked instanceof IASTTypeId id
                ? semantics.declarations().typeOf(id).withoutReference().unqualified()
                : Type.UNKNOWN;
        Type held = heldBy(operand, semantics);
        Match match;
        if (semantics.typeOf(operand).isPointer() || Nodes.isUnary(Nodes.bare(operand), IASTUnaryExpression.op_amper)) {
            match = findings.report("pointer-cast", call);
        } else if (held.isKnown() && wanted.isKnown() && !held.equals(wanted)) {
            match = findings.report("wrong-type", call).with("held", held);
            if (Conversions.of(semantics)
                    .implicit(
                            Argument.of(Value.prvalue(held)),
                            semantics.declarations().typeOf((IASTTypeId) asked))
                    .exists()
                    .isYes()) {
                match.fix("exact", edits -> edits.replace(asked, held.toString()));
            }
        } else {
            match = findings.report("cast", call);
        }
        match.with("operand", operand)
                .with(
                        "wanted",
                        wanted.isSpellable()
                                ? wanted.toString()
                                : semantics.paste().quote(asked));
    }

    /** The type of the value that a local was initialized with, if it has only been cast since. */
    private static Type heldBy(IASTExpression any, Semantics semantics) {
        return Mentions.of(semantics)
                .untouchedLocal(
                        any, mention -> Callees.nameOf(Nodes.user(mention)).equals("any_cast"))
                .filter(local -> semantics.declarations().typeOf(local).isNamed("std::any"))
                .flatMap(Nodes::initializerOf)
                .flatMap(Nodes::soleValueOf)
                .map(value -> semantics.typeOf(value).decayed())
                .filter(type -> !type.isNamed("std::any") && !type.isNamed("std::in_place_type_t"))
                .orElse(Type.UNKNOWN);
    }
}
