package dev.cgloss.topics.templates;

import dev.cgloss.source.Standard;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A template of {@code <type_traits>}.
 *
 * @param phrase the one on the type-trait page that says what it does
 * @param arity how many of its arguments that phrase names
 */
record Trait(String phrase, int arity, Standard since) {
    private static final Map<String, Trait> ALL = new HashMap<>();

    static {
        described(Standard.CPP11, 1, """
                is_void is_integral is_floating_point is_arithmetic is_array is_enum is_union is_class is_function
                is_pointer is_reference is_lvalue_reference is_rvalue_reference is_const is_signed is_unsigned is_empty
                is_polymorphic is_abstract is_trivially_copyable is_default_constructible is_copy_constructible
                is_move_constructible is_nothrow_move_constructible remove_const remove_cv remove_reference
                remove_pointer remove_extent add_const add_pointer make_signed make_unsigned decay underlying_type
                enable_if""");
        described(Standard.CPP11, 2, "is_same is_base_of is_convertible");
        described(Standard.CPP11, 3, "conditional");
        described(Standard.CPP20, 1, "remove_cvref type_identity");
        grouped("question", Standard.CPP11, """
                is_member_pointer is_member_object_pointer is_member_function_pointer is_fundamental is_object is_scalar
                is_compound is_volatile is_trivial is_standard_layout is_pod is_literal_type has_virtual_destructor""");
        for (String manner : List.of("is_", "is_trivially_", "is_nothrow_")) {
            Stream.of("constructible", "assignable")
                    .flatMap(able -> Stream.of(able, "copy_" + able, "move_" + able))
                    .forEach(operation -> grouped("question", Standard.CPP11, manner + operation));
            grouped("question", Standard.CPP11, manner + "default_constructible " + manner + "destructible");
        }
        grouped("question", Standard.CPP14, "is_null_pointer is_final");
        grouped("question", Standard.CPP17, """
                is_aggregate is_swappable is_swappable_with is_nothrow_swappable is_nothrow_swappable_with is_invocable
                is_invocable_r is_nothrow_invocable is_nothrow_invocable_r has_unique_object_representations""");
        grouped("question", Standard.CPP20, "is_bounded_array is_unbounded_array is_nothrow_convertible");
        grouped("question", Standard.CPP23, "is_scoped_enum");
        grouped("logic", Standard.CPP17, "conjunction disjunction negation");
        grouped("number", Standard.CPP11, "rank extent alignment_of");
        grouped("call-result", Standard.CPP11, "result_of");
        grouped("call-result", Standard.CPP17, "invoke_result");
        grouped("common-type", Standard.CPP11, "common_type");
        grouped("transformation", Standard.CPP11, """
                remove_volatile remove_all_extents add_volatile add_cv add_lvalue_reference add_rvalue_reference
                aligned_storage aligned_union""");
        grouped("transformation", Standard.CPP20, "common_reference unwrap_reference unwrap_ref_decay");
    }

    private static void described(Standard since, int arity, String names) {
        split(names).forEach(name -> ALL.put(name, new Trait(name.replace('_', '-'), arity, since)));
    }

    private static void grouped(String phrase, Standard since, String names) {
        split(names).forEach(name -> ALL.putIfAbsent(name, new Trait(phrase, 0, since)));
    }

    private static Stream<String> split(String names) {
        return names.lines().flatMap(line -> Arrays.stream(line.split(" ", -1))).filter(name -> !name.isEmpty());
    }

    /** By the name of its class, without {@code _t} or {@code _v}. */
    static Optional<Trait> named(String name) {
        return Optional.ofNullable(ALL.get(name));
    }

    static Set<String> names() {
        return Set.copyOf(ALL.keySet());
    }
}
