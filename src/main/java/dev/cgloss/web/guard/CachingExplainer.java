package dev.cgloss.web.guard;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import dev.cgloss.explain.Explainer;
import dev.cgloss.explain.Explanation;
import dev.cgloss.source.Snippet;
import java.time.Duration;

/** Keeps recent explanations in memory, for the class that opens one link all at once. */
public final class CachingExplainer implements Explainer {
    private static final long MOST_CHARACTERS = 16_000_000;
    private static final Duration LIFETIME = Duration.ofMinutes(10);

    private final Explainer delegate;

    /** The printed length counts every text that an explanation holds, whatever components it gains. */
    private final Cache<Snippet, Explanation> cache = Caffeine.newBuilder()
            .maximumWeight(MOST_CHARACTERS)
            .weigher((Snippet snippet, Explanation explanation) ->
                    snippet.code().length() + explanation.toString().length())
            .expireAfterWrite(LIFETIME)
            .scheduler(Scheduler.systemScheduler())
            .build();

    public CachingExplainer(Explainer delegate) {
        this.delegate = delegate;
    }

    @Override
    public Explanation explain(Snippet snippet) {
        // Not Cache.get, which would hold a lock that other keys share for as long as a slow paste takes.
        Explanation explanation = cache.getIfPresent(snippet);
        if (explanation == null) {
            explanation = delegate.explain(snippet);
            cache.put(snippet, explanation);
        }
        return explanation;
    }
}
