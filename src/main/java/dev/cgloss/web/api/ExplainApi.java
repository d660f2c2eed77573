package dev.cgloss.web.api;

import dev.cgloss.explain.Explainer;
import dev.cgloss.explain.Explanation;
import dev.cgloss.web.guard.RateLimit;
import dev.cgloss.web.http.SubmissionReader;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ExplainApi {
    private final Explainer explainer;
    private final RateLimit rateLimit;

    ExplainApi(Explainer explainer, RateLimit rateLimit) {
        this.explainer = explainer;
        this.rateLimit = rateLimit;
    }

    @PostMapping("/api/v1/explain")
    Explanation explain(HttpServletRequest request) throws IOException {
        rateLimit.admitRead(request.getRemoteAddr());
        return explainer.explain(SubmissionReader.read(request).snippet());
    }
}
