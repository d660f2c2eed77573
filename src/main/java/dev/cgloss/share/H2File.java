package dev.cgloss.share;

import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The database that cgloss keeps by itself, in a data directory. */
record H2File(Path dataDir) {
    /** No write is put off, and no trace file quotes a paste. */
    private static final String SETTINGS = ";WRITE_DELAY=0;TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE";

    Path path() {
        return dataDir.resolve("cgloss.mv.db");
    }

    String url() {
        return bareUrl() + SETTINGS;
    }

    String readOnlyUrl() {
        return bareUrl() + ";IFEXISTS=TRUE;ACCESS_MODE_DATA=r;TRACE_LEVEL_FILE=0";
    }

    /** H2's commit leaves its data in the system's cache. */
    static void flush(JdbcClient jdbc) {
        jdbc.sql("CHECKPOINT SYNC").update();
    }

    /** H2 would go on writing to a file that has been deleted. */
    void sync(JdbcClient jdbc) {
        flush(jdbc);
        if (!Files.exists(path())) {
            throw new DataAccessResourceFailureException(path() + " is gone");
        }
    }

    /** Absolute, because H2 refuses a relative path that does not begin with a dot. */
    private String bareUrl() {
        return "jdbc:h2:file:" + dataDir.resolve("cgloss").toAbsolutePath().normalize();
    }
}
