package dev.cgloss.web.api;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.source.Snippet;
import dev.cgloss.web.Client;
import dev.cgloss.web.Client.Reply;
import dev.cgloss.web.ServerTest;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import tools.jackson.databind.JsonNode;

class ExplainApiTest extends ServerTest {
    private static final String EXPLAIN = "/api/v1/explain";

    @Test
    void answersInTheShapeOfTheContract() {
        Reply reply = client.postJson(EXPLAIN, Map.of("code", PASTE, "standard", "C11"));

        assertThat(reply.text("language")).isEqualTo("c");
        assertThat(reply.text("standard")).isEqualTo("c11");
        JsonNode finding = compoundLiteralIn(reply);
        assertThat(finding.get("kind").stringValue()).isEqualTo("note");
        assertThat(finding.get("headline").stringValue()).contains("gadget");
        assertThat(finding.get("range").toString())
                .isEqualTo("{\"startLine\":3,\"startColumn\":24,\"endLine\":3,\"endColumn\":42}");
        assertThat(reply.json().get("unread").isArray()).isTrue();
        assertThat(reply.body()).doesNotContain(":null");
    }

    @ParameterizedTest
    @ValueSource(strings = {Client.FORM, "text/plain", "application/octet-stream", "nonsense"})
    void takesAnyOtherBodyAsTheFileItself(String contentType) {
        Reply reply =
                client.post(EXPLAIN + "?standard=c++17", contentType, PASTE + "int rest = 100 %3 + 1 & 2; // %zz\n");

        assertThat(reply.text("standard")).isEqualTo("c++17");
        assertThat(compoundLiteralIn(reply).at("/range/startColumn").intValue()).isEqualTo(24);
        assertThat(reply.json().get("unread")).isEmpty();
    }

    @Test
    void takesAFileFromAMultipartForm() {
        String form =
                "--b\r\nContent-Disposition: form-data; name=\"f\"; filename=\"a.c\"\r\n\r\n" + PASTE + "\r\n--b--\r\n";

        Reply reply = client.post(EXPLAIN, "multipart/form-data; boundary=b", form);

        assertThat(compoundLiteralIn(reply).at("/range/startLine").intValue()).isEqualTo(3);
    }

    @Test
    void decodesTheBytesOfASavedFileAndRefusesABinaryOne() {
        Reply reply = client.send("POST", EXPLAIN, PASTE.getBytes(UTF_16));

        assertThat(compoundLiteralIn(reply).at("/range/startColumn").intValue()).isEqualTo(24);
        client.send("POST", EXPLAIN, BINARY).assertProblem(400, "binary");
    }

    @Test
    void knowsJsonThatCurlCallsAForm() {
        assertThat(client.post(EXPLAIN, Client.FORM, "{\"code\": \"int x;\", \"standard\": \"c99\"}")
                        .text("standard"))
                .isEqualTo("c99");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"code": "int x;"                    | not well-formed JSON
            {"code": "int x;"} trailing          | not well-formed JSON
            ''                                   | "code" is missing
            {}                                   | "code" is missing
            []                                   | "code" is missing
            null                                 | "code" is missing
            {"code": null}                       | "code" is missing
            {"code": 42}                         | "code" has to be a string
            {"code": ["int x;"]}                 | "code" has to be a string
            {"code": "", "standard": 17}         | "standard" has to be a string
            {"code": "", "standard": "c++42"}    | c++42
            {"code": "", "target": "pdp-11"}     | pdp-11
            """)
    void namesWhatIsWrongWithARequest(String body, String cause) {
        client.post(EXPLAIN, Client.JSON, body).assertProblem(400, cause);
    }

    @Test
    void refusesWrongMethodsAddressesAndEncodingsWithProblemDetails() {
        client.browse(EXPLAIN).assertProblem(405, "POST");
        assertThat(client.get(EXPLAIN).header("Allow")).isEqualTo("POST");
        client.browse("/api/v1/nothing").assertProblem(404, "nothing at this address");
        client.get("/error").assertProblem(404, "cannot be served");
        client.post(EXPLAIN + "?standard=%ff", "text/plain", "int x;").assertProblem(400, "malformed");
        client.post(EXPLAIN, "multipart/form-data", "int x;").assertProblem(400, "malformed");
    }

    @Test
    void takesCodeUpToTheLimitHoweverItIsEscaped() {
        String atLimit = "//" + "\\u0061".repeat(Snippet.MAX_BYTES - 2);

        assertThat(client.post(EXPLAIN, Client.JSON, "{\"code\":\"" + atLimit + "\"}")
                        .status())
                .isEqualTo(200);
        client.post(EXPLAIN, Client.JSON, "{\"code\":\"" + atLimit + "a\"}").assertProblem(413, "256 KiB");
        client.post(EXPLAIN, Client.FORM, "a".repeat(12_000_000)).assertProblem(413, "256 KiB");
    }

    @Test
    void readsDeepAndLongExpressionsButRefusesRunawayNesting() {
        String nest = "int x = " + "(".repeat(256) + "1" + ")".repeat(256) + ";";
        String sum = "int y = 1" + " + 1".repeat(2000) + ";";

        for (String standard : new String[] {"c17", "c++20"}) {
            Reply reply = client.postJson(EXPLAIN, Map.of("code", nest + sum, "standard", standard));
            assertThat(reply.status()).as(reply.body()).isEqualTo(200);
        }
        client.postJson(EXPLAIN, Map.of("code", "int x = " + "(".repeat(3000))).assertProblem(422, "nested");
    }

    @Test
    void survivesHalfACharacterInAQuotedName() {
        String code = "char **p = (char *[]){\\\"\\ud800\\u0000\\\"};";

        assertThat(compoundLiteralIn(client.post(EXPLAIN, Client.JSON, "{\"code\":\"" + code + "\"}"))
                        .has("headline"))
                .isTrue();
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void neverLogsAPaste(CapturedOutput log) {
        client.post(EXPLAIN, Client.FORM, "int secret = 5 %zz;");
        client.post(EXPLAIN, Client.JSON, "{\"code\": secret}");
        client.post("/", Client.FORM, "code=secret%zz").assertProblem(400, "malformed");
        client.send("PUT", EXPLAIN, "secret=%zz".getBytes(UTF_8), "Content-Type", Client.FORM)
                .assertProblem(405, "POST");

        assertThat(log.getAll()).doesNotContain("secret");
    }

    @Test
    void exposesHealthAndNothingElse() {
        assertThat(client.get("/actuator/health").text("status")).isEqualTo("UP");
        assertThat(client.get("/actuator").status()).isEqualTo(404);
        assertThat(client.get("/actuator/metrics").status()).isEqualTo(404);
        assertThat(client.get("/h2-console").status()).isEqualTo(404);
        assertThat(client.get("/actuator/env").status()).isEqualTo(404);
    }

    private static JsonNode compoundLiteralIn(Reply reply) {
        assertThat(reply.status()).as(reply.body()).isEqualTo(200);
        return reply.json()
                .get("findings")
                .valueStream()
                .filter(finding -> finding.get("topic").stringValue().equals("compound-literal"))
                .findFirst()
                .orElseThrow();
    }
}
