package dev.cgloss.web.editor;

import dev.cgloss.explain.Explanation;
import dev.cgloss.explain.Finding;
import dev.cgloss.source.Lines;
import dev.cgloss.source.Range;
import dev.cgloss.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import tools.jackson.databind.json.JsonMapper;

/** What is drawn into the code, by the editor or by the listing that stands in for it. Offsets count from 0. */
record Annotations(List<Mark> marks, List<Stretch> unread, List<Message> messages) {
    private static final int MARKS_OF_A_CARD = 100;
    private static final int MOST_OF_A_KIND = 200;

    /** Only a finding's first line is marked, so that a finding about a whole class does not hide those inside it. */
    record Mark(int line, int from, int to, int number, String topic, String kind) {}

    /** The part of one line that was not read. */
    record Stretch(int line, int from, int to, String reason) {}

    /** A pasted compiler message, to be shown under the line that it names. */
    record Message(int line, String severity, String text) {}

    static Annotations of(Explanation explanation, List<List<Finding>> cards, Lines lines) {
        List<Mark> marks = new ArrayList<>();
        for (int i = 0; i < cards.size(); i++) {
            int number = i + 1;
            cards.get(i).stream().limit(MARKS_OF_A_CARD).forEach(finding -> marks.add(mark(finding, number, lines)));
        }
        // Of two marks that end together, the inner one shows its number first.
        marks.sort(Comparator.comparingInt(Mark::to).thenComparingInt(mark -> -mark.from()));
        return new Annotations(marks, unread(explanation, lines), messages(explanation));
    }

    public String json() {
        return JsonMapper.shared().writeValueAsString(this);
    }

    private static Mark mark(Finding finding, int number, Lines lines) {
        int line = finding.range().startLine();
        Span span = within(line, finding.range(), lines);
        return new Mark(
                line,
                span.start(),
                span.end(),
                number,
                finding.topic(),
                finding.kind().toString());
    }

    private static List<Stretch> unread(Explanation explanation, Lines lines) {
        return explanation.unread().stream()
                .limit(MOST_OF_A_KIND)
                .flatMap(unread -> IntStream.rangeClosed(
                                unread.range().startLine(), unread.range().endLine())
                        .mapToObj(line -> {
                            Span span = within(line, unread.range(), lines);
                            return new Stretch(line, span.start(), span.end(), unread.reason());
                        }))
                .filter(stretch -> stretch.from() < stretch.to())
                .limit(MOST_OF_A_KIND * 10L)
                .toList();
    }

    private static List<Message> messages(Explanation explanation) {
        List<Message> messages = new ArrayList<>();
        for (Explanation.CompilerMessage message : explanation.compilerMessages()) {
            if (message.about() != null && messages.size() < MOST_OF_A_KIND) {
                messages.add(new Message(message.about().startLine(), message.severity(), message.text()));
            }
        }
        return messages;
    }

    private static Span within(int line, Range range, Lines lines) {
        Span whole = lines.spanOf(range);
        Span text = lines.spanOfLine(line);
        int end = Math.min(whole.end(), text.end());
        return new Span(Math.min(end, Math.max(whole.start(), text.start())), end);
    }
}
