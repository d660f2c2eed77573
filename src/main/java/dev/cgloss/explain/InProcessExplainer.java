package dev.cgloss.explain;

import dev.cgloss.parse.Limits;
import dev.cgloss.parse.Paste;
import dev.cgloss.parse.PasteParser;
import dev.cgloss.parse.fragment.MadeUp;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.UnknownNames;
import dev.cgloss.source.Snippet;
import dev.cgloss.topics.catalog.Catalog;
import java.util.List;
import java.util.function.BiConsumer;

/** The whole pipeline, on the caller's thread. */
public final class InProcessExplainer implements Explainer {
    private static final System.Logger LOG = System.getLogger(InProcessExplainer.class.getName());

    private final TopicFinder topics;

    public InProcessExplainer(Catalog catalog) {
        this(catalog, InProcessExplainer::log);
    }

    /** Hands a failing matcher's topic and exception to {@code onFailure}, instead of logging them. */
    public InProcessExplainer(Catalog catalog, BiConsumer<String, RuntimeException> onFailure) {
        this.topics = new TopicFinder(catalog, onFailure);
    }

    @Override
    public Explanation explain(Snippet snippet) {
        try {
            Paste paste = PasteParser.parse(snippet);
            Semantics semantics = new Semantics(paste);
            return new Explanation(
                    paste.standard().language(),
                    paste.standard(),
                    topics.findIn(semantics),
                    paste.notes().unread().stream()
                            .map(remark -> new Explanation.Unread(paste.lines().rangeOf(remark.span()), remark.text()))
                            .toList(),
                    UnknownNames.in(semantics).stream()
                            .filter(name -> !MadeUp.showsIn(name))
                            .toList(),
                    paste.notes().assumptions().stream()
                            .map(remark ->
                                    new Explanation.Assumption(paste.lines().rangeOf(remark.span()), remark.text()))
                            .toList(),
                    List.of(),
                    null);
        } catch (StackOverflowError e) {
            throw Limits.tooDeep();
        }
    }

    /** Without the exception's message, which could quote the paste. */
    private static void log(String topic, RuntimeException failure) {
        StackTraceElement[] frames = failure.getStackTrace();
        LOG.log(
                System.Logger.Level.WARNING,
                "The matcher for {0} failed with {1} at {2}",
                topic,
                failure.getClass().getName(),
                frames.length == 0 ? "an unknown place" : frames[0]);
    }
}
