package dev.cgloss.parse.cleanup;

import dev.cgloss.source.Lines;
import dev.cgloss.source.Span;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text while it is being cleaned, line by line. Lines count from 1; one outside the text is empty. */
final class Draft {
    /** Longer lines are neither messages nor sentences that are worth a pattern's time. */
    private static final int LONGEST_LINE = 4000;

    private final String original;
    private final Lines lines;
    private final char[] text;
    private char[] code;

    Draft(String original) {
        this.original = original;
        this.lines = new Lines(original);
        this.text = original.toCharArray();
        this.code = new CodeMask(original).code().toCharArray();
    }

    int lineCount() {
        return lines.count();
    }

    Span span(int line) {
        return lines.spanOfLine(line);
    }

    Span span(int firstLine, int lastLine) {
        return span(firstLine).through(span(lastLine));
    }

    String line(int line) {
        return slice(text, line);
    }

    /** The line without its comments and the contents of its literals. */
    String code(int line) {
        return slice(code, line);
    }

    private String slice(char[] chars, int line) {
        if (line < 1 || line > lines.count()) {
            return "";
        }
        Span span = span(line);
        return new String(chars, span.start(), span.end() - span.start());
    }

    boolean matches(int line, Pattern pattern) {
        return match(line, pattern).isPresent();
    }

    /** Never matches in a comment. */
    Optional<Matcher> match(int line, Pattern pattern) {
        String whole = line(line).strip();
        if (whole.length() > LONGEST_LINE || !code(line).strip().regionMatches(0, whole, 0, 1)) {
            return Optional.empty();
        }
        return Optional.of(pattern.matcher(whole)).filter(Matcher::matches);
    }

    boolean endsLikeCode(int line) {
        String code = code(line).strip();
        return code.endsWith(";") || code.endsWith("{") || code.endsWith("}");
    }

    boolean hasCode() {
        return !new String(code).isBlank();
    }

    void blankLine(int line) {
        blank(line, 0, line(line).length());
    }

    void blank(int line, int fromColumn, int toColumn) {
        write(span(line).start() + fromColumn, " ".repeat(toColumn - fromColumn));
    }

    /** Brings back a part of a line that was set aside. */
    void restore(int line, int fromColumn, int toColumn) {
        int start = span(line).start();
        write(start + fromColumn, original.substring(start + fromColumn, start + toColumn));
    }

    void write(int offset, String replacement) {
        replacement.getChars(0, replacement.length(), text, offset);
        replacement.getChars(0, replacement.length(), code, offset);
    }

    /** What was set aside may have held a quote or the start of a comment. */
    void rescan() {
        code = new CodeMask(text()).code().toCharArray();
    }

    String text() {
        return new String(text);
    }
}
