package dev.cgloss.parse.cleanup;

import dev.cgloss.parse.ReadingNotes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Sets aside Markdown's code fences, and the text around the blocks that they mark. */
final class Fences {
    private static final Pattern FENCE = Pattern.compile("(?:`{3,}|~{3,})\\s*([\\w+#-]*)(?:\\s+\\w+=.*)?");
    private static final Pattern OPENING = Pattern.compile("^\\s*(?:```(?:(?:c|cpp|c\\+\\+)\\s)?|`(?=[^`]*`\\s*$))");
    private static final Pattern DIRECTIVE =
            Pattern.compile("#\\s*(?:include|define|if|ifdef|ifndef|else|endif|pragma)\\b.*");
    private static final Set<String> NOT_CODE =
            Set.of("output", "console", "bash", "sh", "shell", "cmake", "make", "makefile");

    private Fences() {}

    static void setAside(Draft draft, Prose prose, ReadingNotes notes) {
        List<Integer> fences = new ArrayList<>();
        for (int line = 1; line <= draft.lineCount(); line++) {
            if (draft.matches(line, FENCE)) {
                fences.add(line);
            } else {
                blankBackticks(draft, line);
            }
        }
        if (fences.isEmpty()) {
            return;
        }
        notes.assume(draft.span(fences.get(0)), "Markdown's code fences are not part of the code.");
        if (fences.size() % 2 == 0) {
            setAsideAllButCode(draft, fences, prose);
        }
        fences.forEach(draft::blankLine);
    }

    private static void setAsideAllButCode(Draft draft, List<Integer> fences, Prose prose) {
        int from = 1;
        for (int block = 0; block < fences.size(); block += 2) {
            int open = fences.get(block);
            int close = fences.get(block + 1);
            setAsideText(draft, from, open, prose);
            String tag = draft.match(open, FENCE).orElseThrow().group(1);
            if (fences.size() > 2 && NOT_CODE.contains(tag)) {
                IntStream.range(open + 1, close).forEach(prose::setAside);
            }
            from = close + 1;
        }
        setAsideText(draft, from, draft.lineCount() + 1, prose);
    }

    /** People also leave code outside their fences; then each line has to be judged by itself. */
    private static void setAsideText(Draft draft, int from, int to, Prose prose) {
        if (IntStream.range(from, to).noneMatch(line -> draft.endsLikeCode(line) || draft.matches(line, DIRECTIVE))) {
            IntStream.range(from, to).forEach(prose::setAside);
        }
    }

    /** Chat programs let the backticks share a line with the code. */
    private static void blankBackticks(Draft draft, int line) {
        String code = draft.code(line).stripTrailing();
        Matcher opening = OPENING.matcher(code);
        boolean opens = opening.lookingAt();
        if (opens) {
            draft.blank(line, 0, opening.end());
        }
        int ticks = code.endsWith("```") ? 3 : opens && code.endsWith("`") ? 1 : 0;
        draft.blank(line, code.length() - ticks, code.length());
    }
}
