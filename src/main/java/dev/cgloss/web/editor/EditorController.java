package dev.cgloss.web.editor;

import dev.cgloss.explain.Explanation;
import dev.cgloss.explain.Fix;
import dev.cgloss.source.Snippet;
import dev.cgloss.topics.catalog.Example;
import dev.cgloss.web.http.SubmissionReader;
import dev.cgloss.web.reference.Reference;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.ModelAndView;

/** The main page, and all that its form can do without JavaScript. */
@Controller
class EditorController {
    private final EditorPage page;
    private final Reference reference;

    EditorController(EditorPage page, Reference reference) {
        this.page = page;
        this.reference = reference;
    }

    @GetMapping("/")
    ModelAndView sample(
            @RequestParam(name = "sample", required = false) @Nullable String name,
            HttpServletRequest request,
            HttpServletResponse response) {
        Samples.Sample sample =
                name == null ? Samples.ALL.get(0) : Samples.named(name).orElseThrow(EditorController::noSuchExample);
        return page.show(sample.draft(), request, response).addObject("sampleName", sample.name());
    }

    @GetMapping("/topics/{id}/examples/{number}")
    ModelAndView example(
            @PathVariable String id,
            @PathVariable int number,
            HttpServletRequest request,
            HttpServletResponse response) {
        List<Example> examples = reference.page(id).examples();
        if (number < 1 || number > examples.size()) {
            throw noSuchExample();
        }
        Example example = examples.get(number - 1);
        return page.show(Draft.of(Snippet.of(example.code(), example.standard())), request, response);
    }

    @PostMapping("/")
    ModelAndView submit(
            @ModelAttribute("form") EditorForm form, HttpServletRequest request, HttpServletResponse response) {
        Draft draft = form.draft();
        MultipartFile file = form.file();
        try {
            if (file != null && !file.isEmpty()) {
                return undoable(page.show(draft.withCode(textOf(file)), request, response), "Opened the file.", draft);
            }
            if (form.apply() != null) {
                return undoable(
                        page.show(fixed(draft, form.apply(), request), request, response), "Applied the fix.", draft);
            }
        } catch (IOException | RuntimeException failure) {
            return page.showRefused(draft, failure, request, response);
        }
        return page.show(draft, request, response);
    }

    private Draft fixed(Draft draft, String key, HttpServletRequest request) {
        Explanation explanation = page.explain(draft, request).explanation();
        Fix fix = Fixes.find(explanation, key)
                .orElseThrow(
                        () -> new ResponseStatusException(
                                HttpStatus.CONFLICT,
                                "The code has changed since that fix was offered, so it was not applied. Look at the cards again."));
        Draft edited = draft.withCode(fix.applyTo(draft.code()));
        return Fixes.switchFor(fix, explanation.standard())
                .map(standard -> edited.withStandard(standard.id()))
                .orElse(edited);
    }

    private static String textOf(MultipartFile file) throws IOException {
        try (InputStream in = file.getInputStream()) {
            return SubmissionReader.decode(in);
        }
    }

    private static ModelAndView undoable(ModelAndView shown, String done, Draft before) {
        return shown.addObject("done", done).addObject("before", before);
    }

    private static ResponseStatusException noSuchExample() {
        return new ResponseStatusException(
                HttpStatus.NOT_FOUND, "There is no such example. The editor and each topic list theirs.");
    }
}
