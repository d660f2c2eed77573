package dev.cgloss.parse.syntax;

import static dev.cgloss.source.Standard.C11;
import static dev.cgloss.source.Standard.C23;
import static dev.cgloss.source.Standard.C99;
import static dev.cgloss.source.Standard.CPP11;
import static dev.cgloss.source.Standard.CPP17;
import static dev.cgloss.source.Standard.CPP20;
import static dev.cgloss.source.Standard.CPP23;

import dev.cgloss.source.Language;
import dev.cgloss.source.Standard;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The pieces of syntax that CDT's tree cannot show, each with the C and the C++ standard that introduced it. */
public enum Construct {
    /** {@code [static 4]}, where it is C++ that reads it. C's own tree shows it. */
    STATIC_ARRAY_PARAMETER(C99, null),
    /** {@code [const 4]} or {@code [*]}, where it is C++ that reads it. */
    QUALIFIED_ARRAY_PARAMETER(C99, null),
    /** A braced list that is assigned or passed, where it is C that reads it. C++'s own tree shows it. */
    BRACED_VALUE(null, CPP11),
    ALIGNAS(C11, CPP11),
    /** The tree shows the plain type, for {@code _Atomic(T)} as a {@code typeof}. */
    ATOMIC(C11, null),
    GENERIC_SELECTION(C11, null),
    NORETURN(C11, null),
    STATIC_ASSERT(C11, CPP11),
    THREAD_LOCAL(C11, CPP11),

    C_ATTRIBUTE(C23, null),
    C_AUTO(C23, null),
    C_BOOL(C23, null),
    C_BOOL_LITERAL(C23, null),
    /** The tree shows {@code const}. */
    C_CONSTEXPR(C23, null),
    C_NULLPTR(C23, null),
    C_ENUM_UNDERLYING_TYPE(C23, null),
    BIT_INT(C23, null),
    COMPOUND_LITERAL_STORAGE(C23, null),
    DIGIT_SEPARATOR(C23, Standard.CPP14),
    EMBED(C23, null),
    LABEL_AT_BLOCK_END(C23, CPP23),
    /** The tree shows an empty statement after the label. */
    LABEL_BEFORE_DECLARATION(C23, Standard.CPP98),
    TYPEOF_UNQUAL(C23, null),
    UTF8_CHARACTER(C23, CPP17),

    ATTRIBUTE_USING(null, CPP17),
    /** {@code new auto{x}}. */
    BRACED_NEW_AUTO(null, CPP17),
    USING_LIST(null, CPP17),
    USING_PACK(null, CPP17),

    /** A function with an {@code auto} parameter. The tree shows the template that it stands for. */
    ABBREVIATED_TEMPLATE(null, CPP20),
    /** {@code .x{1}}. */
    BRACED_DESIGNATOR(null, CPP20),
    CO_AWAIT(null, CPP20),
    CO_RETURN(null, CPP20),
    CO_YIELD(null, CPP20),
    /** The tree shows a {@code constexpr bool} variable template. */
    CONCEPT(null, CPP20),
    /** The tree shows {@code constexpr}. */
    CONSTEVAL(null, CPP20),
    CONSTINIT(null, CPP20),
    /** {@code std::integral auto}. */
    CONSTRAINED_AUTO(null, CPP20),
    /** {@code template <std::integral T>}. */
    CONSTRAINED_PARAMETER(null, CPP20),
    /** {@code explicit(true)} or {@code explicit(false)}; the tree shows the outcome. */
    EXPLICIT_LITERAL(null, CPP20),
    /** Any other {@code explicit(…)}; the tree shows a function that is not explicit. */
    EXPLICIT_CONDITIONAL(null, CPP20),
    MODULE(null, CPP20),
    NESTED_INLINE_NAMESPACE(null, CPP20),
    PACK_INIT_CAPTURE(null, CPP20),
    /** The tree shows a block that holds the initializer and the loop. */
    RANGE_FOR_INITIALIZER(null, CPP20),
    REQUIREMENT(null, CPP20),
    REQUIRES_CLAUSE(null, CPP20),
    REQUIRES_EXPRESSION(null, CPP20),
    TEMPLATE_LAMBDA(null, CPP20),
    THREE_WAY_COMPARISON(null, CPP20),
    /** The tree shows a using-declaration for each enumerator. */
    USING_ENUM(null, CPP20),

    /** {@code auto(x)}. */
    DECAY_COPY(null, CPP23),
    EXPLICIT_OBJECT_PARAMETER(null, CPP23),
    IF_CONSTEVAL(null, CPP23),
    IMPORT_STD(null, CPP23),
    LAMBDA_ATTRIBUTE(null, CPP23),
    LAMBDA_WITHOUT_PARENTHESES(null, CPP23),
    MULTIDIMENSIONAL_SUBSCRIPT(null, CPP23),
    SIZE_LITERAL(null, CPP23),
    /** A static lambda, {@code operator()} or {@code operator[]}. */
    STATIC_CALL_OPERATOR(null, CPP23),

    /** {@code __auto_type}. */
    GNU_AUTO_TYPE(null, null),
    /** A built-in that takes a type or that CDT does not declare. */
    GNU_BUILTIN(null, null),
    /** {@code _Float16} and its relatives. */
    GNU_FLOAT(null, null),
    /** {@code __label__}. */
    GNU_LOCAL_LABEL(null, null),
    /** {@code __thread}. */
    GNU_THREAD(null, null),
    /** {@code vector_size(16)} or {@code mode(QI)}. */
    GNU_TYPE_ATTRIBUTE(null, null),
    /** A keyword of the standard being read, which the paste declares as a name: {@code int concept;} in C++20. */
    KEYWORD_AS_NAME(null, null);

    private final @Nullable Standard inC;
    private final @Nullable Standard inCpp;

    Construct(@Nullable Standard inC, @Nullable Standard inCpp) {
        this.inC = inC;
        this.inCpp = inCpp;
    }

    /** Empty if no standard of the language has it. */
    public Optional<Standard> since(Language language) {
        return Optional.ofNullable(language == Language.C ? inC : inCpp);
    }
}
