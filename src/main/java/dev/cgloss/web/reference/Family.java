package dev.cgloss.web.reference;

import java.util.List;
import org.springframework.util.StringUtils;

/** A folder of topic pages, as the reader sees it. */
record Family(String id, String title) {
    /** In the order of a course. */
    private static final List<Family> KNOWN = List.of(
            new Family("literals", "Literals and temporaries"),
            new Family("arrays", "Arrays, pointers and functions"),
            new Family("layout", "Structs and their layout"),
            new Family("initialization", "Initialization"),
            new Family("classes", "Classes"),
            new Family("moves", "Copies and moves"),
            new Family("expressions", "Conversions and expressions"),
            new Family("templates", "Templates"),
            new Family("library", "The standard library"),
            new Family("preprocessor", "The preprocessor"));

    static Family of(String id) {
        return KNOWN.stream()
                .filter(family -> family.id.equals(id))
                .findFirst()
                .orElseGet(() -> new Family(id, StringUtils.capitalize(id)));
    }

    int position() {
        return KNOWN.contains(this) ? KNOWN.indexOf(this) : KNOWN.size();
    }
}
