package dev.cgloss.web.lens;

import dev.cgloss.lenses.memory.FilledList;
import dev.cgloss.lenses.memory.FilledList.Element;
import java.util.Objects;

/** The elements that a braced list fills, drawn side by side. */
public record ElementRow(FilledList list, ShownCode code) implements Picture {
    private static final int ELEMENTS_IN_A_CARD = 16;

    @Override
    public String fragment() {
        return "elements";
    }

    @Override
    public boolean fitsInCard() {
        return list.elements().size() <= ELEMENTS_IN_A_CARD;
    }

    public String valueOf(Element element) {
        return switch (element.source()) {
            case GIVEN -> Objects.requireNonNull(element.value());
            case ZERO -> "zeroed";
            case DEFAULT -> "its default";
            case EMPTY_BRACES -> "as if by {}";
        };
    }
}
