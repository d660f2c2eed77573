package dev.cgloss.parse.fragment;

import dev.cgloss.parse.ReadingNotes;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Puts a made-up class around members that were pasted without theirs. Its unknown base stands for the rest of it. */
final class LoneMembers extends Repair {
    private final List<Item> items;

    LoneMembers(Outline code, TokenEdits edits, ReadingNotes notes) {
        super(code, edits, notes);
        this.items = Item.allIn(code);
    }

    void run() {
        // In a whole program, a const function outside any class is the reader's mistake, and has to stay one.
        if (items.stream().anyMatch(this::isMain)
                && items.stream().noneMatch(item -> item.is(Item.Role.ACCESS_LABEL) || code.is(item.first(), "~"))) {
            return;
        }
        Set<String> defined = IntStream.range(0, code.size())
                .filter(at -> code.isClassKey(at - 1) && code.is(at + 1, "{", ":", "final"))
                .mapToObj(code::image)
                .collect(Collectors.toCollection(HashSet::new));
        int start = 0;
        while (start < items.size()) {
            int end = start;
            boolean labelled = false;
            while (end < items.size() && mayBeMember(items.get(end), labelled)) {
                labelled |= items.get(end).is(Item.Role.ACCESS_LABEL);
                end++;
            }
            List<Item> run = items.subList(start, end);
            if (run.stream().anyMatch(this::mustBeMember)) {
                wrap(run, defined);
            }
            start = end + 1;
        }
    }

    private boolean isMain(Item item) {
        return item.is(Item.Role.FUNCTION) && code.is(item.parameters() - 1, "main");
    }

    private boolean mayBeMember(Item item, boolean labelled) {
        if (isMain(item) || isQualified(item)) {
            return false;
        }
        return switch (item.role()) {
            case ACCESS_LABEL, FILLER, VARIABLE, FUNCTION -> true;
            case DECLARATION ->
                item.parameters() != Brackets.NONE || (labelled && !code.is(item.first() + 1, "namespace"));
            case OUTER -> item.parameters() != Brackets.NONE;
            case STATEMENT -> isConstructorDeclaration(item, labelled);
        };
    }

    private boolean isConstructorDeclaration(Item item, boolean labelled) {
        return item.lacksType()
                && code.isName(item.first())
                && !code.isMacroLike(item.first())
                && (code.startsDeclaration(item.parameters() + 1) || (labelled && code.is(item.parameters() + 1, ")")));
    }

    private boolean isQualified(Item item) {
        int name = nameOf(item);
        return code.is(name - 1, "::") || (code.is(name - 1, "~") && code.is(name - 2, "::"));
    }

    private int nameOf(Item item) {
        return IntStream.range(item.first(), item.parameters())
                .filter(at -> code.is(at, "operator"))
                .findFirst()
                .orElse(item.parameters() - 1);
    }

    private boolean mustBeMember(Item item) {
        if (item.is(Item.Role.ACCESS_LABEL) || code.is(item.first(), "virtual", "friend", "mutable", "~")) {
            return true;
        }
        if (item.parameters() == Brackets.NONE || code.is(item.first(), "typedef", "using")) {
            return false;
        }
        int name = nameOf(item);
        int after = code.next(item.parameters());
        return code.is(after, "const", "override", "final", ":", "&", "&&")
                || (code.is(after, "noexcept") && code.is(after + 1, "override", "final", ":"))
                || (code.is(name, "operator") && (name == item.first() || code.is(name + 1, "=", "(", "[", "->")))
                || (code.is(item.first(), "explicit") && !code.is(after, "->"))
                || (item.lacksType() && isConstructorName(name) && !code.is(after, "->"));
    }

    private boolean isConstructorName(int name) {
        return code.isName(name)
                && !code.isMacroLike(name)
                && Character.isUpperCase(code.image(name).charAt(0));
    }

    private void wrap(List<Item> members, Set<String> defined) {
        int first = members.get(0).first();
        int last = members.get(members.size() - 1).last();
        Optional<String> name = members.stream()
                .flatMap(member -> classNamedBy(member).stream())
                .findFirst()
                .filter(defined::add);
        // One character early, because CDT only finds a name that ends before its use begins.
        int offset = code.token(first).getOffset() - 1;
        String head = "struct " + name.orElse(MadeUp.nameAt(code.token(first))) + " : " + MadeUp.TYPE + " {";
        edits.insertBefore(first, MadeUp.tokens(head, offset, offset));
        edits.insertAfter(last, "} ;");
        members.stream()
                .filter(member -> member.is(Item.Role.FILLER) && code.isMadeUp(member.first()))
                .forEach(filler -> edits.remove(filler.first(), filler.last()));
        assume(
                first,
                last,
                "This is read as a part of a class"
                        + name.map(n -> " named " + n).orElse("") + " that is not shown.");
    }

    private Optional<String> classNamedBy(Item member) {
        int name = nameOf(member);
        if (code.is(name, "operator")) {
            boolean isAssignment = code.is(name + 1, "=") && code.is(name - 1, "&") && code.isName(name - 2);
            return isAssignment ? Optional.of(code.image(name - 2)) : Optional.empty();
        }
        boolean isSpecial = name == member.first() || code.is(name - 1, "~", "explicit");
        return code.isName(name) && isSpecial ? Optional.of(code.image(name)) : Optional.empty();
    }
}
