package dev.cgloss.web.editor;

import dev.cgloss.web.guard.RateLimit;
import dev.cgloss.web.http.Sharing;
import dev.cgloss.web.http.SubmissionReader;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

/** What the page's script asks for: the same fragments that the whole page is made of. Not part of the public API. */
@Controller
class LiveController {
    private final EditorPage page;
    private final Sharing sharing;
    private final RateLimit rateLimit;

    LiveController(EditorPage page, Sharing sharing, RateLimit rateLimit) {
        this.page = page;
        this.sharing = sharing;
        this.rateLimit = rateLimit;
    }

    @PostMapping("/live/explanation")
    ModelAndView explanation(HttpServletRequest request) throws IOException {
        Draft draft = Draft.of(SubmissionReader.read(request).snippet());
        return new ModelAndView("fragments/panel :: panel", "panel", page.explain(draft, request));
    }

    @PostMapping("/live/link")
    ModelAndView link(HttpServletRequest request) throws IOException {
        return new ModelAndView(
                "fragments/link :: link", "link", sharing.share(SubmissionReader.read(request), request));
    }

    @PostMapping("/live/file")
    @ResponseBody
    Map<String, String> file(HttpServletRequest request) throws IOException {
        rateLimit.admitRead(request.getRemoteAddr());
        return Map.of("code", SubmissionReader.decode(request.getInputStream()));
    }
}
