package dev.cgloss.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceDecoderTest {
    private static final String CODE = "int größe = 1; // “€”\r\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeIsReadWithOrWithoutAMark(String encoding) {
        Charset charset = Charset.forName(encoding);
        for (String code : List.of(CODE, "int 𝑥; // 変数の宣言です", "x")) {
            assertThat(SourceDecoder.decode(code.getBytes(charset))).isEqualTo(code);
            assertThat(SourceDecoder.decode(("\ufeff" + code).getBytes(charset)))
                    .isEqualTo(code);
        }
    }

    @Test
    void whatIsNotUnicodeIsWindows1252() {
        assertThat(SourceDecoder.decode(CODE.getBytes(Charset.forName("windows-1252"))))
                .isEqualTo(CODE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "ab", "int a;\n\f\u001a", "int a;\0"})
    void oddButHarmlessTextIsKept(String text) {
        assertThat(SourceDecoder.decode(text.getBytes(StandardCharsets.UTF_8))).isEqualTo(text);
    }

    static Stream<byte[]> binaries() throws IOException {
        byte[] noise = new byte[2000];
        new Random(1).nextBytes(noise);
        try (var compiled = SourceDecoder.class.getResourceAsStream("SourceDecoder.class")) {
            return Stream.of(
                    noise,
                    compiled.readAllBytes(),
                    new byte[64],
                    new byte[] {0, 1, 2, 3, 0, 4, 0, 5},
                    "\u0089PNG\r\n\u001a\n\0\0\0\rIHDR".getBytes(StandardCharsets.ISO_8859_1),
                    "%PDF-1.7\n1 0 obj".getBytes(StandardCharsets.US_ASCII));
        }
    }

    @ParameterizedTest
    @MethodSource("binaries")
    void aBinaryFileIsRefusedAsSuch(byte[] bytes) {
        assertThatThrownBy(() -> SourceDecoder.decode(bytes))
                .isInstanceOfSatisfying(
                        RefusedInputException.class,
                        refusal -> assertThat(refusal.reason()).isEqualTo(RefusedInputException.Reason.BAD_VALUE))
                .hasMessageContaining("binary file");
    }

    @Test
    void aStrayByteInUtf8CostsOnlyItself() {
        byte[] bytes = "int größe; // x".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 1] = (byte) 0xe9;

        assertThat(SourceDecoder.decode(bytes)).isEqualTo("int größe; // \ufffd");
    }
}
