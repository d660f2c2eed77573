package dev.cgloss.worker;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import tools.jackson.core.JacksonException;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.json.JsonMapper;

/** What passes between the server and a worker: a length, then that many bytes of JSON. The reader names the type. */
final class Wire {
    static final int MOST_MEBIBYTES = 8;
    static final int MOST_BYTES = MOST_MEBIBYTES << 20;

    private static final JsonMapper JSON = JsonMapper.builder()
            // A paste may hold half of a surrogate pair, which UTF-8 cannot carry.
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            // Annotations shape the public JSON; here every record crosses whole.
            .disable(MapperFeature.USE_ANNOTATIONS)
            .build();

    private Wire() {}

    static byte[] encode(Object message) {
        return JSON.writeValueAsBytes(message);
    }

    static void write(OutputStream out, byte[] message) throws IOException {
        out.write(ByteBuffer.allocate(Integer.BYTES).putInt(message.length).array());
        out.write(message);
        out.flush();
    }

    static <T> T read(InputStream in, Class<T> type) throws IOException {
        int length = new DataInputStream(in).readInt();
        if (length < 0 || length > MOST_BYTES) {
            throw new IOException("Something other than a message was written to the pipe");
        }
        byte[] message = in.readNBytes(length);
        if (message.length < length) {
            throw new EOFException();
        }
        return decode(message, type);
    }

    static <T> T decode(byte[] message, Class<T> type) throws IOException {
        try {
            return JSON.readValue(message, type);
        } catch (JacksonException quotesThePaste) {
            throw new IOException("A message is not the JSON of a " + type.getName());
        }
    }
}
