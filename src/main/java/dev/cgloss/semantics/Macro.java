package dev.cgloss.semantics;

import dev.cgloss.source.Lines;
import dev.cgloss.source.Span;
import dev.cgloss.source.Standard;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.cdt.core.dom.ast.IASTFunctionStyleMacroParameter;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorFunctionStyleMacroDefinition;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorMacroDefinition;
import org.eclipse.cdt.core.parser.IToken;

/**
 * A macro's definition, as tokens.
 *
 * @param parameters the last is {@code __VA_ARGS__} for a plain {@code ...}
 * @param head from the {@code #} to the end of the name or the parameter list
 * @param body empty for a macro of the library, whose model says only how many arguments it takes
 */
public record Macro(
        SourceToken name, Form form, List<SourceToken> parameters, Span head, TokenRun body, Origin origin) {

    public static final String VA_ARGS = "__VA_ARGS__";
    private static final int LONGEST_MARK = 12;

    public enum Form {
        OBJECT,
        FUNCTION,
        VARIADIC,
        /** GNU's {@code args...}. */
        NAMED_VARIADIC
    }

    public enum Origin {
        PASTE,
        /** In the paste, in a branch of an {@code #if} that is skipped. */
        SKIPPED,
        LIBRARY
    }

    /** Empty unless the directive is a {@code #define} whose name and parameters are well formed. */
    static Optional<Macro> definedBy(SourceTokens.Directive directive) {
        TokenRun line = directive.line();
        SourceToken name = line.at(2);
        if (!directive.is("define") || !name.isName()) {
            return Optional.empty();
        }
        Form form =
                line.at(3).is("(") && line.at(3).span().start() == name.span().end() ? Form.FUNCTION : Form.OBJECT;
        int last = form == Form.OBJECT ? 2 : line.closerOf(3);
        List<SourceToken> parameters = new ArrayList<>();
        for (int at = 4; at < last; at++) {
            SourceToken token = line.at(at);
            if (token.is("...") && at == last - 1) {
                form = line.at(at - 1).isName() ? Form.NAMED_VARIADIC : Form.VARIADIC;
                if (form == Form.VARIADIC) {
                    parameters.add(new SourceToken(IToken.tIDENTIFIER, VA_ARGS, token.span()));
                }
            } else if (at % 2 == 0 ? !token.isName() : !token.is(",")) {
                return Optional.empty();
            } else if (token.isName()) {
                parameters.add(token);
            }
        }
        return last < 0
                ? Optional.empty()
                : Optional.of(new Macro(
                        name,
                        form,
                        List.copyOf(parameters),
                        line.at(0).span().through(line.at(last).span()),
                        new TokenRun(line.tokens().subList(last + 1, line.size())),
                        directive.isActive() ? Origin.PASTE : Origin.SKIPPED));
    }

    static Macro ofLibrary(IASTPreprocessorMacroDefinition definition) {
        List<String> parameters = definition instanceof IASTPreprocessorFunctionStyleMacroDefinition function
                ? Arrays.stream(function.getParameters())
                        .map(IASTFunctionStyleMacroParameter::getParameter)
                        .toList()
                : null;
        Form form = parameters == null
                ? Form.OBJECT
                : parameters.contains("...") || parameters.contains(VA_ARGS) ? Form.VARIADIC : Form.FUNCTION;
        return new Macro(
                unplaced(definition.getName().toString()),
                form,
                parameters == null
                        ? List.of()
                        : parameters.stream().map(Macro::unplaced).toList(),
                Span.at(0),
                new TokenRun(List.of()),
                Origin.LIBRARY);
    }

    private static SourceToken unplaced(String name) {
        return new SourceToken(IToken.tIDENTIFIER, name, Span.at(0));
    }

    public static boolean mayBeVariadic(Standard standard) {
        return standard.atLeast(Standard.C99) || standard.atLeast(Standard.CPP11);
    }

    public boolean isVariadic() {
        return form == Form.VARIADIC || form == Form.NAMED_VARIADIC;
    }

    /** How many parameters come before the {@code ...}. */
    public int fixedCount() {
        return parameters.size() - (isVariadic() ? 1 : 0);
    }

    /** Which parameter a token of the body names, or -1. */
    public int parameterAt(int index) {
        for (int parameter = 0; parameter < parameters.size(); parameter++) {
            if (parameters.get(parameter).text().equals(body.at(index).text())) {
                return parameter;
            }
        }
        return -1;
    }

    /** The indexes in the body at which a parameter is named. */
    public List<Integer> placesOf(int parameter) {
        String text = parameters.get(parameter).text();
        return IntStream.range(0, body.size())
                .filter(at -> body.at(at).is(text))
                .boxed()
                .toList();
    }

    /** Beside {@code #} or {@code ##}, an argument is put in as written and its macros are not expanded. */
    public boolean takesAsWritten(int index) {
        return body.at(index - 1).isHash()
                || (body.at(index - 1).isDoubleHash() && !dropsCommaAt(index - 1))
                || body.at(index + 1).isDoubleHash();
    }

    /** Whether the {@code ##} at an index is GNU's {@code , ##__VA_ARGS__}, which pastes nothing. */
    public boolean dropsCommaAt(int index) {
        return body.at(index).isDoubleHash()
                && body.at(index - 1).is(",")
                && isVariadic()
                && parameterAt(index + 1) == fixedCount();
    }

    public Span span() {
        return body.size() == 0 ? head : head.through(body.at(body.size() - 1).span());
    }

    /** What to point at: the whole definition, or just the given part of one that is too long to take in. */
    public Span markOr(Span part, Lines lines) {
        return lines.lineAt(span().end()) - lines.lineAt(head.start()) < LONGEST_MARK ? span() : part;
    }
}
