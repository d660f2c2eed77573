package dev.cgloss.source;

import java.nio.charset.StandardCharsets;

/** Turns the bytes of a saved file into text. */
public final class SourceDecoder {
    private SourceDecoder() {}

    public static String decode(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
