package dev.cgloss.source;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A platform, with the sizes in bytes that its ABI chooses for itself. */
public enum Target {
    X86_64_LINUX("x86_64-linux", "x86-64 Linux", 8, 8, 16, 4),
    X86_64_WINDOWS("x86_64-windows", "x86-64 Windows", 8, 4, 8, 2),
    I386_LINUX("i386-linux", "32-bit x86 Linux", 4, 4, 12, 4),
    AARCH64_LINUX("aarch64-linux", "64-bit Arm Linux", 8, 8, 16, 4),
    ARM_NONE_EABI("arm-none-eabi", "32-bit bare-metal Arm", 4, 4, 8, 4);

    public static final Target DEFAULT = X86_64_LINUX;

    private final String id;
    private final String label;
    private final int pointerSize;
    private final int longSize;
    private final int longDoubleSize;
    private final int wideCharSize;

    Target(String id, String label, int pointerSize, int longSize, int longDoubleSize, int wideCharSize) {
        this.id = id;
        this.label = label;
        this.pointerSize = pointerSize;
        this.longSize = longSize;
        this.longDoubleSize = longDoubleSize;
        this.wideCharSize = wideCharSize;
    }

    public static Target parse(@Nullable String spelling) {
        if (spelling == null || spelling.isBlank()) {
            return DEFAULT;
        }
        for (Target target : values()) {
            if (target.id.equalsIgnoreCase(spelling.strip())) {
                return target;
            }
        }
        String known = Arrays.stream(values()).map(Target::id).collect(Collectors.joining(", "));
        throw RefusedInputException.unknownValue("target", spelling, known);
    }

    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    public int pointerSize() {
        return pointerSize;
    }

    public int longSize() {
        return longSize;
    }

    public int longDoubleSize() {
        return longDoubleSize;
    }

    public int wideCharSize() {
        return wideCharSize;
    }

    public boolean isArm() {
        return this == AARCH64_LINUX || this == ARM_NONE_EABI;
    }

    public boolean isCharSigned() {
        return !isArm();
    }

    public boolean isWideCharSigned() {
        return this == X86_64_LINUX || this == I386_LINUX;
    }

    @Override
    public String toString() {
        return id;
    }
}
