package dev.cgloss.explain;

import dev.cgloss.source.RefusedInputException;
import dev.cgloss.source.Snippet;

/** Plain data in, plain data out, so that an implementation is free to run in another process. */
public interface Explainer {
    /**
     * Explains whatever can be read of a snippet.
     *
     * @throws RefusedInputException if it is too deep or too costly to read
     */
    Explanation explain(Snippet snippet);
}
