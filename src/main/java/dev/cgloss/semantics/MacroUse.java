package dev.cgloss.semantics;

import dev.cgloss.source.Span;
import java.util.List;

/**
 * A macro's name in the code, with its arguments if it takes any.
 *
 * @param tokens from the name to the closing parenthesis
 * @param arguments as the preprocessor splits them, at every comma outside inner parentheses; {@code F()} has one, empty
 * @param isExpanded false inside an argument that the macro around it ignores, quotes or pastes
 */
public record MacroUse(Macro macro, List<SourceToken> tokens, List<List<SourceToken>> arguments, boolean isExpanded) {

    public Span span() {
        return SourceToken.spanOf(tokens);
    }

    public boolean hasRightCount() {
        return macro.isVariadic()
                ? arguments.size() >= macro.fixedCount()
                : arguments.size() == macro.parameters().size()
                        || (macro.parameters().isEmpty() && tokens.size() == 3);
    }

    /** What stands in for a parameter; for the {@code ...}, the remaining arguments with their commas. */
    public List<SourceToken> argumentFor(int parameter) {
        if (parameter >= arguments.size()) {
            return List.of();
        } else if (parameter < macro.fixedCount()) {
            return arguments.get(parameter);
        }
        int start = 2;
        for (List<SourceToken> earlier : arguments.subList(0, parameter)) {
            start += earlier.size() + 1;
        }
        return tokens.subList(start, tokens.size() - 1);
    }
}
