package dev.cgloss.semantics;

import dev.cgloss.source.Target;
import java.math.BigInteger;

/** The fundamental types. */
public enum Builtin implements Shape {
    VOID("void"),
    NULLPTR("std::nullptr_t"),
    BOOL("bool"),
    CHAR("char"),
    SIGNED_CHAR("signed char"),
    UNSIGNED_CHAR("unsigned char"),
    CHAR8("char8_t"),
    CHAR16("char16_t"),
    CHAR32("char32_t"),
    WCHAR("wchar_t"),
    SHORT("short"),
    UNSIGNED_SHORT("unsigned short"),
    INT("int"),
    UNSIGNED_INT("unsigned int"),
    LONG("long"),
    UNSIGNED_LONG("unsigned long"),
    LONG_LONG("long long"),
    UNSIGNED_LONG_LONG("unsigned long long"),
    INT128("__int128"),
    UNSIGNED_INT128("unsigned __int128"),
    FLOAT("float"),
    DOUBLE("double"),
    LONG_DOUBLE("long double");

    private final String spelling;

    Builtin(String spelling) {
        this.spelling = spelling;
    }

    public static Builtin sizeType(Target target) {
        return pointerDifference(target).toUnsigned();
    }

    public static Builtin pointerDifference(Target target) {
        return target.pointerSize() == 4 ? INT : target.longSize() == 8 ? LONG : LONG_LONG;
    }

    public Type type() {
        return Type.of(this);
    }

    /** With {@code bool} and the character types. */
    public boolean isInteger() {
        return compareTo(BOOL) >= 0 && compareTo(UNSIGNED_INT128) <= 0;
    }

    public boolean isFloating() {
        return compareTo(FLOAT) >= 0;
    }

    public boolean isCharacter() {
        return compareTo(CHAR) >= 0 && compareTo(WCHAR) <= 0;
    }

    public boolean isSigned(Target target) {
        return switch (this) {
            case CHAR -> target.isCharSigned();
            case WCHAR -> target.isWideCharSigned();
            case SIGNED_CHAR, SHORT, INT, LONG, LONG_LONG, INT128 -> true;
            default -> isFloating();
        };
    }

    /** The unsigned counterpart of a standard integer type; any other type itself. */
    public Builtin toUnsigned() {
        return switch (this) {
            case CHAR, SIGNED_CHAR -> UNSIGNED_CHAR;
            case SHORT -> UNSIGNED_SHORT;
            case INT -> UNSIGNED_INT;
            case LONG -> UNSIGNED_LONG;
            case LONG_LONG -> UNSIGNED_LONG_LONG;
            case INT128 -> UNSIGNED_INT128;
            default -> this;
        };
    }

    /** In bytes; 0 for {@code void}, which has none. */
    public int size(Target target) {
        return switch (this) {
            case VOID -> 0;
            case NULLPTR -> target.pointerSize();
            case BOOL, CHAR, SIGNED_CHAR, UNSIGNED_CHAR, CHAR8 -> 1;
            case SHORT, UNSIGNED_SHORT, CHAR16 -> 2;
            case WCHAR -> target.wideCharSize();
            case INT, UNSIGNED_INT, CHAR32, FLOAT -> 4;
            case LONG, UNSIGNED_LONG -> target.longSize();
            case LONG_LONG, UNSIGNED_LONG_LONG, DOUBLE -> 8;
            case INT128, UNSIGNED_INT128 -> 16;
            case LONG_DOUBLE -> target.longDoubleSize();
        };
    }

    /** The smallest value of an integer type. */
    public BigInteger min(Target target) {
        return isSigned(target) ? max(target).not() : BigInteger.ZERO;
    }

    /** The largest value of an integer type. */
    public BigInteger max(Target target) {
        int valueBits = this == BOOL ? 1 : size(target) * Byte.SIZE - (isSigned(target) ? 1 : 0);
        return BigInteger.ONE.shiftLeft(valueBits).subtract(BigInteger.ONE);
    }

    public boolean canHold(BigInteger value, Target target) {
        return min(target).compareTo(value) <= 0 && value.compareTo(max(target)) <= 0;
    }

    @Override
    public String toString() {
        return spelling;
    }
}
