package dev.cgloss.parse.library;

import dev.cgloss.parse.library.Declaration.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What follows for a class of the model from its special members, its bases and its data. */
record ClassShape(Model model, Declaration type) {
    private static final Set<String> COPIED_ONLY_IN_SOME_WAYS =
            Set.of("auto_ptr", "enable_shared_from_this", "basic_streambuf");
    private static final Set<String> GCC_ADDS_DEFAULT_CONSTRUCTOR = Set.of("system_error", "ostreambuf_iterator");

    /** Conditions about the real class, which they call {@code Self}. */
    List<String> conditions() {
        List<String> conditions = new ArrayList<>();
        boolean isCopyable = !anyPart(member -> isCopyOrMove(member) && member.text.endsWith("= delete;"));
        if (!COPIED_ONLY_IN_SOME_WAYS.contains(type.name())) {
            addCopying(isCopyable, conditions);
        }
        addConstruction(conditions);
        return conditions;
    }

    private void addCopying(boolean isCopyable, List<String> conditions) {
        conditions.add("std::is_abstract<Self>::value || std::is_copy_constructible<Self>::value == " + isCopyable);
        // An adaptor is as trivial as the container that it holds.
        if (isCopyable && !type.text.contains("class Container")) {
            conditions.add("std::is_trivially_copyable<Self>::value == " + !anyPart(ClassShape::isNotTrivial));
        }
    }

    private void addConstruction(List<String> conditions) {
        if (members().anyMatch(this::isConstructor)
                || members().anyMatch(member -> member.text.contains("__elements"))) {
            conditions.add("AGGREGATE(Self) == " + members().noneMatch(this::isConstructor));
        }
        if (members().anyMatch(this::isConstructor)
                && !GCC_ADDS_DEFAULT_CONSTRUCTOR.contains(type.name())
                && members()
                        .noneMatch(member ->
                                isConstructor(member) && member.signature().accepts(0))) {
            conditions.add("!std::is_default_constructible<Self>::value");
        }
    }

    private Stream<Declaration> members() {
        return model.available(type.members).stream();
    }

    private boolean isConstructor(Declaration member) {
        return member.name().equals(type.name()) && !member.text.contains("~");
    }

    private boolean anyPart(Predicate<Declaration> test) {
        Stream<Declaration> holders = Stream.concat(
                Stream.of(type),
                members().filter(member -> member.kind() == Kind.VARIABLE && !member.words.is(0, "static")));
        return members().anyMatch(test)
                || (type.text.contains("locale::facet")
                        && test.test(new Declaration(0, type.place, type.standards, "facet(const facet &) = delete;")))
                || holders.flatMap(this::classesHeld).anyMatch(part -> new ClassShape(model, part).anyPart(test));
    }

    private Stream<Declaration> classesHeld(Declaration line) {
        int from = line.equals(type) ? line.nameIndex() + 1 : 0;
        return IntStream.range(from, line.words.size())
                .filter(i -> line.words.isName(i) && !line.words.is(i + 1, "::") && !line.words.is(i + 1, "*"))
                .mapToObj(i -> model.referredTo(line, i))
                .flatMap(List::stream)
                .filter(part -> part.opensClass() && !part.equals(type));
    }

    private static boolean isCopyOrMove(Declaration member) {
        return member.text.matches("(\\w+)( &operator=)?\\((const \\1 &|\\1 &&?)\\).*");
    }

    private static boolean isNotTrivial(Declaration member) {
        return member.words.is(0, "virtual")
                || member.words.is(0, "~")
                || (isCopyOrMove(member) && !member.text.endsWith("= default;"));
    }
}
