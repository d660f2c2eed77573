package dev.cgloss.semantics;

import dev.cgloss.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorMacroDefinition;

/** The paste's macros: their definitions, which one holds where, and their uses. */
public final class Macros {
    private final List<Macro> definitions = new ArrayList<>();
    private final Map<String, NavigableMap<Integer, Optional<Macro>>> history = new HashMap<>();
    private final Map<Span, List<Macro>> reached = new HashMap<>();
    private final TokenRun code;
    private final List<MacroUse> uses;

    private Macros(Semantics semantics) {
        for (IASTPreprocessorMacroDefinition definition :
                semantics.paste().ast().getMacroDefinitions()) {
            if (!semantics.paste().contains(definition)) {
                record(definition.getName().toString(), -1, Optional.of(Macro.ofLibrary(definition)));
            }
        }
        for (SourceTokens.Directive directive : SourceTokens.of(semantics).directives()) {
            Optional<Macro> defined = Macro.definedBy(directive);
            defined.ifPresent(definitions::add);
            if (directive.isActive() && (defined.isPresent() || directive.is("undef"))) {
                record(
                        directive.line().at(2).text(),
                        directive.line().at(0).span().start(),
                        defined);
            }
        }
        code = SourceTokens.of(semantics).code();
        uses = usesIn(code, name -> inForce(name.text(), name.span().start()));
    }

    public static Macros of(Semantics semantics) {
        return semantics.subject(Macros.class, Macros::new);
    }

    /** The paste's own, in order, those in skipped branches included. */
    public List<Macro> definitions() {
        return definitions;
    }

    /** Those written in the code, in order; one in another's argument follows it. */
    public List<MacroUse> uses() {
        return uses;
    }

    /** The definition that a name has at an offset of the paste. */
    public Optional<Macro> inForce(String name, int offset) {
        return Optional.ofNullable(history.get(name))
                .map(changes -> changes.floorEntry(offset))
                .flatMap(Map.Entry::getValue);
    }

    /** The definition that a name in a macro's body most likely means: the one in force there, or else the next. */
    public Optional<Macro> meantBy(SourceToken name) {
        return inForce(name.text(), name.span().start())
                .or(() -> Optional.ofNullable(history.get(name.text()))
                        .map(changes -> changes.higherEntry(name.span().start()))
                        .flatMap(Map.Entry::getValue));
    }

    /** Whether a name is a macro, or looks like one from a header that the paste does not show. */
    public boolean mayBeMacro(SourceToken name) {
        return name.isName()
                && (meantBy(name).isPresent()
                        || name.text().startsWith("__")
                        || name.text().chars().noneMatch(Character::isLowerCase));
    }

    /** The other macros that a macro's body uses. */
    public List<MacroUse> usesIn(Macro macro) {
        Set<String> own = macro.parameters().stream().map(SourceToken::text).collect(Collectors.toSet());
        return usesIn(
                macro.body(),
                name -> own.contains(name.text()) || name.is(macro.name().text()) ? Optional.empty() : meantBy(name));
    }

    /** Every macro that is named in a stretch of code, or in the body of one that is, and so on. */
    public List<Macro> reachedFrom(Span span) {
        return reached.computeIfAbsent(span, unused -> {
            List<Macro> found = new ArrayList<>();
            Set<String> seen = new HashSet<>();
            Deque<SourceToken> pending = new ArrayDeque<>(code.within(span));
            while (!pending.isEmpty()) {
                SourceToken token = pending.pop();
                if (token.isName() && seen.add(token.text())) {
                    inForce(token.text(), span.start()).ifPresent(macro -> {
                        found.add(macro);
                        pending.addAll(macro.body().tokens());
                    });
                }
            }
            return found;
        });
    }

    private void record(String name, int offset, Optional<Macro> definition) {
        history.computeIfAbsent(name, unused -> new TreeMap<>()).put(offset, definition);
    }

    private static List<MacroUse> usesIn(TokenRun run, Function<SourceToken, Optional<Macro>> lookUp) {
        List<MacroUse> uses = new ArrayList<>();
        BitSet unexpanded = new BitSet();
        for (int at = 0; at < run.size(); at++) {
            Macro macro = run.at(at).isName() ? lookUp.apply(run.at(at)).orElse(null) : null;
            int close = run.closerOf(at + 1);
            if (macro != null && macro.form() == Macro.Form.OBJECT) {
                uses.add(new MacroUse(macro, List.of(run.at(at)), List.of(), !unexpanded.get(at)));
            } else if (macro != null && close >= 0) {
                List<List<SourceToken>> arguments = split(run, at + 1, close);
                uses.add(new MacroUse(macro, run.tokens().subList(at, close + 1), arguments, !unexpanded.get(at)));
                int start = at + 2;
                for (int index = 0; index < arguments.size(); index++) {
                    int end = start + arguments.get(index).size();
                    if (!expands(macro, index)) {
                        unexpanded.set(start, end);
                    }
                    start = end + 1;
                }
            }
        }
        return uses;
    }

    private static boolean expands(Macro macro, int argument) {
        int parameter = Math.min(argument, macro.parameters().size() - 1);
        return macro.origin() == Macro.Origin.LIBRARY
                || (parameter >= 0 && !macro.placesOf(parameter).stream().allMatch(macro::takesAsWritten));
    }

    private static List<List<SourceToken>> split(TokenRun run, int open, int close) {
        List<List<SourceToken>> arguments = new ArrayList<>();
        int start = open + 1;
        for (int at = start; at <= close; at = Math.max(at, run.closerOf(at)) + 1) {
            if (at == close || run.at(at).is(",")) {
                arguments.add(run.tokens().subList(start, at));
                start = at + 1;
            }
        }
        return arguments;
    }
}
