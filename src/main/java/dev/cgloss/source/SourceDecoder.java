package dev.cgloss.source;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns the bytes of a saved file into text, without its byte order mark. */
public final class SourceDecoder {
    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final String BYTE_ORDER_MARK = "\ufeff";

    /** UTF-32 comes first, because its little-endian mark begins with that of UTF-16. */
    private static final List<Charset> WIDE =
            List.of(UTF_32LE, UTF_32BE, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE);

    private static final List<String> BINARY_SIGNATURES = List.of("%PDF-", "PK\3\4", "\177ELF", "!<arch>\n");
    private static final int TEXT_CHARACTERS_PER_CONTROL = 50;

    private SourceDecoder() {}

    /** Refuses bytes that are not text. */
    public static String decode(byte[] bytes) {
        String text = marked(bytes)
                .or(() -> unmarkedWide(bytes))
                .or(() -> mostlyUtf8(bytes))
                .orElseGet(() -> new String(bytes, WINDOWS_1252));
        if (isBinary(text)) {
            throw new RefusedInputException(
                    RefusedInputException.Reason.BAD_VALUE,
                    "This is a binary file, not source code. Send the .c, .cpp or .h file as plain text.");
        }
        return text;
    }

    private static Optional<String> marked(byte[] bytes) {
        for (Charset charset :
                Stream.concat(WIDE.stream(), Stream.of(StandardCharsets.UTF_8)).toList()) {
            byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return Optional.of(new String(bytes, mark.length, bytes.length - mark.length, charset));
            }
        }
        return Optional.empty();
    }

    /** Source code is largely ASCII, which a wide encoding pads with zeros; read with the wrong one, hardly any is. */
    private static Optional<String> unmarkedWide(byte[] bytes) {
        return WIDE.stream()
                .flatMap(charset -> strictly(bytes, charset).stream())
                .filter(text -> text.indexOf('\0') < 0 && asciiCount(text) * 5 > text.length())
                .max(Comparator.comparingLong(SourceDecoder::asciiCount));
    }

    /** One stray byte must not garble every other letter; Windows-1252 hardly ever forms valid UTF-8 by chance. */
    private static Optional<String> mostlyUtf8(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        long stray = text.chars().filter(c -> c == '\ufffd').count();
        long sound = text.length() - asciiCount(text) - stray;
        return sound > stray ? Optional.of(text) : strictly(bytes, StandardCharsets.UTF_8);
    }

    private static long asciiCount(String text) {
        return text.chars().filter(c -> c < 0x80).count();
    }

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException notThisEncoding) {
            return Optional.empty();
        }
    }

    /** A stray control character is allowed for: old editors end a file with one, and terminals colour text with them. */
    private static boolean isBinary(String text) {
        long controls = text.chars()
                .filter(c -> c < ' ' && !Character.isWhitespace(c) && c != '\u001b')
                .count();
        int zero = text.indexOf('\0');
        return (zero >= 0 && zero < text.length() - 1)
                || controls > 1 + text.length() / TEXT_CHARACTERS_PER_CONTROL
                || BINARY_SIGNATURES.stream().anyMatch(text::startsWith);
    }
}
