package dev.cgloss.parse;

import dev.cgloss.source.Target;
import java.util.Map;

/** gcc's macros for the types and limits of integers: {@code __SIZE_TYPE__}, {@code __INT_MAX__} and the like. */
final class IntegerMacros {
    private record Integral(String name, int bits, String suffix) {}

    private static final Integral CHAR = new Integral("char", 8, "");
    private static final Integral SHORT = new Integral("short", 16, "");
    private static final Integral INT = new Integral("int", 32, "");
    private static final Integral LONG_LONG = new Integral("long long", 64, "LL");

    private IntegerMacros() {}

    static void add(Map<String, String> macros, Target target) {
        Integral plainLong = new Integral("long", 8 * target.longSize(), "L");
        Integral widest = plainLong.bits() == 64 ? plainLong : LONG_LONG;
        Integral pointer = target.pointerSize() == 4 ? INT : widest;
        Map.of("SCHAR", CHAR, "SHRT", SHORT, "INT", INT, "LONG", plainLong, "LONG_LONG", LONG_LONG)
                .forEach((name, type) -> macros.put("__" + name + "_MAX__", max(type, false)));
        Map.of(
                        "INT8", CHAR,
                        "INT16", SHORT,
                        "INT32", target == Target.ARM_NONE_EABI ? plainLong : INT,
                        "INT64", widest,
                        "INTMAX", widest,
                        "INTPTR", pointer)
                .forEach((name, type) -> {
                    define(macros, name, type, false);
                    define(macros, "U" + name, type, true);
                });
        define(macros, "PTRDIFF", pointer, false);
        define(macros, "SIZE", pointer, true);
        define(
                macros,
                "WCHAR",
                target.wideCharSize() == 2 ? SHORT : target == Target.I386_LINUX ? plainLong : INT,
                !target.isWideCharSigned());
        if (target.pointerSize() == 8) {
            macros.put("__SIZEOF_INT128__", "16");
            macros.put("__int128_t", "__int128");
            macros.put("__uint128_t", "unsigned __int128");
        }
    }

    private static void define(Map<String, String> macros, String name, Integral type, boolean unsigned) {
        String sign = unsigned ? "unsigned " : type.equals(CHAR) ? "signed " : "";
        macros.put("__" + name + "_TYPE__", sign + type.name());
        macros.put("__" + name + "_MAX__", max(type, unsigned));
    }

    private static String max(Integral type, boolean unsigned) {
        String digits = Long.toHexString(-1L >>> (64 - type.bits() + (unsigned ? 0 : 1)));
        return "0x" + digits + (unsigned && type.bits() >= INT.bits() ? "U" : "") + type.suffix();
    }
}
