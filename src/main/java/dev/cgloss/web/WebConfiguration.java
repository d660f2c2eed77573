package dev.cgloss.web;

import dev.cgloss.explain.Explainer;
import dev.cgloss.explain.InProcessExplainer;
import dev.cgloss.source.Language;
import dev.cgloss.source.Snippet;
import dev.cgloss.topics.catalog.Catalog;
import dev.cgloss.web.guard.CachingExplainer;
import dev.cgloss.web.guard.DeadlineExplainer;
import dev.cgloss.web.guard.RateLimit;
import io.github.bucket4j.TimeMeter;
import java.time.Duration;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;

/** Wires the explainer, which knows nothing of Spring, behind its guards. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(RateLimit.Settings.class)
class WebConfiguration {
    private static final String WARM_UP = "int twice(int n) { return 2 * n; }\nint (*f)(int) = twice;\n";

    /** More threads than cores, so that a slow paste does not hold up the quick ones. */
    private static final int THREADS = Math.max(16, 2 * Runtime.getRuntime().availableProcessors());

    @Bean
    Catalog catalog() {
        return Catalog.bundled();
    }

    /** The port opens only after this, so no reader waits for the parsers to load. */
    @Bean
    DeadlineExplainer deadlineExplainer(Catalog catalog, @Value("${cgloss.deadline}") Duration deadline) {
        Explainer pipeline = new InProcessExplainer(catalog);
        for (Language language : Language.values()) {
            pipeline.explain(Snippet.of(WARM_UP, language.usualStandard()));
        }
        return new DeadlineExplainer(pipeline, deadline, THREADS);
    }

    @Bean
    @Primary
    Explainer explainer(DeadlineExplainer guarded, @Value("${cgloss.cache.enabled}") boolean cached) {
        return cached ? new CachingExplainer(guarded) : guarded;
    }

    @Bean
    HealthIndicator explainerHealthIndicator(DeadlineExplainer explainer) {
        return () -> (explainer.isStuck() ? Health.down() : Health.up()).build();
    }

    @Bean
    RateLimit rateLimit(RateLimit.Settings settings) {
        return new RateLimit(settings, TimeMeter.SYSTEM_NANOTIME);
    }
}
