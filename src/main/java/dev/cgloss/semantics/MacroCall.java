package dev.cgloss.semantics;

import dev.cgloss.semantics.MacroExpander.Stop;
import dev.cgloss.semantics.MacroExpansion.Action;
import dev.cgloss.semantics.MacroToken.State;
import dev.cgloss.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.eclipse.cdt.core.parser.IToken;

/** One macro with its arguments: splitting them, putting them into the body, {@code #} and {@code ##}. */
final class MacroCall {
    private final Macro macro;
    private final MacroToken name;
    private final List<List<MacroToken>> arguments = new ArrayList<>();
    private final Map<Integer, List<MacroToken>> expanded = new HashMap<>();
    private final List<String> strings = new ArrayList<>();
    private final List<MacroToken> punctuation = new ArrayList<>();

    /** @param parentheses from the {@code (} to the {@code )}; none for a macro without parameters */
    MacroCall(Macro macro, MacroToken name, List<MacroToken> parentheses) {
        this.macro = macro;
        this.name = name;
        int open = 0;
        for (MacroToken token : parentheses) {
            open -= token.is(")") ? 1 : 0;
            boolean takesRest = macro.isVariadic() && arguments.size() > macro.fixedCount();
            if (open == 0 || (open == 1 && token.is(",") && !takesRest)) {
                punctuation.add(token);
                if (!token.is(")")) {
                    arguments.add(new ArrayList<>());
                }
            } else {
                arguments.get(arguments.size() - 1).add(token);
            }
            open += token.is("(") ? 1 : 0;
        }
        int given = macro.parameters().isEmpty() && parentheses.size() == 2 ? 0 : arguments.size();
        if (given < macro.fixedCount() || given > macro.parameters().size()) {
            throw new Stop(Action.STOP_WRONG_COUNT, name.text());
        }
    }

    List<String> bindings() {
        return IntStream.range(0, macro.parameters().size())
                .mapToObj(index -> macro.parameters().get(index).text() + " = " + MacroToken.spell(argument(index)))
                .toList();
    }

    List<String> strings() {
        return strings;
    }

    List<MacroToken> shown() {
        return showing(-1, List.of());
    }

    /** The use as it stands while one of its arguments is being expanded. */
    List<MacroToken> showing(int changed, List<MacroToken> tokens) {
        List<MacroToken> all = new ArrayList<>(List.of(name));
        for (int index = 0; index < punctuation.size(); index++) {
            all.add(punctuation.get(index));
            all.addAll(index == changed ? tokens : expanded.getOrDefault(index, argument(index)));
        }
        return all;
    }

    /** The body with the arguments in it and {@code #} applied. An argument is expanded once, when it is first needed so. */
    List<MacroToken> substitute(BiFunction<Integer, List<MacroToken>, List<MacroToken>> expand) {
        TokenRun body = macro.body();
        List<MacroToken> result = new ArrayList<>();
        int endOfOption = -1;
        for (int at = 0; at < body.size(); at++) {
            MacroToken token = MacroToken.at(body, at);
            int parameter = macro.parameterAt(at);
            if (token.is("__VA_OPT__") && macro.isVariadic() && body.closerOf(at + 1) >= 0) {
                if (macro.takesAsWritten(at)
                        || body.at(body.closerOf(at + 1) + 1).isDoubleHash()) {
                    throw new Stop(Action.STOP_UNSEEN, token.text());
                }
                result.add(MacroToken.NOTHING.spaced(token.spaced()));
                endOfOption = body.closerOf(at + 1);
                at = MacroToken.spell(expandedArgument(macro.fixedCount(), expand))
                                .isEmpty()
                        ? endOfOption
                        : at + 1;
            } else if (token.source().isHash() && macro.parameterAt(at + 1) >= 0) {
                result.add(stringify(token, argument(macro.parameterAt(++at))));
            } else if (macro.dropsCommaAt(at)) {
                // The comma goes only when the argument is left out altogether; the compilers differ on the rest.
                if (arguments.size() <= macro.fixedCount()) {
                    result.remove(result.size() - 1);
                } else if (macro.fixedCount() == 0 && argument(0).isEmpty()) {
                    throw new Stop(Action.STOP_UNSEEN, ", ##");
                }
                result.addAll(argument(macro.parameterAt(++at)));
            } else if (parameter >= 0) {
                put(
                        macro.takesAsWritten(at) ? argument(parameter) : expandedArgument(parameter, expand),
                        token.spaced(),
                        result);
            } else if (at != endOfOption) {
                result.add(token.source().isDoubleHash() ? token.in(State.PASTE) : token);
            }
        }
        if (!result.isEmpty()) {
            result.set(0, result.get(0).spaced(name.spaced()));
        }
        return handOnSpaces(result);
    }

    /** Carries out the first {@code ##} that is left, and returns the two tokens that it joined. */
    Optional<List<String>> pasteNext(List<MacroToken> body) {
        int at = IntStream.range(1, body.size() - 1)
                .filter(index -> body.get(index).state() == State.PASTE)
                .findFirst()
                .orElse(-1);
        if (at < 0) {
            return Optional.empty();
        }
        MacroToken left = seen(body.get(at - 1));
        MacroToken right = seen(body.get(at + 1));
        MacroToken joined = left.text().isEmpty() ? right.spaced(left.spaced()) : left;
        if (!left.text().isEmpty() && !right.text().isEmpty()) {
            Pasting.Joint joint = new Pasting.Joint(left.source(), right.source());
            if (joint.fails()) {
                throw new Stop(Action.STOP_BAD_PASTE, name.text());
            }
            joined = left.becoming(joint.result().type(), joint.text());
        }
        body.subList(at, at + 2).clear();
        body.set(at - 1, joined);
        return Optional.of(List.of(left.text(), right.text()));
    }

    private static void put(List<MacroToken> argument, boolean spaced, List<MacroToken> result) {
        result.add((argument.isEmpty() ? MacroToken.NOTHING : argument.get(0)).spaced(spaced));
        argument.stream().skip(1).forEach(result::add);
    }

    /** The space before an empty argument goes to the token after it. */
    private static List<MacroToken> handOnSpaces(List<MacroToken> tokens) {
        for (int at = 1; at < tokens.size(); at++) {
            MacroToken before = tokens.get(at - 1);
            if (before.text().isEmpty() && before.spaced()) {
                tokens.set(at, tokens.get(at).spaced(true));
            }
        }
        return tokens;
    }

    private MacroToken stringify(MacroToken hash, List<MacroToken> argument) {
        List<SourceToken> placed = new ArrayList<>();
        int end = 0;
        for (MacroToken token : argument) {
            int start = end + (token.spaced() ? 1 : 0);
            end = start + 1;
            placed.add(new SourceToken(token.source().type(), seen(token).text(), new Span(start, end)));
        }
        strings.add(Pasting.stringify(placed));
        return hash.becoming(IToken.tSTRING, strings.get(strings.size() - 1));
    }

    /** A compiler would have expanded a library's macro by now, into something that we do not know. */
    private static MacroToken seen(MacroToken token) {
        if (token.state() == State.UNSEEN) {
            throw new Stop(Action.STOP_UNSEEN, token.text());
        }
        return token;
    }

    private List<MacroToken> expandedArgument(
            int index, BiFunction<Integer, List<MacroToken>, List<MacroToken>> expand) {
        List<MacroToken> tokens = expanded.get(index);
        if (tokens == null) {
            tokens = expand.apply(index, argument(index));
            expanded.put(index, tokens);
        }
        return tokens;
    }

    private List<MacroToken> argument(int index) {
        return index < arguments.size() ? arguments.get(index) : List.of();
    }
}
