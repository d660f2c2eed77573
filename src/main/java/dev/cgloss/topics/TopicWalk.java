package dev.cgloss.topics;

import dev.cgloss.parse.Paste;
import dev.cgloss.semantics.Semantics;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.eclipse.cdt.core.dom.ast.IASTNode;

/** Walks a paste once and hands each node to the matchers that asked for its type. */
public final class TopicWalk {
    private final List<Subscription<?>> subscriptions = new ArrayList<>();
    private final Map<Class<?>, List<Subscription<?>>> byNodeClass = new ConcurrentHashMap<>();

    private record Subscription<N>(String topic, Class<N> type, Subscriptions.Handler<? super N> handler) {
        void deliver(IASTNode node, Semantics semantics, Findings findings) {
            handler.match(type.cast(node), semantics, findings);
        }
    }

    public TopicWalk(Map<String, Matcher> matchersByTopic) {
        matchersByTopic.forEach((topic, matcher) -> matcher.subscribe(new Subscriptions() {
            @Override
            public <N extends IASTNode> void node(Class<N> type, Handler<? super N> handler) {
                subscriptions.add(new Subscription<>(topic, type, handler));
            }
        }));
    }

    /** The matches of each topic. A matcher that throws is reported, and loses its own matches only. */
    public Map<String, List<Match>> run(Semantics semantics, BiConsumer<String, RuntimeException> onFailure) {
        Paste paste = semantics.paste();
        Map<String, Findings> found = new LinkedHashMap<>();
        Set<String> failed = new HashSet<>();
        for (IASTNode node : semantics.nodes()) {
            for (Subscription<?> subscription : byNodeClass.computeIfAbsent(node.getClass(), this::subscribedTo)) {
                String topic = subscription.topic();
                try {
                    if (!failed.contains(topic)) {
                        subscription.deliver(node, semantics, found.computeIfAbsent(topic, t -> new Findings(paste)));
                    }
                } catch (RuntimeException e) {
                    failed.add(topic);
                    found.remove(topic);
                    onFailure.accept(topic, e);
                }
            }
        }
        Map<String, List<Match>> matches = new LinkedHashMap<>();
        found.forEach((topic, findings) -> matches.put(topic, findings.matches()));
        return matches;
    }

    private List<Subscription<?>> subscribedTo(Class<?> nodeClass) {
        return subscriptions.stream()
                .filter(subscription -> subscription.type().isAssignableFrom(nodeClass))
                .toList();
    }
}
