package dev.cgloss.web.lens;

import dev.cgloss.lenses.calls.ResolvedCall;
import java.util.List;

/** The overload resolutions that fit on a page. */
public record CallsView(List<ResolvedCall> all, ShownCode code) {
    private static final int LISTED = 40;

    public List<ResolvedCall> listed() {
        return all.subList(0, Math.min(LISTED, all.size()));
    }

    public String summaryOf(ResolvedCall call) {
        return switch (call.outcome()) {
            case "ambiguous" -> "Ambiguous: no candidate is best.";
            case "none" -> "No candidate fits.";
            case "unknown" -> "The winner cannot be told from this paste.";
            default -> "";
        };
    }

    public String standingOf(ResolvedCall.Contender candidate) {
        if (candidate.viable() == null) {
            return "unknown";
        }
        return candidate.wins() ? "chosen" : candidate.viable() ? "viable" : "not viable";
    }
}
