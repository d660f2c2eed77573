package dev.cgloss.parse;

import dev.cgloss.source.Standard;
import dev.cgloss.source.Target;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The macros that a compiler defines by itself for a standard and a target. */
final class PredefinedMacros {
    private static final String THREE_WAY_COMPARISON = "__cpp_impl_three_way_comparison";

    private PredefinedMacros() {}

    static Map<String, String> of(Standard standard, Target target) {
        Map<String, String> macros = new HashMap<>();
        macros.put("__GNUC__", "12");
        macros.put("__GNUC_MINOR__", "2");
        macros.put("__GNUC_PATCHLEVEL__", "0");
        macros.put("__VERSION__", "\"12.2.0\"");
        macros.put("__STDC_HOSTED__", "1");
        macros.put("__ORDER_LITTLE_ENDIAN__", "1234");
        macros.put("__ORDER_BIG_ENDIAN__", "4321");
        macros.put("__BYTE_ORDER__", "__ORDER_LITTLE_ENDIAN__");
        List<String> orders = List.of("RELAXED", "CONSUME", "ACQUIRE", "RELEASE", "ACQ_REL", "SEQ_CST");
        orders.forEach(order -> macros.put("__ATOMIC_" + order, String.valueOf(orders.indexOf(order))));
        addVersion(macros, standard);
        addSizes(macros, target);
        addPlatform(macros, target);
        IntegerMacros.add(macros, target);
        FeatureMacros.add(macros, standard);
        if (standard.isCpp()) {
            // CDT reads <=> only if this is defined at the start.
            macros.put(THREE_WAY_COMPARISON, "201907L");
        }
        return macros;
    }

    /** Directives that remove what CDT defines, or must be given, but the standard does not have. */
    static String undefinitions(Standard standard) {
        if (standard == Standard.C89) {
            return "#undef __STDC_VERSION__\n";
        }
        return standard.before(Standard.CPP20) ? "#undef " + THREE_WAY_COMPARISON + "\n" : "";
    }

    private static void addVersion(Map<String, String> macros, Standard standard) {
        String version = switch (standard) {
            case C89 -> "";
            case C99 -> "199901L";
            case C11 -> "201112L";
            case C17 -> "201710L";
            case C23 -> "202311L";
            case CPP98 -> "199711L";
            case CPP11 -> "201103L";
            case CPP14 -> "201402L";
            case CPP17 -> "201703L";
            case CPP20 -> "202002L";
            case CPP23 -> "202302L";
        };
        if (!version.isEmpty()) {
            macros.put(standard.isCpp() ? "__cplusplus" : "__STDC_VERSION__", version);
        }
    }

    private static void addSizes(Map<String, String> macros, Target target) {
        macros.put("__CHAR_BIT__", "8");
        macros.put("__SIZEOF_SHORT__", "2");
        macros.put("__SIZEOF_INT__", "4");
        macros.put("__SIZEOF_LONG__", String.valueOf(target.longSize()));
        macros.put("__SIZEOF_LONG_LONG__", "8");
        macros.put("__SIZEOF_FLOAT__", "4");
        macros.put("__SIZEOF_DOUBLE__", "8");
        macros.put("__SIZEOF_LONG_DOUBLE__", String.valueOf(target.longDoubleSize()));
        macros.put("__SIZEOF_POINTER__", String.valueOf(target.pointerSize()));
        macros.put("__SIZEOF_SIZE_T__", String.valueOf(target.pointerSize()));
        macros.put("__SIZEOF_WCHAR_T__", String.valueOf(target.wideCharSize()));
        macros.put("__BIGGEST_ALIGNMENT__", target == Target.ARM_NONE_EABI ? "8" : "16");
        if (!target.isCharSigned()) {
            macros.put("__CHAR_UNSIGNED__", "1");
        }
    }

    private static void addPlatform(Map<String, String> macros, Target target) {
        String flags = switch (target) {
            case X86_64_LINUX -> "__x86_64__ __linux__ __unix__ __LP64__";
            case X86_64_WINDOWS -> "__x86_64__ _WIN32 _WIN64";
            case I386_LINUX -> "__i386__ __linux__ __unix__ __ILP32__";
            case AARCH64_LINUX -> "__aarch64__ __linux__ __unix__ __LP64__";
            case ARM_NONE_EABI -> "__arm__ __ARM_EABI__ __ILP32__";
        };
        for (String flag : flags.split(" ", -1)) {
            macros.put(flag, "1");
        }
    }
}
