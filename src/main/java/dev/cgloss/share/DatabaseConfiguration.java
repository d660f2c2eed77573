package dev.cgloss.share;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The database that {@code spring.datasource.url} names, or else an H2 file in the data directory. */
@Configuration(proxyBeanMethods = false)
class DatabaseConfiguration {
    private static final Logger LOG = LoggerFactory.getLogger(DatabaseConfiguration.class);

    @Bean
    JdbcConnectionDetails connectionDetails(DataSourceProperties given, @Value("${cgloss.data-dir}") String dataDir) {
        String url = givenUrl(given).orElse(new H2File(Path.of(dataDir)).url());
        return new JdbcConnectionDetails() {
            @Override
            public String getJdbcUrl() {
                return url;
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

    @Bean
    Durability durability(DataSourceProperties given, @Value("${cgloss.data-dir}") String dataDir, JdbcClient jdbc) {
        return givenUrl(given)
                .<Durability>map(url -> () -> {
                    // PostgreSQL has synced by the time that it commits.
                    if (url.startsWith("jdbc:h2:")) {
                        H2File.flush(jdbc);
                    }
                })
                .orElse(() -> new H2File(Path.of(dataDir)).sync(jdbc));
    }

    /** Before the port opens, so that an old link is never answered with a 404. */
    @Bean
    SmartInitializingSingleton linkImport(
            @Value("${cgloss.import-dir:}") String importDir, JdbcClient jdbc, Durability durability) {
        return () -> {
            if (!importDir.isBlank()) {
                int copied = LinkImport.copy(new H2File(Path.of(importDir)), jdbc);
                durability.secure();
                LOG.info("Imported {} links from {}", copied, importDir);
            }
        };
    }

    private static Optional<String> givenUrl(DataSourceProperties given) {
        return Optional.ofNullable(given.getUrl()).filter(url -> !url.isBlank());
    }
}
