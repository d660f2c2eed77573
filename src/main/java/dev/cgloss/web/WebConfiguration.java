package dev.cgloss.web;

import dev.cgloss.explain.Explainer;
import dev.cgloss.topics.catalog.Catalog;
import dev.cgloss.web.guard.CachingExplainer;
import dev.cgloss.web.guard.Clients;
import dev.cgloss.web.guard.RateLimit;
import dev.cgloss.worker.WorkerPool;
import io.github.bucket4j.TimeMeter;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Wires the explainer, which knows nothing of Spring, behind its guards. */
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(RateLimit.Settings.class)
class WebConfiguration {
    @Bean
    Catalog catalog() {
        return Catalog.bundled();
    }

    @Bean
    Explainer explainer(WorkerPool workers, @Value("${cgloss.cache.enabled}") boolean cached) {
        Explainer guarded = snippet -> workers.explain(snippet, Clients.current());
        return cached ? new CachingExplainer(guarded) : guarded;
    }

    /** A client that asks before it uploads is told to go on only once its request has been admitted. */
    @Bean
    TomcatConnectorCustomizer continueOnRead() {
        return connector -> connector.setProperty("continueResponseTiming", "onRead");
    }

    @Bean
    RateLimit rateLimit(RateLimit.Settings settings) {
        return new RateLimit(settings, TimeMeter.SYSTEM_NANOTIME);
    }
}
