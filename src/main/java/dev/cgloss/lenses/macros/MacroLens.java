package dev.cgloss.lenses.macros;

import dev.cgloss.semantics.MacroExpansion;
import dev.cgloss.semantics.MacroExpansions;
import dev.cgloss.semantics.Semantics;
import java.util.List;
import java.util.stream.Collectors;

/** Puts the steps of each expansion into words. */
public final class MacroLens {
    private MacroLens() {}

    /** In the order of the paste. */
    public static List<ExpandedMacro> of(Semantics semantics) {
        return MacroExpansions.in(semantics).stream()
                .map(use -> new ExpandedMacro(
                        use.name(),
                        semantics.paste().lines().rangeOf(use.span()),
                        use.steps().stream().map(MacroExpansion.Step::text).toList(),
                        use.steps().stream().map(MacroLens::noteOn).toList(),
                        use.result()))
                .toList();
    }

    private static String noteOn(MacroExpansion.Step step) {
        String macro = step.macro();
        List<String> details = step.details();
        return switch (step.action()) {
            case SPLIT ->
                "The arguments of " + macro + " are split: "
                        + details.stream().map(MacroLens::orNothing).collect(Collectors.joining("; "));
            case REPLACE -> macro + " is replaced by its body.";
            case REPLACE_INNER -> "Scanning on finds " + macro + ", which is replaced by its body.";
            case STRINGIFY ->
                macro + " is replaced by its body, where # makes " + String.join(" and ", details)
                        + " from an argument as it was given.";
            case PASTE ->
                details.contains("")
                        ? "## has an empty argument on one side, so it joins nothing."
                        : "## joins " + String.join(" and ", details) + " into one token.";
            case BUILT_IN ->
                macro + " becomes "
                        + (macro.equals("__LINE__") ? "the number of this line." : "the next number, counting from 0.");
            case LEAVE_RECURSIVE -> macro + " turns up inside its own expansion, so it is never expanded again.";
            case LEAVE_UNSEEN -> macro + " is a macro of the library or the compiler, and is left as it is here.";
            case STOP_WRONG_COUNT -> "It stops here: " + macro + " is given the wrong number of arguments.";
            case STOP_UNCLOSED -> "It stops here: the arguments of " + macro + " have no closing parenthesis.";
            case STOP_BAD_PASTE -> "It stops here: a ## in " + macro + " joins two pieces that do not make one token.";
            case STOP_UNSEEN ->
                "It stops here: cgloss cannot tell what a compiler makes of " + macro + " in this place.";
            case STOP_TOO_LONG -> "It stops here: the expansion is too long to show.";
        };
    }

    private static String orNothing(String binding) {
        return binding.endsWith("= ") ? binding + "nothing" : binding;
    }
}
