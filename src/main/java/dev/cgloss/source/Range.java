package dev.cgloss.source;

/** A stretch of the pasted text: lines and UTF-16 columns from 1, the end exclusive. */
public record Range(int startLine, int startColumn, int endLine, int endColumn) {}
