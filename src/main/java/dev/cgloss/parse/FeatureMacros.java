package dev.cgloss.parse;

import dev.cgloss.source.Standard;
import java.util.Map;

/** The macros by which code asks what the language has. */
final class FeatureMacros {
    /** Each name follows {@code __cpp_}. A later standard's value replaces an earlier one. */
    private static final Map<Standard, String> FEATURES = Map.of(
            Standard.CPP98, "exceptions=199711 rtti=199711",
            Standard.CPP11,
                    "alias_templates=200704 attributes=200809 constexpr=200704 decltype=200707 "
                            + "delegating_constructors=200604 inheriting_constructors=201511 initializer_lists=200806 "
                            + "lambdas=200907 nsdmi=200809 range_based_for=200907 raw_strings=200710 "
                            + "ref_qualifiers=200710 rvalue_references=200610 static_assert=200410 "
                            + "unicode_literals=200710 user_defined_literals=200809 variadic_templates=200704",
            Standard.CPP14,
                    "aggregate_nsdmi=201304 binary_literals=201304 constexpr=201304 decltype_auto=201304 "
                            + "generic_lambdas=201304 init_captures=201304 return_type_deduction=201304 "
                            + "sized_deallocation=201309 variable_templates=201304",
            Standard.CPP17,
                    "aggregate_bases=201603 aligned_new=201606 capture_star_this=201603 constexpr=201603 "
                            + "deduction_guides=201703 fold_expressions=201603 guaranteed_copy_elision=201606 "
                            + "if_constexpr=201606 inline_variables=201606 noexcept_function_type=201510 "
                            + "nontype_template_parameter_auto=201606 range_based_for=201603 static_assert=201411 "
                            + "structured_bindings=201606 variadic_using=201611",
            Standard.CPP20,
                    "aggregate_paren_init=201902 char8_t=201811 concepts=202002 conditional_explicit=201806 "
                            + "consteval=201811 constexpr=202002 constexpr_dynamic_alloc=201907 constinit=201907 "
                            + "deduction_guides=201907 designated_initializers=201707 generic_lambdas=201707 "
                            + "impl_coroutine=201902 init_captures=201803 using_enum=201907",
            Standard.CPP23,
                    "auto_cast=202110 constexpr=202211 explicit_this_parameter=202110 if_consteval=202106 "
                            + "multidimensional_subscript=202211 size_t_suffix=202011 static_call_operator=202207");

    private static final String CPP_ATTRIBUTES = "noreturn=200809 deprecated=201309 fallthrough=201603 "
            + "maybe_unused=201603 nodiscard=201907 likely=201803 unlikely=201803 no_unique_address=201803";
    private static final String C_ATTRIBUTES =
            "deprecated=201904 fallthrough=201904 maybe_unused=201904 nodiscard=202003";
    private static final String GNU_ATTRIBUTES = "aligned always_inline cleanup cold const constructor deprecated "
            + "fallthrough format hot malloc noinline nonnull noreturn packed pure unused used visibility "
            + "warn_unused_result weak";

    private FeatureMacros() {}

    static void add(Map<String, String> macros, Standard standard) {
        for (Standard since : Standard.values()) {
            if (standard.atLeast(since) && FEATURES.containsKey(since)) {
                addValues(macros, "__cpp_", FEATURES.get(since), "L");
            }
        }
        // An attribute that is not listed leaves an undefined name, which #if takes for 0.
        macros.put(standard.isCpp() ? "__has_cpp_attribute(name)" : "__has_c_attribute(name)", "$has_##name");
        addValues(macros, "$has_", standard.isCpp() ? CPP_ATTRIBUTES : C_ATTRIBUTES, "");
        macros.put("__has_attribute(name)", "$gnu_##name");
        for (String attribute : GNU_ATTRIBUTES.split(" ", -1)) {
            macros.put("$gnu_" + attribute, "1");
        }
        macros.put("__has_builtin(name)", "1");
    }

    private static void addValues(Map<String, String> macros, String prefix, String pairs, String suffix) {
        for (String pair : pairs.split(" ", -1)) {
            int equals = pair.indexOf('=');
            macros.put(prefix + pair.substring(0, equals), pair.substring(equals + 1) + suffix);
        }
    }
}
