package dev.cgloss.web.http;

import dev.cgloss.source.Snippet;
import org.jspecify.annotations.Nullable;

/** What a request asks to have explained or shared. */
public record Submission(Snippet snippet, @Nullable String title) {}
