package dev.cgloss.semantics;

import dev.cgloss.semantics.MacroExpansion.Action;
import dev.cgloss.semantics.MacroToken.State;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.eclipse.cdt.core.parser.IToken;
import org.jspecify.annotations.Nullable;

/** Expands one outermost use ([cpp.replace]), with rescanning as gcc and clang do it, and notes each step. */
final class MacroExpander {
    private static final int MOST_STEPS = 80;
    private static final int DEEPEST = 100;

    /** Ends the expansion early. */
    static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1;
        private final Action why;
        private final String macro;

        Stop(Action why, String macro) {
            super(null, null, false, false);
            this.why = why;
            this.macro = macro;
        }
    }

    private final MacroExpansions paste;
    private final TokenRun code;
    private final SourceToken first;
    private final Set<String> beingExpanded = new HashSet<>();
    private final Set<String> leftAlone = new HashSet<>();
    private final List<MacroExpansion.Step> steps = new ArrayList<>();
    private int next;
    private int depth;

    MacroExpander(MacroExpansions paste, TokenRun code, int at) {
        this.paste = paste;
        this.code = code;
        this.first = code.at(at);
        this.next = at + 1;
    }

    /** The index of the first token of the code that the use did not take. */
    int next() {
        return next;
    }

    MacroExpansion expand() {
        String result = null;
        try {
            result = MacroToken.spell(
                    new Scan(List.of(MacroToken.at(code, next - 1)), UnaryOperator.identity(), true).run());
        } catch (Stop stop) {
            steps.add(new MacroExpansion.Step(
                    stop.why,
                    stop.macro,
                    List.of(),
                    steps.isEmpty() ? first.text() : steps.get(steps.size() - 1).text()));
        }
        return new MacroExpansion(
                first.text(), first.span().through(code.at(next - 1).span()), List.copyOf(steps), result);
    }

    /** One pass over some tokens: the use itself, which may draw on the code after it, or one argument. */
    private final class Scan {
        /** Tokens, and after each macro's expansion its name, which marks where it may be expanded again. */
        private final Deque<Object> pending;

        private final List<MacroToken> done = new ArrayList<>();
        private final UnaryOperator<List<MacroToken>> inContext;
        private final boolean readsOn;
        private boolean owesSpace;

        Scan(List<MacroToken> tokens, UnaryOperator<List<MacroToken>> inContext, boolean readsOn) {
            this.pending = new ArrayDeque<>(tokens);
            this.inContext = inContext;
            this.readsOn = readsOn;
        }

        List<MacroToken> run() {
            if (++depth > DEEPEST) {
                throw new Stop(Action.STOP_TOO_LONG, first.text());
            }
            while (peekPending() != null) {
                MacroToken token = take();
                Macro macro = token.state() == State.PLAIN
                        ? paste.ownMacro(token.text(), first.span().start()).orElse(null)
                        : null;
                if (macro != null && (macro.form() == Macro.Form.OBJECT || isCalled())) {
                    replace(token, macro);
                } else {
                    keep(token, macro != null);
                }
            }
            depth--;
            if (owesSpace) {
                done.add(MacroToken.NOTHING.spaced(true));
            }
            return done;
        }

        private void keep(MacroToken token, boolean isOwnMacro) {
            String name = token.text();
            int line = paste.lineAt(first.span().start());
            // The compilers disagree on the line of a use that spans several.
            if (name.equals("__COUNTER__")
                    || (name.equals("__LINE__")
                            && line == paste.lineAt(code.at(next - 1).span().start()))) {
                done.add(token.becoming(
                        IToken.tINTEGER, String.valueOf(name.equals("__LINE__") ? line : paste.nextCount())));
                note(Action.BUILT_IN, name, List.of(), List.of());
                return;
            }
            boolean unseen = !isOwnMacro
                    && token.state() == State.PLAIN
                    && paste.isForeignMacro(name, first.span().start());
            done.add(unseen ? token.in(State.UNSEEN) : token);
            if ((unseen || token.state() == State.PAINTED) && leftAlone.add(name)) {
                note(unseen ? Action.LEAVE_UNSEEN : Action.LEAVE_RECURSIVE, name, List.of(), List.of());
            }
        }

        private void replace(MacroToken name, Macro macro) {
            boolean isOutermost = steps.isEmpty();
            MacroCall call =
                    new MacroCall(macro, name, macro.form() == Macro.Form.OBJECT ? List.of() : takeParentheses(name));
            if (!macro.parameters().isEmpty()) {
                note(Action.SPLIT, name.text(), call.bindings(), call.shown());
            }
            List<MacroToken> body = call.substitute((index, argument) ->
                    new Scan(argument, inner -> around(call.showing(index, inner)), false).run());
            if (!paste.spend(body.size() + 1)) {
                throw new Stop(Action.STOP_TOO_LONG, name.text());
            }
            note(
                    call.strings().isEmpty() ? (isOutermost ? Action.REPLACE : Action.REPLACE_INNER) : Action.STRINGIFY,
                    name.text(),
                    call.strings(),
                    body);
            for (Optional<List<String>> joined = call.pasteNext(body);
                    joined.isPresent();
                    joined = call.pasteNext(body)) {
                note(Action.PASTE, name.text(), joined.get(), body);
            }
            beingExpanded.add(name.text());
            pending.push(name.text());
            for (int at = body.size() - 1; at >= 0; at--) {
                pending.push(body.get(at));
            }
            owesSpace |= name.spaced();
        }

        private List<MacroToken> takeParentheses(MacroToken name) {
            List<MacroToken> tokens = new ArrayList<>();
            int open = 0;
            do {
                if (peekPending() == null && !(readsOn && next < code.size())) {
                    throw new Stop(Action.STOP_UNCLOSED, name.text());
                }
                MacroToken token = take();
                open += token.is("(") ? 1 : token.is(")") ? -1 : 0;
                tokens.add(token);
            } while (open > 0);
            return tokens;
        }

        private boolean isCalled() {
            MacroToken following = peekPending();
            return following != null
                    ? following.is("(")
                    : (readsOn && code.at(next).is("("));
        }

        private @Nullable MacroToken peekPending() {
            for (; !pending.isEmpty(); pending.pop()) {
                if (!(pending.peek() instanceof MacroToken token)) {
                    beingExpanded.remove(pending.peek());
                } else if (token.text().isEmpty()) {
                    owesSpace |= token.spaced();
                } else {
                    return token;
                }
            }
            return null;
        }

        private MacroToken take() {
            MacroToken token = peekPending() == null ? MacroToken.at(code, next++) : (MacroToken) pending.pop();
            token = token.spaced(token.spaced() || owesSpace);
            owesSpace = false;
            return beingExpanded.contains(token.text()) ? token.in(State.PAINTED) : token;
        }

        private List<MacroToken> around(List<MacroToken> middle) {
            List<MacroToken> all = new ArrayList<>(done);
            all.addAll(middle);
            pending.stream()
                    .filter(MacroToken.class::isInstance)
                    .map(MacroToken.class::cast)
                    .forEach(all::add);
            return inContext.apply(all);
        }

        private void note(Action action, String macro, List<String> details, List<MacroToken> middle) {
            if (steps.size() < MOST_STEPS) {
                List<MacroToken> all = around(middle);
                paste.spend(all.size() / 10);
                steps.add(new MacroExpansion.Step(action, macro, List.copyOf(details), MacroToken.spell(all)));
            }
        }
    }
}
