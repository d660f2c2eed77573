package dev.cgloss.semantics;

import org.eclipse.cdt.core.dom.ast.IBasicType;
import org.eclipse.cdt.core.dom.ast.IBasicType.Kind;
import org.eclipse.cdt.core.dom.ast.IType;
import org.eclipse.cdt.internal.core.dom.parser.IntegralValue;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPArrayType;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPBasicType;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPFunctionType;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPPointerToMemberType;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPPointerType;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPQualifierType;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPReferenceType;

/** Turns a {@linkplain Type#isKnown known} {@link Type} back into one of CDT's, to hand it to template deduction. */
final class TypeWriter {
    private TypeWriter() {}

    static IType write(Type type) {
        Shape shape = type.shape();
        if (type.isPointer()) {
            return new CPPPointerType(write(type.pointee()), type.isConst(), type.isVolatile(), false);
        } else if (shape instanceof Shape.MemberPointer pointer) {
            return new CPPPointerToMemberType(
                    write(pointer.member()), write(pointer.owner()), type.isConst(), type.isVolatile(), false);
        } else if (type.isReference()) {
            return new CPPReferenceType(write(type.withoutReference()), type.isRvalueReference());
        } else if (type.isArray()) {
            return new CPPArrayType(
                    write(type.element()),
                    type.bound().isPresent() ? IntegralValue.create(type.bound().getAsLong()) : null);
        } else if (shape instanceof Shape.Function function) {
            String suffix = function.suffix();
            return new CPPFunctionType(
                    write(function.result()),
                    function.parameters().stream().map(TypeWriter::write).toArray(IType[]::new),
                    null,
                    suffix.contains("const"),
                    suffix.contains("volatile"),
                    suffix.contains("&"),
                    suffix.contains("&&"),
                    function.isVariadic());
        }
        IType plain = shape instanceof Shape.Enumeration enumeration
                ? enumeration.binding()
                : shape instanceof Builtin builtin
                        ? basic(builtin)
                        : type.composite().orElseThrow();
        return type.isConst() || type.isVolatile()
                ? new CPPQualifierType(plain, type.isConst(), type.isVolatile())
                : plain;
    }

    private static IType basic(Builtin builtin) {
        Kind kind = switch (builtin) {
            case VOID -> Kind.eVoid;
            case NULLPTR -> Kind.eNullPtr;
            case BOOL -> Kind.eBoolean;
            case CHAR, SIGNED_CHAR, UNSIGNED_CHAR -> Kind.eChar;
            case CHAR8 -> Kind.eChar8;
            case CHAR16 -> Kind.eChar16;
            case CHAR32 -> Kind.eChar32;
            case WCHAR -> Kind.eWChar;
            case INT128, UNSIGNED_INT128 -> Kind.eInt128;
            case FLOAT -> Kind.eFloat;
            case DOUBLE, LONG_DOUBLE -> Kind.eDouble;
            default -> Kind.eInt;
        };
        int size = switch (builtin) {
            case SHORT, UNSIGNED_SHORT -> IBasicType.IS_SHORT;
            case LONG, UNSIGNED_LONG, LONG_DOUBLE -> IBasicType.IS_LONG;
            case LONG_LONG, UNSIGNED_LONG_LONG -> IBasicType.IS_LONG_LONG;
            default -> 0;
        };
        int sign = builtin == Builtin.SIGNED_CHAR
                ? IBasicType.IS_SIGNED
                : builtin.toString().startsWith("unsigned") ? IBasicType.IS_UNSIGNED : 0;
        return new CPPBasicType(kind, size | sign);
    }
}
