package dev.cgloss.topics.library;

import dev.cgloss.semantics.Builtin;
import dev.cgloss.semantics.Conversions;
import dev.cgloss.semantics.LibraryType;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.List;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;

/** Finds a container that is built or assigned from two iterators or pointers. */
final class VectorFromRange implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        Construction.subscribe(on, this::construction);
        MemberCall.subscribe(on, Set.of("assign"), this::assignment);
    }

    private void construction(Construction made, Semantics semantics, Findings findings) {
        LibraryType type = made.type();
        Type element = type.argument(0);
        // Braces prefer a list of two elements, which iterators can only fail to be if they do not convert.
        boolean mayBeAList = made.hasBraces()
                && !type.isMap()
                && !made.arguments().stream()
                        .allMatch(argument -> (element.isArithmetic() && !element.is(Builtin.BOOL))
                                || (element.isKnown()
                                        && argument instanceof IASTExpression value
                                        && Conversions.of(semantics)
                                                .implicit(value, element)
                                                .exists()
                                                .isNo()));
        if (!mayBeAList && takesRange(type, made.arguments(), semantics)) {
            boolean dropsRepeats = type.is("std::set", "std::unordered_set") || type.hasOneValuePerKey();
            ends(made.report(dropsRepeats ? "unique-keys" : "construct", semantics, findings), made.arguments());
        }
    }

    private void assignment(MemberCall assign, Semantics semantics, Findings findings) {
        if (takesRange(assign.type(), assign.arguments(), semantics)) {
            ends(assign.report("assign", semantics, findings), assign.arguments());
        }
    }

    private static boolean takesRange(LibraryType type, List<IASTNode> arguments, Semantics semantics) {
        return (type.isSequence() || type.isSet() || type.isMap() || type.isString() || type.is("std::priority_queue"))
                && arguments.size() >= 2
                && new Operands(semantics).isRange(arguments.get(0), arguments.get(1));
    }

    private static void ends(Match match, List<IASTNode> arguments) {
        match.with("first", arguments.get(0)).with("last", arguments.get(1));
    }
}
