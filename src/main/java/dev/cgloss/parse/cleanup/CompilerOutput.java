package dev.cgloss.parse.cleanup;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sets apart what gcc, clang, MSVC and the tools around them printed. */
final class CompilerOutput {
    private static final String KIND = "(?:fatal |runtime )?(?<severity>error|warning|note)";
    private static final String PLACE = "(?:\\d+>)?(?<file>(?:[A-Za-z]:)?[^:|;\"]{1,260}?)";
    private static final List<Pattern> WITH_PLACE = List.of(
            Pattern.compile(PLACE + "[:|](?<line>\\d{1,7})(?::\\d+)?[:|]\\s*" + KIND + ":\\s*(?<text>.*?)\\|?"),
            Pattern.compile("(?<file>Line) (?<line>\\d{1,7}): Char \\d+: " + KIND + ":\\s*(?<text>.*)"),
            Pattern.compile(PLACE + "\\((?<line>\\d{1,7})(?:,\\s*\\d+)?\\)\\s*:\\s*" + KIND + ":?\\s*(?<text>.*)"));
    private static final List<Pattern> WITHOUT_PLACE = List.of(
            Pattern.compile("(?i)(?:\\S+\\s?: )?" + KIND + "(?: \\(active\\))?\\s+(?<text>(?:C|E|LNK)\\d{4}\\b.*)"),
            Pattern.compile("(?i)(?:[\\w.+/-]+: )?" + KIND + ":\\s+(?<text>\\S+ .*[^;{}])"),
            Pattern.compile("(?i).{0,260}\\[" + KIND + "\\]\\s*(?<text>.*)"));
    private static final Pattern LINKER =
            Pattern.compile("(?:.{0,300}: )?((?:undefined reference to|multiple definition of) .*)");
    private static final Pattern CONTEXT =
            Pattern.compile("\\S.{0,260}: +(?:In |At |in function |required (?:from|by) |recursively required ).*"
                    + "|In (?:file included from|(?:member )?function|instantiation of) .*|from \\S+:\\d+[,:]"
                    + "|\\d+ (?:errors?|warnings?)(?: and \\d+ errors?)? generated\\.|compilation terminated\\.|cc1\\w*: .*|g?make(?:\\[\\d+\\])?: .*"
                    + "|Segmentation fault.*|Compiler returned: \\d+|(?:\\d+>)?(?:-{5,} Build|={5,} Build|Done building).*"
                    + "|(?:\\S*[$%>] ?)?(?:gcc|g\\+\\+|clang|clang\\+\\+)(?:-\\d+)? .*\\.c\\w*(?: .*)?|\\S*\\$ \\./.*");
    private static final Pattern ECHO = Pattern.compile("(\\d*+|\\+\\+\\+)\\s*+\\|(.*)");
    private static final Pattern CARET = Pattern.compile("[~ ]*+\\^[~^ ]*+");

    /**
     * @param number the line that the message names, or 0
     * @param echo the line of the paste on which the compiler repeats the code, or 0
     */
    record Message(int first, int last, String severity, String text, int number, int echo, String echoed) {}

    private final Draft draft;
    private final List<Message> messages = new ArrayList<>();

    private CompilerOutput(Draft draft) {
        this.draft = draft;
    }

    static List<Message> setAside(Draft draft) {
        CompilerOutput output = new CompilerOutput(draft);
        int line = 1;
        while (line <= draft.lineCount()) {
            int last = draft.code(line).isBlank() ? 0 : output.read(line);
            IntStream.rangeClosed(line, last).forEach(draft::blankLine);
            line = Math.max(line, last) + 1;
        }
        return output.messages;
    }

    /** The last line of the output that starts on this one, or 0. */
    private int read(int line) {
        String lowerCase = draft.line(line).toLowerCase(Locale.ROOT);
        if (Stream.of("error", "warning", "note").anyMatch(lowerCase::contains)) {
            Optional<Matcher> placed = firstMatch(line, WITH_PLACE);
            Optional<Matcher> head =
                    placed.or(() -> firstMatch(line, WITHOUT_PLACE).filter(found -> !draft.endsLikeCode(line)));
            if (head.isPresent()) {
                int number = placed.filter(found -> !found.group("file").matches("(?i).*[/\\\\]include[/\\\\].*"))
                        .map(found -> Integer.parseInt(found.group("line")))
                        .orElse(0);
                return add(
                        line,
                        head.get().group("severity").toLowerCase(Locale.ROOT),
                        head.get().group("text"),
                        number);
            }
        }
        if (draft.endsLikeCode(line)) {
            return 0;
        }
        Optional<Matcher> linker = draft.match(line, LINKER);
        if (linker.isPresent()) {
            return add(line, "error", linker.get().group(1), 0);
        }
        return draft.matches(line, CONTEXT) ? endOfEcho(line) : 0;
    }

    private Optional<Matcher> firstMatch(int line, List<Pattern> patterns) {
        return patterns.stream()
                .flatMap(pattern -> draft.match(line, pattern).stream())
                .findFirst();
    }

    private int add(int line, String severity, String text, int number) {
        int last = endOfEcho(line);
        String echoed = last == line
                ? ""
                : draft.match(line + 1, ECHO).map(echo -> echo.group(2)).orElse(draft.line(line + 1));
        messages.add(new Message(
                line, last, severity, text.strip(), number, echoed.isBlank() ? 0 : line + 1, echoed.strip()));
        return last;
    }

    /** Newer compilers repeat the code behind a bar; older ones repeat it bare, above a caret. */
    private int endOfEcho(int head) {
        int last = head;
        while (draft.matches(last + 1, ECHO)) {
            last++;
        }
        if (last > head) {
            return last;
        }
        int caret = draft.matches(head + 1, CARET) ? head + 1 : head + 2;
        if (!draft.matches(caret, CARET)) {
            return head;
        }
        // What clang would insert stands on the next line, under the caret.
        String hint = draft.line(caret + 1);
        int column = hint.length() - hint.stripLeading().length();
        return column > 0
                        && column == draft.line(caret).indexOf('^')
                        && !hint.strip().contains(" ")
                        && !hint.isBlank()
                ? caret + 1
                : caret;
    }
}
