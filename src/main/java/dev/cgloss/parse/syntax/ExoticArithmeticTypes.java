package dev.cgloss.parse.syntax;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.cdt.core.parser.IToken;

/** {@code _BitInt(7)} and {@code _Float16}, which CDT's types cannot express. {@link Modifiers} reads on. */
final class ExoticArithmeticTypes implements Rule {
    static final Set<String> FLOATS =
            Set.of("_Float16", "_Float32", "_Float32x", "_Float64", "_Float64x", "_Float128", "__fp16", "__bf16");

    @Override
    public Set<String> triggers() {
        return Stream.concat(FLOATS.stream(), Stream.of("_BitInt")).collect(Collectors.toSet());
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        boolean integer = code.is(at, "_BitInt");
        int end = integer ? code.parenthesesEnd(at + 1) : at;
        if (end != Code.NONE && !code.is(at - 1, "float", "double")) {
            rewrite.retype(at, Marker.MODIFIER);
            rewrite.insertAfter(end, integer ? IToken.t_int : IToken.t_float, integer ? "int" : "float");
            rewrite.noteUnknown(integer ? Construct.BIT_INT : Construct.GNU_FLOAT, at, end);
        }
    }
}
