package dev.cgloss.semantics;

import dev.cgloss.parse.syntax.FixedEnumeration;
import dev.cgloss.source.Target;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTEnumerationSpecifier;
import org.eclipse.cdt.core.dom.ast.IEnumeration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPEnumeration;

/** The sizes and alignments of numbers, pointers and enums. */
record ScalarFootprints(Semantics semantics, LayoutAttributes attributes) {
    /** The library's typedefs whose size follows from the target alone, whichever C library is in use. */
    private static final Pattern PORTABLE_TYPEDEF = Pattern.compile(
            "(std::)?(u?int(_least)?[0-9]+|u?int(ptr|max)|s?size|ptrdiff|wchar|char[0-9]+|nullptr)_t|bool");

    Optional<Footprint> of(Type type) {
        Target target = semantics.target();
        long pointer = target.pointerSize();
        if (type.alias() != null && !PORTABLE_TYPEDEF.matcher(type.alias()).matches()) {
            return Optional.empty();
        } else if (type.isPointer()) {
            return Optional.of(new Footprint(pointer, pointer));
        } else if (type.shape() instanceof Shape.MemberPointer member) {
            // Microsoft's depends on how the class inherits.
            return target == Target.X86_64_WINDOWS || member.member().isOpaque()
                    ? Optional.empty()
                    : Optional.of(new Footprint(member.member().isFunction() ? 2 * pointer : pointer, pointer));
        } else if (type.shape() instanceof Shape.Enumeration enumeration) {
            return ofEnum(enumeration.binding());
        }
        return type.builtin().flatMap(this::of);
    }

    private Optional<Footprint> of(Builtin builtin) {
        Target target = semantics.target();
        long size = builtin.size(target);
        boolean isWide = builtin == Builtin.INT128 || builtin == Builtin.UNSIGNED_INT128;
        if (builtin == Builtin.VOID || (isWide && target.pointerSize() < 8)) {
            return Optional.empty();
        }
        return Optional.of(new Footprint(size, target == Target.I386_LINUX ? Math.min(size, 4) : size));
    }

    private Optional<Footprint> ofEnum(IEnumeration enumeration) {
        IASTEnumerationSpecifier body = Declarations.definitionNode(Declarations.pattern(enumeration))
                .flatMap(name -> Nodes.enclosing(name, IASTEnumerationSpecifier.class))
                .orElse(null);
        if (body == null || !attributes.ofBody(body).isNone()) {
            return Optional.empty();
        } else if (body instanceof FixedEnumeration fixed) {
            return of(semantics.declarations().typeOf(fixed.underlyingType()));
        } else if (enumeration instanceof ICPPEnumeration cpp && cpp.getFixedType() != null) {
            return of(semantics.types().read(cpp.getFixedType()));
        } else if ((enumeration instanceof ICPPEnumeration cpp && cpp.isScoped())
                || semantics.target() == Target.X86_64_WINDOWS) {
            return of(Builtin.INT);
        }
        List<Optional<BigInteger>> values = Arrays.stream(enumeration.getEnumerators())
                .map(semantics.constants()::valueOf)
                .toList();
        if (!semantics.paste().contains(body) || values.contains(Optional.<BigInteger>empty())) {
            return Optional.empty();
        }
        return Stream.of(Builtin.INT, Builtin.UNSIGNED_INT, Builtin.LONG_LONG, Builtin.UNSIGNED_LONG_LONG)
                .filter(integer ->
                        values.stream().allMatch(value -> integer.canHold(value.orElseThrow(), semantics.target())))
                .findFirst()
                .flatMap(this::of);
    }
}
