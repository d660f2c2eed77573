package dev.cgloss.web;

import org.junit.jupiter.api.BeforeEach;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.context.annotation.Import;

/** The one running server that the web tests share. A subclass that adds settings would start another. */
@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {
            "spring.datasource.url=jdbc:h2:mem:web;DB_CLOSE_DELAY=-1",
            "cgloss.deadline=2m",
            "cgloss.workers.count=2"
        })
@Import(MadeUp.class)
public abstract class ServerTest {
    /** A compound literal of the reader's own type. */
    protected static final String PASTE = """
            struct gadget { int dial; };
            void tune(struct gadget *g);
            void run(void) { tune(&(struct gadget){7}); }
            """;

    protected static final String HOSTILE = "</textarea><script>alert(1)</script> ${7*7} [[${7*7}]] __${7*7}__";

    /** The start of an executable. */
    protected static final byte[] BINARY = {0x7f, 'E', 'L', 'F', 2, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3, 0, 0x3e, 0};

    @LocalServerPort
    private int port;

    protected Client client;

    @BeforeEach
    void connect() {
        client = new Client(port);
    }
}
