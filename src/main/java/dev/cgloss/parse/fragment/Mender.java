package dev.cgloss.parse.fragment;

import dev.cgloss.parse.ReadingNotes;
import dev.cgloss.source.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One round of mending: for each syntax error, the gentlest repair that applies. */
final class Mender {
    private final Outline code;
    private final UnknownMacros macros;
    private final MissingSemicolons semicolons;
    private final BrokenLines brokenLines;

    Mender(Outline code, TokenEdits edits, ReadingNotes notes, Language language) {
        this.code = code;
        this.macros = new UnknownMacros(code, edits, notes);
        this.semicolons = new MissingSemicolons(code, edits, notes);
        this.brokenLines = new BrokenLines(code, edits, notes, language);
    }

    void mend(List<Symptoms.Problem> problems) {
        int done = -1;
        boolean lostTrack = false;
        for (Symptoms.Problem problem : problems) {
            int at = code.indexAt(problem.offset());
            int start = at > done && code.has(at) ? code.statementStart(at) : done;
            if (start <= done || code.opensBody(start) || code.is(start, "}")) {
                continue;
            }
            List<Integer> parts = at == start ? partsOf(start) : List.of(start);
            Optional<Integer> mended = mendOneOf(parts);
            if (mended.isPresent()) {
                done = code.headEnd(mended.get());
            } else if (!lostTrack || brokenLines.hasPlainCause(start)) {
                done = brokenLines.drop(parts.stream()
                        .filter(brokenLines::hasPlainCause)
                        .findFirst()
                        .orElse(start));
            }
            // Once CDT has skipped the brace that closes a block, it finds fault with good code too.
            int last = code.indexAt(problem.endOffset() - 1);
            lostTrack |= IntStream.of(last, last - 1)
                    .anyMatch(brace -> brace > at && code.is(brace, "}") && code.partner(brace) < start);
        }
    }

    private Optional<Integer> mendOneOf(List<Integer> parts) {
        for (int part : parts) {
            if (macros.mend(part) || semicolons.mend(part)) {
                return Optional.of(part);
            }
        }
        return Optional.empty();
    }

    /** CDT reports a whole {@code if} or {@code do} statement, though the fault may be after its else or while. */
    private List<Integer> partsOf(int start) {
        List<Integer> parts = new ArrayList<>(List.of(start));
        int next = code.next(code.headEnd(start));
        while (code.is(next, "else", "catch") || (code.is(next, "while") && code.endsDoLoop(next))) {
            parts.add(next);
            next = code.next(code.headEnd(next));
        }
        return parts;
    }
}
