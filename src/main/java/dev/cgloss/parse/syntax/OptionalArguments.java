package dev.cgloss.parse.syntax;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IMacroBinding;
import org.eclipse.cdt.core.parser.IToken;
import org.eclipse.cdt.internal.core.parser.scanner.CPreprocessor;
import org.eclipse.cdt.internal.core.parser.scanner.LocationMap;

/** A macro that uses {@code __VA_OPT__}, rewritten on top of GNU's {@code , ## __VA_ARGS__}, which CDT has. */
final class OptionalArguments {
    /** {@code $opt(args)} gives a macro that keeps its own arguments, or drops them if {@code args} is empty. */
    static final Map<String, String> HELPERS = Map.of(
            "$opt(...)", "$choose($second(0, ## __VA_ARGS__, $none, 0))",
            "$none", "0, $drop",
            "$choose(...)", "$second(__VA_ARGS__, $keep, 0)",
            "$second(a, b, ...)", "b",
            "$keep(...)", "__VA_ARGS__",
            "$drop(...)", "");

    private final List<IToken> line;
    private final int body;

    private OptionalArguments(List<IToken> line, int body) {
        this.line = line;
        this.body = body;
    }

    /** Takes the tokens of a {@code #define}, from its {@code #}. */
    static Optional<OptionalArguments> in(List<IToken> line) {
        Code code = new Code(line);
        int close = code.parenthesesEnd(3);
        boolean variadic = code.is(close - 1, "...")
                && line.get(2).getEndOffset() == line.get(3).getOffset();
        return variadic && code.placesOf("__VA_OPT__").stream().anyMatch(at -> at > close)
                ? Optional.of(new OptionalArguments(line, close + 1))
                : Optional.empty();
    }

    void define(CPreprocessor preprocessor) {
        IMacroBinding macro = preprocessor.addMacroDefinition(
                spell(2, body).toCharArray(), spell(body, line.size()).toCharArray());
        if (macro != null) {
            ((LocationMap) preprocessor.getLocationMap())
                    .encounterPoundDefine(
                            line.get(0).getOffset(),
                            line.get(2).getOffset(),
                            line.get(2).getEndOffset(),
                            line.get(body).getOffset(),
                            line.get(line.size() - 1).getEndOffset(),
                            true,
                            macro);
        }
    }

    private String spell(int from, int to) {
        IToken pack = line.get(body - 3);
        String choice = "$opt(" + (pack.getType() == IToken.tIDENTIFIER ? pack.getImage() : "__VA_ARGS__") + ")";
        StringBuilder text = new StringBuilder();
        for (int at = from; at < to; at++) {
            if (at > from && line.get(at - 1).getEndOffset() < line.get(at).getOffset()) {
                text.append(' ');
            }
            text.append(
                    line.get(at).getImage().equals("__VA_OPT__")
                            ? choice
                            : line.get(at).getImage());
        }
        return text.toString();
    }
}
