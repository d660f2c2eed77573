package dev.cgloss.parse.syntax;

import dev.cgloss.source.Standard;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the paste's words are, as far as its tokens tell: its own names, concepts or enumerations. */
final class Vocabulary {
    private static final Set<String> TYPE_WORDS =
            Set.of(ReservedWords.typeWordsAnd("struct", "union", "enum", "class", "namespace"));
    private static final Set<String> STANDARD_CONCEPTS = Set.of(("same_as derived_from convertible_to "
                    + "common_reference_with common_with integral signed_integral unsigned_integral floating_point "
                    + "assignable_from swappable swappable_with destructible constructible_from default_initializable "
                    + "move_constructible copy_constructible equality_comparable equality_comparable_with "
                    + "totally_ordered totally_ordered_with three_way_comparable three_way_comparable_with movable "
                    + "copyable semiregular regular invocable regular_invocable predicate relation "
                    + "equivalence_relation strict_weak_order indirectly_readable indirectly_writable "
                    + "weakly_incrementable incrementable input_or_output_iterator sentinel_for sized_sentinel_for "
                    + "input_iterator output_iterator forward_iterator bidirectional_iterator random_access_iterator "
                    + "contiguous_iterator indirectly_unary_invocable indirect_unary_predicate "
                    + "indirect_binary_predicate indirect_strict_weak_order permutable sortable range borrowed_range "
                    + "sized_range view input_range output_range forward_range bidirectional_range random_access_range "
                    + "contiguous_range common_range viewable_range constant_range formattable "
                    + "uniform_random_bit_generator")
            .split(" ", -1));

    private final Code code;
    private final Standard standard;
    private final Map<String, Boolean> names = new HashMap<>();
    private final Map<String, Boolean> types = new HashMap<>();
    private final Map<String, Boolean> concepts = new HashMap<>();
    private final Map<String, List<Integer>> enumerations = new HashMap<>();

    Vocabulary(Code code, Standard standard) {
        this.code = code;
        this.standard = standard;
    }

    /** Whether the paste declares a word that a later standard made a keyword. */
    boolean isOwnName(String word) {
        return names.computeIfAbsent(word, w -> code.placesOf(w).stream().anyMatch(this::standsAsName));
    }

    private boolean standsAsName(int at) {
        if (code.is(at - 1, ".", "::") || (code.is(at - 1, "->") && !code.is(at + 1, "(", "{"))) {
            return !code.is(at, "bool", "char16_t", "char32_t");
        }
        if (code.is(at - 1, "struct", "union", "enum", "class", "namespace")) {
            return !code.is(at + 1, "(");
        }
        if (code.is(at - 1, "{", ",") && opensEnumeration(code.enclosing(at))) {
            return true;
        }
        if (code.is(at + 1, "(")) {
            return (endsType(at - 1) || code.is(at - 1, "*")) && canNameFunction(at);
        }
        boolean afterDeclaratorPart =
                code.is(at - 1, "*", "&", "}") && !code.is(at, "noexcept", "true", "false", "co_return");
        return (endsType(at - 1) || afterDeclaratorPart || continuesDeclaration(at))
                && code.is(at + 1, "=", ";", ",", ")", "[")
                && !code.is(at + 2, "[");
    }

    private boolean endsType(int at) {
        return TYPE_WORDS.contains(code.image(at))
                || (code.isIdentifier(at) && !code.is(at, "requires", "co_return", "co_yield", "co_await"));
    }

    /** Whether the word follows the like of {@code int a, b,} outside a parameter list. */
    private boolean continuesDeclaration(int at) {
        int first = at;
        while (code.is(first - 1, ",") && first > at - Code.REACH) {
            first -= 2;
        }
        return first < at && TYPE_WORDS.contains(code.image(first - 1)) && !code.is(code.enclosing(at), "(");
    }

    /** Rules out {@code int alignas(8) x}, {@code n * alignof(T)} and {@code -> T requires (…)}. */
    private boolean canNameFunction(int at) {
        if (code.is(at, "requires")) {
            return standard.before(Standard.CPP20) && !code.is(at - 2, "->");
        }
        return code.is(at, "concept", "restrict", "inline", "constexpr")
                || (code.is(at, "alignof", "static_assert", "typeof") && TYPE_WORDS.contains(code.image(at - 1)));
    }

    private boolean opensEnumeration(int brace) {
        return code.is(brace, "{") && (code.is(brace - 1, "enum") || code.is(brace - 2, "enum"));
    }

    /** Whether the identifier, with the qualifiers before it, names a concept of the paste or of the library. */
    boolean isConcept(int at) {
        String word = code.image(at);
        if (concepts.computeIfAbsent(word, w -> code.placesOf(w).stream().anyMatch(p -> code.is(p - 1, "concept")))) {
            return true;
        }
        return STANDARD_CONCEPTS.contains(word) && (code.is(at - 2, "std", "ranges") || !isOwnType(word));
    }

    boolean isOwnType(String word) {
        return types.computeIfAbsent(
                word,
                w -> code.placesOf(w).stream()
                        .anyMatch(at -> code.is(at - 1, "struct", "class", "union", "enum", "using", "typename")
                                || code.is(at + 1, ";")));
    }

    /** The indexes of the enumerators' names; none if the paste does not define exactly one such enumeration. */
    List<Integer> enumeratorsOf(String enumeration) {
        return enumerations.computeIfAbsent(enumeration, name -> {
            List<Integer> bodies = code.placesOf(name).stream()
                    .filter(at ->
                            code.is(at - 1, "enum") || (code.is(at - 2, "enum") && code.is(at - 1, "class", "struct")))
                    .filter(at -> code.is(at + 1, "{", ":"))
                    .map(at -> code.find(at, "{"))
                    .filter(brace -> code.partner(brace) != Code.NONE)
                    .toList();
            List<Integer> found = new ArrayList<>();
            if (bodies.size() == 1) {
                for (int at = bodies.get(0) + 1; at < code.partner(bodies.get(0)); at = code.after(at)) {
                    if (code.isIdentifier(at) && code.is(at - 1, "{", ",")) {
                        found.add(at);
                    }
                }
            }
            return found;
        });
    }
}
