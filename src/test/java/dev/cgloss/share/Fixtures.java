package dev.cgloss.share;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Backups of the data directory, one written by each schema. They are never written again. */
final class Fixtures {
    static final String TITLED = "j5j6w-ksc8r-086bc";
    static final String TITLED_CODE = "int *p = (int[]){1, 2, 3};\r\n// é 𝑥 \0\n";
    static final String TITLED_TOKEN = "92d750b02e1f32d08acc633f0216a58d8286afc3";
    static final String PLAIN = "g3fgq-4k3br-645bg";
    static final String DELETED = "k2ff3-9zd7a-kpxpx";

    private Fixtures() {}

    static H2File restore(String schema, Path dataDir) throws IOException {
        H2File file = new H2File(dataDir);
        Files.createDirectories(dataDir);
        Files.copy(Path.of("src/test/resources/databases", schema, "cgloss.mv.db"), file.path());
        return file;
    }
}
