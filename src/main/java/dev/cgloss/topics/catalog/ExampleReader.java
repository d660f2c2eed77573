package dev.cgloss.topics.catalog;

import dev.cgloss.source.Language;
import dev.cgloss.source.Standard;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one fenced example: its language, its attributes and its {@code // expect:} marks. */
record ExampleReader(Map<String, Variant> variants) {
    private static final Pattern ATTRIBUTE = Pattern.compile("\\s+([a-z-]+)=\"([^\"]*)\"");
    private static final Pattern MARK = Pattern.compile("\\s*// expect: (.+)$");

    Example read(String info, String markedCode, @Nullable String output) {
        Language language = switch (ATTRIBUTE.matcher(info).replaceAll("")) {
            case "c" -> Language.C;
            case "cpp" -> Language.CPP;
            default -> throw new IllegalArgumentException("not an example: ```" + info);
        };
        Map<String, String> attributes = new HashMap<>();
        ATTRIBUTE.matcher(info).results().forEach(match -> attributes.put(match.group(1), match.group(2)));

        List<Example.Mark> marks = new ArrayList<>();
        String code = stripMarks(markedCode, marks);
        Map<Standard, Verdict> verdicts =
                verdicts(language, marks, attributes.remove("std"), attributes.remove("verdict"));
        List<Dissent> dissents = dissents(attributes);
        String sanitizer = attributes.remove("sanitizer");
        if (verdicts.containsValue(Verdict.UNDEFINED) && sanitizer == null) {
            throw new IllegalArgumentException(
                    "an undefined example needs sanitizer=\"<report>\", or \"none\" if they cannot see it:\n" + code);
        }
        if (!attributes.isEmpty()) {
            throw new IllegalArgumentException("unknown attributes " + attributes.keySet());
        }
        return new Example(
                language,
                code,
                List.copyOf(marks),
                verdicts,
                dissents,
                output,
                "none".equals(sanitizer) ? null : sanitizer);
    }

    private String stripMarks(String markedCode, List<Example.Mark> marks) {
        StringBuilder code = new StringBuilder();
        List<String> lines = markedCode.lines().toList();
        for (int line = 1; line <= lines.size(); line++) {
            Matcher mark = MARK.matcher(lines.get(line - 1));
            if (mark.find()) {
                for (String variant : mark.group(1).split(",", -1)) {
                    marks.add(new Example.Mark(line, variant.strip()));
                }
            }
            code.append(mark.replaceFirst("")).append('\n');
        }
        return code.toString();
    }

    /** The gravest verdict among the marked variants, under each standard that all of them have one for. */
    private Map<Standard, Verdict> verdicts(
            Language language, List<Example.Mark> marks, @Nullable String standards, @Nullable String stated) {
        Map<Standard, Verdict> verdicts = new EnumMap<>(Standard.class);
        for (Standard standard : Standards.parse(Objects.requireNonNullElse(standards, language.id()))) {
            List<Verdict> claimed = new ArrayList<>();
            marks.forEach(mark -> claimed.add(variant(mark).verdicts().get(standard)));
            claimed.add(FrontMatter.constant(Verdict.class, Objects.requireNonNullElse(stated, "standard")));
            if (!claimed.contains(null)) {
                verdicts.put(standard, Collections.max(claimed));
            }
        }
        if (verdicts.keySet().stream().noneMatch(standard -> standard.language() == language)) {
            throw new IllegalArgumentException("an example is checked under no standard of its language: " + marks);
        }
        return Collections.unmodifiableMap(verdicts);
    }

    private Variant variant(Example.Mark mark) {
        Variant variant = variants.get(mark.variant());
        if (variant == null) {
            throw new IllegalArgumentException("an example expects the unknown variant " + mark.variant());
        }
        return variant;
    }

    private static List<Dissent> dissents(Map<String, String> attributes) {
        List<Dissent> dissents = new ArrayList<>();
        for (Compiler compiler : Compiler.values()) {
            for (boolean tooOld : new boolean[] {false, true}) {
                String standards = attributes.remove(compiler + (tooOld ? "-too-old" : "-differs"));
                if (standards != null) {
                    dissents.add(new Dissent(compiler, Standards.parse(standards), tooOld));
                }
            }
        }
        return List.copyOf(dissents);
    }
}
