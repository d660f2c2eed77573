package dev.cgloss.parse.cleanup;

import dev.cgloss.parse.ReadingNotes;
import java.util.List;
import java.util.Map;

/** A paste with everything that is not code turned into spaces. */
public record CleanText(String text, ReadingNotes notes) {

    /** Changes only characters that no valid code has outside its literals and comments. */
    public static CleanText ofCharacters(String paste) {
        ReadingNotes notes = new ReadingNotes();
        return new CleanText(Lookalikes.replaceIn(paste, notes), notes);
    }

    /** Also judges lines by their looks, which could be wrong about odd but valid code. */
    public static CleanText of(String paste) {
        String plain = ofCharacters(paste).text();
        ReadingNotes notes = new ReadingNotes();
        Draft draft = new Draft(plain);
        List<CompilerOutput.Message> messages = CompilerOutput.setAside(draft);
        Markup.setAside(draft, notes);
        Prose prose = new Prose(draft, notes);
        Fences.setAside(draft, prose, notes);
        Map<Integer, Integer> gutter = Gutters.setAside(draft, notes);
        draft.rescan();
        prose.setAsideSentences();
        if (!draft.hasCode()) {
            MessagePlaces.restoreEchoes(messages, draft, plain);
        }
        MessagePlaces.of(messages, draft, gutter).forEach(notes::message);
        return new CleanText(replaceLookalikesInCode(paste, plain, draft.text(), notes), notes);
    }

    /** Once more from the original, so that the reader is not told of the curly quotes in a message or a sentence. */
    private static String replaceLookalikesInCode(String paste, String plain, String cleaned, ReadingNotes notes) {
        char[] kept = cleaned.toCharArray();
        for (int at = 0; at < kept.length; at++) {
            if (kept[at] == plain.charAt(at)) {
                kept[at] = paste.charAt(at);
            }
        }
        return Lookalikes.replaceIn(new String(kept), notes);
    }
}
