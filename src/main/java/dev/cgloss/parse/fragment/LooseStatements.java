package dev.cgloss.parse.fragment;

import dev.cgloss.parse.ReadingNotes;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Puts the statements at the top level of a paste into made-up functions. After the last function definition, statements
 * and variables share one body, as they would in the program they came from. Before it, variables stay at file scope,
 * where the functions that follow can see them.
 */
final class LooseStatements extends Repair {
    private final List<Item> items;

    LooseStatements(Outline code, TokenEdits edits, ReadingNotes notes) {
        super(code, edits, notes);
        this.items = Item.allIn(code);
    }

    void run() {
        // Beside real functions, MODULE_LICENSE("GPL"); declares something; it is not a sign of loose statements.
        boolean onlyMacros = hasOnlyMacroUses();
        int shared = onlyMacros ? items.size() : startOfSharedBody();
        int at = 0;
        while (at < items.size()) {
            Item item = items.get(at);
            int end = at + 1;
            if (at == shared) {
                end = items.size();
                wrapStatements(item.first(), items.get(end - 1).last());
            } else if (item.is(Item.Role.STATEMENT) && onlyMacros) {
                wrap(item.first(), item.last());
                assume(
                        item.first(),
                        item.last(),
                        code.image(item.first()) + " is taken for a macro from a header that is not shown.");
            } else if (item.is(Item.Role.STATEMENT)) {
                while (end < shared && items.get(end).is(Item.Role.STATEMENT, Item.Role.FILLER)) {
                    end++;
                }
                wrapStatements(item.first(), items.get(end - 1).last());
            } else if (item.is(Item.Role.FILLER) && code.isMadeUp(item.first())) {
                edits.remove(item.first(), item.last());
            } else if (item.is(Item.Role.FUNCTION) && isMacroWithBody(item)) {
                int close = code.partner(item.parameters());
                edits.replace(item.first(), close, MadeUp.functionHead(code.token(item.first())));
                assume(item.first(), close, code.image(item.first()) + " is taken for a macro that begins a function.");
            }
            at = end;
        }
    }

    private boolean hasOnlyMacroUses() {
        List<Item> statements =
                items.stream().filter(item -> item.is(Item.Role.STATEMENT)).toList();
        Set<String> declared = items.stream()
                .filter(item -> item.is(Item.Role.FUNCTION, Item.Role.DECLARATION))
                .map(item -> code.image(item.parameters() - 1))
                .collect(Collectors.toSet());
        return items.stream().anyMatch(item -> item.is(Item.Role.FUNCTION))
                && items.stream().noneMatch(item -> item.is(Item.Role.FILLER) && code.isMadeUp(item.first()))
                && statements.stream()
                        .anyMatch(item -> code.isMacroLike(item.first()) && !code.beginsExpansion(item.first()))
                && statements.stream()
                        .allMatch(item -> item.lacksType()
                                && code.isName(item.first())
                                && !declared.contains(code.image(item.first())));
    }

    /** {@code TEST(Suite, Name) {…}}. An old-style C function would use its parameters. */
    private boolean isMacroWithBody(Item item) {
        int body = code.next(item.parameters());
        return item.lacksType()
                && code.isMacroLike(item.first())
                && code.is(body, "{")
                && (code.image(item.first()).contains("TEST")
                        || !code.isName(item.parameters() + 1)
                        || !isMentioned(item.parameters() + 1, body, item.last()));
    }

    private boolean isMentioned(int name, int from, int to) {
        return IntStream.range(from, to).anyMatch(at -> code.is(at, code.image(name)) && !code.startsStatement(at));
    }

    private int startOfSharedBody() {
        int start = items.size();
        for (int at = items.size() - 1; at >= 0 && !items.get(at).is(Item.Role.FUNCTION, Item.Role.OUTER); at--) {
            if (items.get(at).is(Item.Role.STATEMENT)) {
                start = at;
            }
        }
        if (start == items.size()) {
            return start;
        }
        Set<String> objects = namesUsedAsObjects();
        while (start > 0
                && (items.get(start - 1).is(Item.Role.VARIABLE, Item.Role.FILLER)
                        || isMeantAsObject(items.get(start - 1), objects))) {
            start--;
        }
        return start;
    }

    private Set<String> namesUsedAsObjects() {
        return IntStream.range(0, code.size())
                .filter(at -> code.is(at + 1, ".", "["))
                .mapToObj(code::image)
                .collect(Collectors.toSet());
    }

    /** {@code Timer t();} before {@code t.start();} belongs with the statements. */
    private boolean isMeantAsObject(Item item, Set<String> objects) {
        return item.is(Item.Role.DECLARATION)
                && item.parameters() > 0
                && objects.contains(code.image(item.parameters() - 1));
    }

    private void wrap(int first, int last) {
        boolean returnsValue =
                IntStream.range(first, last).anyMatch(at -> code.is(at, "return") && !code.is(at + 1, ";"));
        int offset = code.token(first).getOffset();
        String head = (returnsValue ? MadeUp.TYPE : "void") + " " + MadeUp.STATEMENTS + first + " ( )";
        edits.insertBefore(first, head);
        // Unless the brace ends later than the head, CDT's C parser takes the return type for the declared name.
        edits.insertBefore(first, MadeUp.tokens("{", offset, offset + 1));
        edits.insertAfter(last, "}");
    }

    private void wrapStatements(int first, int last) {
        wrap(first, last);
        notes.looseStatements();
        assume(first, last, "These statements are read as if they stood inside a function.");
    }
}
