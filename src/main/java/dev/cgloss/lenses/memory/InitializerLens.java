package dev.cgloss.lenses.memory;

import dev.cgloss.lenses.memory.FilledList.Element;
import dev.cgloss.lenses.memory.FilledList.Source;
import dev.cgloss.parse.Paste;
import dev.cgloss.parse.fragment.MadeUp;
import dev.cgloss.semantics.BracedLists;
import dev.cgloss.semantics.Designation;
import dev.cgloss.semantics.Destination;
import dev.cgloss.semantics.Filling;
import dev.cgloss.semantics.FinalValue;
import dev.cgloss.semantics.Omission;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.source.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTNode;

/** Follows each braced list into the aggregate that it fills. A list that cannot be followed to its end is left out. */
public final class InitializerLens {
    private static final int MOST = 500;
    private static final int MOST_ELEMENTS = 200;

    private final Semantics semantics;
    private final Paste paste;

    private InitializerLens(Semantics semantics) {
        this.semantics = semantics;
        this.paste = semantics.paste();
    }

    /** In the order of the paste. */
    public static List<FilledList> of(Semantics semantics) {
        InitializerLens lens = new InitializerLens(semantics);
        return semantics.nodes().stream()
                .filter(IASTInitializerList.class::isInstance)
                .flatMap(list -> lens.describe((IASTInitializerList) list).stream())
                .limit(MOST)
                .toList();
    }

    private Optional<FilledList> describe(IASTInitializerList list) {
        if (!paste.contains(list) || isPartOfAnother(list)) {
            return Optional.empty();
        }
        List<Element> elements = new ArrayList<>();
        collect(list, "", elements);
        if (elements.isEmpty()) {
            return Optional.empty();
        }
        String type = semantics.bracedLists().targetOf(list).toString();
        String name = semantics
                .destinationOf(list)
                .filter(to -> to.role() == Destination.Role.VARIABLE || to.role() == Destination.Role.MEMBER)
                .map(Destination::name)
                .orElse("");
        return MadeUp.showsIn(name + " " + type)
                ? Optional.empty()
                : Optional.of(new FilledList(
                        name,
                        type,
                        rangeOf(list, list),
                        elements.stream().limit(MOST_ELEMENTS).toList(),
                        elements.size() > MOST_ELEMENTS));
    }

    private boolean isPartOfAnother(IASTInitializerList list) {
        IASTNode clause =
                Designation.of(list.getParent()).map(Designation::clause).orElse(list);
        return clause.getParent() instanceof IASTInitializerList outer
                && semantics.bracedLists().fillingOf(outer).isPresent();
    }

    private void collect(IASTInitializerList list, String prefix, List<Element> elements) {
        Filling filling = semantics.bracedLists().fillingOf(list).orElse(null);
        List<FinalValue> values = filling == null ? List.of() : FinalValue.allIn(list, filling, semantics);
        for (FinalValue value : values) {
            if (elements.size() > MOST_ELEMENTS) {
                return;
            } else if (value.omission() != null) {
                elements.add(omitted(value.omission(), prefix, list));
            } else if (value.placement() != null && filling != null) {
                Filling.Placement placed = value.placement();
                String path = prefix + BracedLists.spell(filling.type(), placed.path());
                int before = elements.size();
                if (placed.value() instanceof IASTInitializerList nested) {
                    collect(nested, path, elements);
                }
                if (elements.size() == before) {
                    elements.add(given(placed, path, list));
                }
            }
        }
    }

    private Element given(Filling.Placement placed, String path, IASTInitializerList list) {
        boolean isNamed = !placed.path().get(placed.path().size() - 1).step().isEmpty() && !path.isEmpty();
        return new Element(
                isNamed ? path : (path + " (" + placed.type() + ")").strip(),
                null,
                Source.GIVEN,
                paste.quote(placed.value()),
                rangeOf(placed.value(), list));
    }

    private Element omitted(Omission omission, String prefix, IASTInitializerList list) {
        Source source = omission.hasDefault()
                ? Source.DEFAULT
                : omission.isZeroed(semantics) ? Source.ZERO : Source.EMPTY_BRACES;
        return new Element(
                prefix + omission.first(),
                omission.first().equals(omission.last()) ? null : prefix + omission.last(),
                source,
                null,
                rangeOf(list, list));
    }

    private Range rangeOf(IASTNode node, IASTInitializerList around) {
        return paste.lines()
                .rangeOf(paste.spanOf(node).or(() -> paste.spanOf(around)).orElseThrow());
    }
}
