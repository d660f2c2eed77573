package dev.cgloss.parse.library;

import dev.cgloss.parse.library.Declaration.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The declarations that are wanted, with all that they depend on. Of a class, only the members that matter. */
final class Selection {
    /** Members that the language, or a rule about containers, uses without the paste's naming them. */
    private static final Set<String> IMPLICIT = Words.setOf("begin end size get value type value_type key_type "
            + "mapped_type element_type iterator const_iterator operator= operator() operator[] operator* operator-> "
            + "operator++ operator== operator!=");

    private final Model model;
    private final Set<Declaration> loaded = new HashSet<>();
    private final List<Declaration> outermost = new ArrayList<>();
    private final Set<Declaration> additions = new HashSet<>();
    private final Set<String> mentioned = new HashSet<>(IMPLICIT);
    private final Map<String, List<Line>> unmentionedMembers = new HashMap<>();
    private final Set<String> inPaste = new HashSet<>();
    private final Deque<Line> unread = new ArrayDeque<>();

    /** A line with the names of its class's members, which hide those outside. */
    private record Line(Declaration declaration, Set<String> memberNames) {}

    Selection(Model model) {
        this.model = model;
    }

    void want(Declaration declaration) {
        if (declaration.isAddition()) {
            additions.add(declaration);
        } else {
            load(declaration);
        }
    }

    /** The paste has this word, so any member of that name may be used. */
    void mention(String name) {
        inPaste.add(name);
        loadMembers(name);
    }

    private void loadMembers(String name) {
        if (mentioned.add(name)) {
            unmentionedMembers.getOrDefault(name, List.of()).forEach(this::load);
        }
    }

    /** The declarations outside classes, in the model's order. */
    List<Declaration> complete() {
        do {
            while (!unread.isEmpty()) {
                read(unread.remove());
            }
            additions.removeIf(loaded::contains);
            additions.stream().filter(this::addsToWhatIsLoaded).toList().forEach(this::load);
        } while (!unread.isEmpty());
        outermost.sort(Comparator.comparingInt(declaration -> declaration.order));
        return outermost;
    }

    boolean contains(Declaration member) {
        return loaded.contains(member);
    }

    private void load(Declaration declaration) {
        if (loaded.contains(declaration)) {
            return;
        }
        outermost.add(declaration);
        load(new Line(declaration, Set.of()));
        Set<String> memberNames = new HashSet<>();
        for (Declaration member : model.available(declaration.members)) {
            memberNames.add(member.name());
            Line line = new Line(member, memberNames);
            if (mentioned.contains(member.name()) || shapesTheClass(member, declaration)) {
                load(line);
            } else {
                unmentionedMembers
                        .computeIfAbsent(member.name(), name -> new ArrayList<>())
                        .add(line);
            }
        }
    }

    private void load(Line line) {
        if (loaded.add(line.declaration())) {
            unread.add(line);
        }
    }

    private static boolean shapesTheClass(Declaration member, Declaration owner) {
        Words words = member.words;
        return member.kind() == Kind.OTHER
                || member.name().equals(owner.name())
                || (member.kind() == Kind.VARIABLE && !words.is(0, "static"))
                || (member.isOperator() && words.isName(member.nameIndex() + 1))
                || (words.is(0, "virtual") && member.text.endsWith("= 0;"))
                || member.text.endsWith("override;");
    }

    private void read(Line line) {
        Declaration declaration = line.declaration();
        Words words = declaration.words;
        for (int i = 0; i < words.size(); i++) {
            if (words.isName(i)) {
                loadMembers(words.at(i));
                boolean isMember = line.memberNames().contains(words.at(i)) && !words.is(i - 1, "::");
                if (i != declaration.nameIndex() && !isMember) {
                    model.referredTo(declaration, i).forEach(this::want);
                }
            }
        }
    }

    private boolean addsToWhatIsLoaded(Declaration addition) {
        int from = addition.kind() == Kind.FUNCTION ? addition.parametersIndex() : addition.nameIndex() + 1;
        if (addition.isMarked() && addition.kind() == Kind.SPECIALIZATION) {
            return inPaste.contains(addition.words.at(from + 1));
        }
        return IntStream.range(from, addition.words.after(from))
                .filter(addition.words::isName)
                .mapToObj(i -> model.referredTo(addition, i))
                .flatMap(List::stream)
                .filter(needed -> needed.kind() == Kind.TYPE)
                .allMatch(loaded::contains);
    }
}
