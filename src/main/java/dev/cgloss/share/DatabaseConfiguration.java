package dev.cgloss.share;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The database that {@code spring.datasource.url} names, or else an H2 file in the data directory. */
@Configuration(proxyBeanMethods = false)
class DatabaseConfiguration {
    /** A link is on disk before it is handed out, and no trace file quotes a paste. */
    private static final String H2_SETTINGS = ";WRITE_DELAY=0;TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE";

    @Bean
    JdbcConnectionDetails connectionDetails(DataSourceProperties given, @Value("${cgloss.data-dir}") String dataDir) {
        // H2 refuses a relative path that does not begin with a dot.
        Path file = Path.of(dataDir, "cgloss").toAbsolutePath().normalize();
        String givenUrl = given.getUrl();
        return new JdbcConnectionDetails() {
            @Override
            public String getJdbcUrl() {
                return givenUrl == null || givenUrl.isBlank() ? "jdbc:h2:file:" + file + H2_SETTINGS : givenUrl;
            }

            @Override
            public @Nullable String getUsername() {
                return given.getUsername();
            }

            @Override
            public @Nullable String getPassword() {
                return given.getPassword();
            }
        };
    }
}
