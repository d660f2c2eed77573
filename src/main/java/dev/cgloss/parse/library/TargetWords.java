package dev.cgloss.parse.library;

import dev.cgloss.source.Target;
import java.util.HashMap;
import java.util.Map;

/** What the model's declarations need to know of a target, beyond the macros that are always predefined. */
final class TargetWords {
    private TargetWords() {}

    /** The replacement of each word that stands for something of the target. */
    static Map<String, String> of(Target target) {
        boolean longIsWide = target.longSize() == 8;
        boolean isWindows = target == Target.X86_64_WINDOWS;
        boolean isBare = target == Target.ARM_NONE_EABI;
        boolean isOld = target == Target.I386_LINUX;
        String int64 = longIsWide ? "long" : "long long";
        String suffix64 = longIsWide ? "L" : "LL";
        String pointerSuffix = target.pointerSize() == 8 ? suffix64 : "";
        Map<String, String> words = new HashMap<>();
        words.put("__INT32", isBare ? "long" : "int");
        words.put("__INT64", int64);
        words.put("__SUFFIX64", suffix64);
        words.put("__FAST16", isWindows ? "short" : longIsWide ? "long" : "int");
        words.put("__FAST32", longIsWide ? "long" : "int");
        words.put("__TIME", isOld ? "long" : int64);
        words.put("__WCHAR", isWindows ? "unsigned short" : isOld ? "long" : target.isArm() ? "unsigned" : "int");
        words.put("__CHAR_MIN", target.isCharSigned() ? "(-128)" : "0");
        words.put("__CHAR_MAX", target.isCharSigned() ? "127" : "255");
        words.put("__LONG_MAX", signedMax(target.longSize()) + "L");
        words.put("__ULONG_MAX", unsignedMax(target.longSize()) + "L");
        words.put("__INT64_MAX", signedMax(8) + suffix64);
        words.put("__UINT64_MAX", unsignedMax(8) + suffix64);
        words.put("__PTRDIFF_MAX", signedMax(target.pointerSize()) + pointerSuffix);
        words.put("__SIZE_MAX", unsignedMax(target.pointerSize()) + pointerSuffix);
        words.put("__PRI32", isBare ? "\"l\"" : "");
        words.put("__PRI64", longIsWide ? "\"l\"" : "\"ll\"");
        words.put("__PRIPTR", isWindows ? "\"ll\"" : longIsWide ? "\"l\"" : "");
        words.put("__RAND_MAX", signedMax(isWindows ? 2 : 4));
        words.put("__CLOCKS_PER_SEC", isWindows ? "1000L" : isBare ? "100L" : "1000000L");
        return words;
    }

    private static String signedMax(int bytes) {
        return Long.toString(Long.MAX_VALUE >>> (64 - 8 * bytes));
    }

    private static String unsignedMax(int bytes) {
        return Long.toUnsignedString(-1L >>> (64 - 8 * bytes)) + "U";
    }
}
