package dev.cgloss.topics.preprocessor;

import dev.cgloss.semantics.Macro;
import dev.cgloss.semantics.MacroUse;
import dev.cgloss.semantics.Macros;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.SourceToken;
import dev.cgloss.semantics.TokenRun;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;

/** Finds a macro that is a list of calls, expanded with more than one meaning for what it calls. */
final class XMacro implements Matcher {

    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTTranslationUnit.class, this::paste);
    }

    private void paste(IASTTranslationUnit unit, Semantics semantics, Findings findings) {
        Macros macros = Macros.of(semantics);
        Map<Macro, Map<String, Integer>> lists = new LinkedHashMap<>();
        for (Macro macro : macros.definitions()) {
            Map<String, Integer> entries = entriesOf(macro.body());
            if (!entries.isEmpty()) {
                lists.put(macro, entries);
            }
        }
        if (lists.isEmpty()) {
            return;
        }
        Map<Macro, List<Integer>> expansions = new HashMap<>();
        for (MacroUse use : macros.uses()) {
            macros.reachedFrom(use.tokens().get(0).span())
                    .forEach(macro -> expansions
                            .computeIfAbsent(macro, unused -> new ArrayList<>())
                            .add(use.span().start()));
        }
        Map<Macro, List<MacroUse>> uses = Stream.concat(
                        macros.uses().stream(),
                        macros.definitions().stream().flatMap(macro -> macros.usesIn(macro).stream()))
                .collect(Collectors.groupingBy(MacroUse::macro));
        lists.forEach((list, entries) -> {
            List<String> parameters =
                    list.parameters().stream().map(SourceToken::text).toList();
            int count = entries.values().stream().mapToInt(Integer::intValue).sum();
            for (String entry : entries.keySet()) {
                int parameter = parameters.indexOf(entry);
                List<String> meanings = parameter < 0
                        ? definitionsOf(entry, expansions.getOrDefault(list, List.of()), semantics)
                        : passedFor(parameter, uses.getOrDefault(list, List.of()), macros);
                if (meanings.size() > 1 && count > 1) {
                    findings.report(
                                    parameter < 0 ? "redefined" : "parameter",
                                    list.markOr(list.head(), semantics.paste().lines()))
                            .with("list", list.name().text())
                            .with("entry", entry)
                            .with("count", count)
                            .with("times", meanings.size())
                            .withList("meanings", meanings);
                    return;
                }
            }
        });
    }

    /** How often each name is called; empty unless the body is just calls, names and separators. */
    private Map<String, Integer> entriesOf(TokenRun body) {
        Map<String, Integer> entries = new LinkedHashMap<>();
        for (int at = 0; at < body.size(); at++) {
            if (body.at(at).isName() && body.closerOf(at + 1) >= 0) {
                entries.merge(body.at(at).text(), 1, Integer::sum);
                at = body.closerOf(at + 1);
            } else if (!body.at(at).isName() && !body.at(at).is(",", ";")) {
                return Map.of();
            }
        }
        return entries;
    }

    private List<String> definitionsOf(String entry, List<Integer> offsets, Semantics semantics) {
        return offsets.stream()
                .flatMap(offset -> Macros.of(semantics).inForce(entry, offset).stream())
                .distinct()
                .map(macro -> SourceToken.spell(macro.body().tokens()))
                .distinct()
                .toList();
    }

    /** The macros that are passed. A name that is defined again between two uses counts twice. */
    private List<String> passedFor(int parameter, List<MacroUse> uses, Macros macros) {
        return uses.stream()
                .map(use -> use.argumentFor(parameter))
                .filter(argument -> argument.size() == 1)
                .flatMap(argument -> macros.meantBy(argument.get(0)).stream())
                .distinct()
                .map(macro -> macro.name().text())
                .toList();
    }
}
