package dev.cgloss.web.lens;

/** A drawing of memory, for the Memory tab or for a card. */
public interface Picture {
    /** The fragment of {@code fragments/pictures.html} that draws it. */
    String fragment();

    boolean fitsInCard();
}
