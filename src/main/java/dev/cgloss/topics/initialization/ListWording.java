package dev.cgloss.topics.initialization;

import dev.cgloss.semantics.BracedLists;
import dev.cgloss.semantics.Designation;
import dev.cgloss.semantics.Destination;
import dev.cgloss.semantics.Expressions;
import dev.cgloss.semantics.Filling;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Extents;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.parser.IToken;

/** What the topics about braced lists share. */
final class ListWording {
    private ListWording() {}

    /** At a short list, or at the opening brace of a long one; the slot {@code type} is what it initializes. */
    static Match report(String variant, IASTNode at, Type type, Semantics semantics, Findings findings) {
        return Extents.wholeOrHead(at, semantics.paste())
                .map(span -> findings.report(variant, span))
                .orElseGet(() -> findings.report(variant, at))
                .with("type", type.unqualified())
                .withPhrase("object", type.isSpellable() && !type.toString().startsWith("(") ? "typed" : "untyped");
    }

    /** Such as {@code from.x = 1}, for each value. */
    static List<String> assignments(Filling filling, Semantics semantics) {
        return filling.placements().stream()
                .map(placed -> {
                    String steps = withoutDot(BracedLists.spell(filling.type(), placed.path()));
                    return (steps.isEmpty() ? placed.type() : steps) + " = "
                            + semantics.paste().quote(placed.value());
                })
                .toList();
    }

    static String withoutDot(String steps) {
        return steps.startsWith(".") ? steps.substring(1) : steps;
    }

    /** Whether a fault in the list is an error, and not just a reason to choose another overload. */
    static boolean mustFit(IASTInitializerList list, Semantics semantics) {
        IASTInitializerList outermost = list;
        while (Designation.of(outermost.getParent())
                        .map(Designation::clause)
                        .orElse(outermost)
                        .getParent()
                instanceof IASTInitializerList outer) {
            outermost = outer;
        }
        return !Expressions.isUnevaluated(list)
                && semantics
                        .destinationOf(outermost)
                        .filter(to -> to.role() != Destination.Role.ARGUMENT)
                        .isPresent();
    }

    /** {@code {0}}, the usual way to zero a whole object. */
    static boolean isZeroIdiom(IASTInitializerList list, Semantics semantics) {
        return list.getSize() == 1
                && list.getClauses()[0] instanceof IASTExpression sole
                && semantics.constants().longValueOf(sole).orElse(-1) == 0;
    }

    /** Offers to drop the designators, at the first of them, if each says only what its position would. */
    static void offerPositional(Match match, Designation designation, Semantics semantics) {
        if (!(designation.clause().getParent() instanceof IASTInitializerList list)
                || !designation.clause().equals(list.getClauses()[0])
                || !semantics
                        .bracedLists()
                        .hasPortableParts(semantics.bracedLists().targetOf(list))) {
            return;
        }
        List<Filling.Placement> placed = semantics
                .bracedLists()
                .fillingOf(list)
                .filter(Filling::isWhole)
                .map(Filling::placements)
                .orElse(List.of());
        List<Designation> all = Designation.allIn(list);
        if (!placed.isEmpty()
                && all.stream().noneMatch(Designation::hasRange)
                && IntStream.range(0, placed.size())
                        .allMatch(i -> placed.get(i).path().size() == 1
                                && placed.get(i).path().get(0).index() == i)) {
            match.fix(
                    "positional", edits -> all.forEach(each -> edits.replace(each.clause(), edits.text(each.value()))));
        }
    }

    /** Whether it is GNU's {@code m: x}, which CDT reads like {@code .m = x}. */
    static boolean usesColon(Designation designation, Semantics semantics) {
        return semantics
                .paste()
                .tokens()
                .before(designation.value())
                .filter(token -> token.getType() == IToken.tCOLON)
                .isPresent();
    }
}
