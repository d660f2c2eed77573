package dev.cgloss.topics.moves;

import dev.cgloss.semantics.Call;
import dev.cgloss.semantics.Closures;
import dev.cgloss.semantics.DeferredChecks;
import dev.cgloss.semantics.Destination;
import dev.cgloss.semantics.Expressions;
import dev.cgloss.semantics.Initialization;
import dev.cgloss.semantics.Move;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Signature;
import dev.cgloss.semantics.Traits;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Edits;
import dev.cgloss.topics.Match;
import java.util.stream.Collectors;
import org.eclipse.cdt.core.dom.ast.IASTNode;

/** What the topics of this family share in naming types and constructors. */
final class Wording {
    private Wording() {}

    /** Such as {@code Widget(Widget &&)}. A library class goes by the name that the reader knows. */
    static String spell(Signature function) {
        String name = function.isAssignment()
                ? "operator="
                : function.owner().unqualified().toString();
        return function.parameters().stream().map(Type::toString).collect(Collectors.joining(", ", name + "(", ")"));
    }

    /** Not a lambda's type, nor one of the library model's own. */
    static boolean canName(Type type) {
        return type.isSpellable()
                && !Closures.isClosure(type)
                && !type.toString().contains("__");
    }

    static boolean isPlainBytes(Type type, Semantics semantics) {
        return Traits.of(semantics).isTriviallyCopyable(type).isYes();
    }

    /** Iterators, tags and the like, which the library takes by value all the time. */
    static boolean isRoutineArgument(Destination to, Semantics semantics) {
        Call call = to.call();
        return call != null
                && call.function() != null
                && semantics.declarations().isFromLibrary(call.function())
                && isPlainBytes(to.type(), semantics);
    }

    /** Whether the chosen constructor is deleted, in code that the compiler is sure to check. */
    static boolean isRefused(Initialization made, IASTNode at, Semantics semantics) {
        return made.outcome() == Initialization.Outcome.DELETED
                && !Expressions.isUnevaluated(at)
                && !DeferredChecks.mayApplyTo(at, semantics);
    }

    /** False of a constructor that is reached through a conversion, as {@code auto_ptr}'s is. */
    static boolean takesOwnClass(Signature constructor) {
        return constructor.parameter(0).withoutReference().isSameUnqualified(constructor.owner());
    }

    /** Fills {@code constructor}, and {@code runs} with the page's phrase {@code copy} or {@code move}. */
    static Match running(Match match, Signature constructor) {
        return match.with("constructor", spell(constructor))
                .withPhrase("runs", constructor.parameter(0).isRvalueReference() ? "move" : "copy");
    }

    static void unwrap(Move move, Edits edits) {
        edits.replace(move.call(), edits.text(move.operand()));
    }
}
