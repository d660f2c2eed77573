package dev.cgloss.lenses.calls;

import dev.cgloss.semantics.Argument;
import dev.cgloss.semantics.Candidate;
import dev.cgloss.semantics.Category;
import dev.cgloss.semantics.Conversion;
import dev.cgloss.semantics.Resolution;
import dev.cgloss.semantics.Type;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Says in a sentence how a candidate fared. */
final class Reasons {
    private Reasons() {}

    static String of(Candidate candidate, Resolution resolution) {
        return switch (candidate.verdict()) {
            case CHOSEN -> "The best fit" + conversionsOf(candidate) + ".";
            case TIED -> "Viable" + conversionsOf(candidate) + ", but not better than every rival.";
            case WORSE_CONVERSION -> worse(candidate, resolution);
            case WORSE_RESULT -> "Its result needs a worse conversion than a rival's.";
            case IS_TEMPLATE -> "It fits as well as a rival that is not a template, and loses that tie.";
            case LESS_SPECIALIZED -> "It fits as well as a more specialized template, and loses that tie.";
            case IS_INHERITED -> "It is inherited, and the class has one of its own with the same parameters.";
            case VIABLE ->
                "Viable" + conversionsOf(candidate) + ". Whether it wins depends on something that cgloss cannot see.";
            case UNKNOWN -> "Whether it fits depends on something that cgloss cannot see.";
            case TOO_FEW_ARGUMENTS -> "It needs more arguments.";
            case TOO_MANY_ARGUMENTS -> "It takes fewer arguments.";
            case NO_CONVERSION -> mismatch(candidate);
            case DEDUCTION_FAILED -> "No template arguments make it fit.";
            case EXPLICIT -> "It is explicit, so an implicit conversion does not consider it.";
            case IGNORED -> "It takes no part: a defaulted move that is deleted, or a base's own copy or move.";
        };
    }

    static String describe(Argument argument) {
        if (argument.isList()) {
            return "a braced list of " + argument.items().size();
        }
        Category category = argument.value().category();
        String type = argument.type().isSpellable() ? argument.type().toString() : "unknown type";
        return category == Category.UNKNOWN
                ? type
                : (category == Category.PRVALUE ? "a " : "an ") + category + " of " + type;
    }

    private static String conversionsOf(Candidate candidate) {
        List<String> needed = IntStream.range(0, candidate.conversions().size())
                .filter(operand -> candidate.conversions().get(operand).rank() != Conversion.Rank.EXACT_MATCH)
                .mapToObj(operand -> operand(candidate, operand) + " needs "
                        + cost(candidate.conversions().get(operand)))
                .toList();
        return needed.isEmpty()
                ? (candidate.arguments().isEmpty() ? "" : " (an exact match)")
                : " (" + String.join("; ", needed) + ")";
    }

    private static String worse(Candidate loser, Resolution resolution) {
        Conversion mine = loser.conversions().get(loser.operand());
        String start = "For " + operand(loser, loser.operand()) + " it needs " + cost(mine);
        Optional<Conversion> better =
                resolution.winner().map(winner -> winner.conversions().get(loser.operand()));
        if (better.isEmpty()) {
            return start + ", and a rival does better.";
        } else if (better.get().rank() != mine.rank()) {
            return start + ", where the winner needs only " + cost(better.get()) + ".";
        }
        return "For %s, both need %s, and the rules prefer the winner's %s to its %s."
                .formatted(
                        operand(loser, loser.operand()),
                        rank(mine),
                        better.get().to(),
                        mine.to());
    }

    private static String mismatch(Candidate candidate) {
        int index = candidate.operand() - objectCount(candidate);
        if (index < 0) {
            return "It cannot be called on this object: the qualifiers or the value category do not fit.";
        }
        Type parameter = candidate.function().parameter(index);
        return "Argument %d, %s, %s %s."
                .formatted(
                        index + 1,
                        describe(candidate.arguments().get(index)),
                        parameter.isReference() ? "does not bind to" : "does not convert to",
                        parameter);
    }

    private static String operand(Candidate candidate, int operand) {
        int index = operand - objectCount(candidate);
        return index < 0 ? "the object" : "argument " + (index + 1);
    }

    /** A member function's object is the first of its operands. */
    private static int objectCount(Candidate candidate) {
        return candidate.function().owner().isClass() && !candidate.function().isConstructor() ? 1 : 0;
    }

    private static String cost(Conversion conversion) {
        boolean changesType =
                conversion.rank() != Conversion.Rank.EXACT_MATCH && conversion.rank() != Conversion.Rank.ELLIPSIS;
        return rank(conversion) + (changesType ? " to " + conversion.to() : "");
    }

    private static String rank(Conversion conversion) {
        return switch (conversion.rank()) {
            case EXACT_MATCH -> "an exact match";
            case PROMOTION -> "a promotion";
            case CONVERSION -> "a standard conversion";
            case USER_DEFINED -> "a user-defined conversion";
            case ELLIPSIS -> "the ellipsis";
        };
    }
}
