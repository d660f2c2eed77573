package dev.cgloss.web;

import dev.cgloss.worker.WorkerPool;
import dev.cgloss.worker.WorkerSettings;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.unit.DataSize;

/** Starts the workers with the server, and reports on them. */
@Configuration(proxyBeanMethods = false)
class WorkerConfiguration {
    @Bean
    WorkerPool workerPool(
            @Value("${cgloss.workers.count:#{null}}") @Nullable Integer count,
            @Value("${cgloss.workers.heap}") DataSize heap,
            @Value("${cgloss.deadline}") Duration deadline,
            @Value("${cgloss.workers.queue}") int queue,
            @Value("${cgloss.workers.java-options:}") String javaOptions) {
        return WorkerPool.start(new WorkerSettings(
                count == null ? WorkerSettings.usualCount() : count,
                Math.toIntExact(heap.toMegabytes()),
                deadline,
                queue,
                javaOptions.isBlank() ? List.of() : List.of(javaOptions.strip().split("\\s+"))));
    }

    /** The port opens only after this, so no reader waits for the parsers to load. */
    @Bean
    SmartInitializingSingleton firstWorker(WorkerPool workers) {
        return workers::awaitReady;
    }

    @Bean
    HealthIndicator workersHealthIndicator(WorkerPool workers) {
        return () -> (workers.warmWorkers() > 0 ? Health.up() : Health.down()).build();
    }

    @Bean
    MeterBinder workerMetrics(WorkerPool workers) {
        return registry -> {
            Gauge.builder("cgloss.workers.warm", workers::warmWorkers).register(registry);
            Gauge.builder("cgloss.workers.queue", workers::waitingPastes).register(registry);
            FunctionCounter.builder("cgloss.workers.lost", workers, pool -> (double) pool.lostWorkers())
                    .register(registry);
        };
    }
}
