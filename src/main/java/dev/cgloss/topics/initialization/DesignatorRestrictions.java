package dev.cgloss.topics.initialization;

import dev.cgloss.semantics.Designation;
import dev.cgloss.semantics.Filling;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Edits;
import dev.cgloss.topics.Extents;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTNode;

/** Finds the uses of member designators that C allows and C++ does not. */
final class DesignatorRestrictions implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTInitializerList.class, this::list);
    }

    private void list(IASTInitializerList list, Semantics semantics, Findings findings) {
        List<Designation> named = Designation.allIn(list).stream()
                .filter(each -> each.steps().get(0).member() != null)
                .toList();
        if (!semantics.isCpp() || named.isEmpty()) {
            return;
        }
        Type type = semantics.bracedLists().targetOf(list);
        named.stream()
                .filter(each -> each.steps().size() > 1)
                .findFirst()
                .ifPresent(nested -> report("nested", list, nested.clause(), semantics, findings)
                        .fix("nest", edits -> nest(named, edits)));
        Arrays.stream(list.getClauses())
                .filter(clause ->
                        Designation.of(clause).isEmpty() && !semantics.paste().isSynthetic(clause))
                .findFirst()
                .ifPresent(plain -> report("mixed", list, plain, semantics, findings)
                        .fix("name-all", edits -> nameAll(list, semantics, edits)));
        if (semantics.bracedLists().hasPortableParts(type) && ListWording.mustFit(list, semantics)) {
            order(list, named, semantics.bracedLists().designatableIn(type), semantics, findings);
        }
    }

    private void order(
            IASTInitializerList list,
            List<Designation> named,
            List<String> members,
            Semantics semantics,
            Findings findings) {
        Map<String, Integer> positions = new HashMap<>();
        members.forEach(member -> positions.putIfAbsent(member, positions.size()));
        ToIntFunction<Designation> position = each -> positions.getOrDefault(memberOf(each), -1);
        for (int i = 1; i < named.size(); i++) {
            Designation earlier = named.get(i - 1);
            Designation later = named.get(i);
            if (memberOf(earlier).equals(memberOf(later))
                    && earlier.steps().size() + later.steps().size() == 2) {
                report("repeated", list, later.clause(), semantics, findings).with("member", memberOf(later));
                return;
            } else if (position.applyAsInt(later) >= 0 && position.applyAsInt(later) < position.applyAsInt(earlier)) {
                Match match = report("out-of-order", list, later.clause(), semantics, findings)
                        .with("member", memberOf(later))
                        .with("earlier", memberOf(earlier));
                String text = semantics.paste().textOf(list);
                if (named.stream()
                                        .mapToInt(position)
                                        .filter(at -> at >= 0)
                                        .distinct()
                                        .count()
                                == list.getSize()
                        && !text.contains("//")
                        && !text.contains("/*")
                        && !text.contains("#")) {
                    List<Designation> sorted = named.stream()
                            .sorted(Comparator.comparingInt(position))
                            .toList();
                    match.fix(
                            "sort",
                            edits -> IntStream.range(0, sorted.size())
                                    .forEach(at -> edits.replace(
                                            named.get(at).clause(),
                                            edits.text(sorted.get(at).clause()))));
                }
                return;
            }
        }
    }

    /** Turns each run such as {@code .a.x = 1, .a.y = 2} into {@code .a = {.x = 1, .y = 2}}. */
    private void nest(List<Designation> named, Edits edits) {
        Set<String> opened = new HashSet<>();
        for (int i = 0; i < named.size(); i++) {
            Designation each = named.get(i);
            boolean opens = i == 0 || !memberOf(named.get(i - 1)).equals(memberOf(each));
            boolean closes =
                    i == named.size() - 1 || !memberOf(named.get(i + 1)).equals(memberOf(each));
            boolean isNested = each.steps().size() > 1;
            if (each.steps().size() > 2
                    || (opens && !opened.add(memberOf(each)))
                    || (isNested ? each.steps().get(1).member() == null : !(opens && closes))) {
                edits.giveUp();
            } else if (isNested) {
                edits.replace(
                        each.clause(),
                        (opens ? "." + memberOf(each) + " = {" : "") + "."
                                + each.steps().get(1).member() + " = " + edits.text(each.value())
                                + (closes ? "}" : ""));
            }
        }
    }

    private void nameAll(IASTInitializerList list, Semantics semantics, Edits edits) {
        Optional<Filling> filling = semantics
                .bracedLists()
                .fillingOf(list)
                .filter(known -> known.isWhole() && semantics.bracedLists().hasPortableParts(known.type()));
        for (Filling.Placement placed : filling.map(Filling::placements).orElse(List.of())) {
            if (placed.path().size() > 1 || placed.steps().isEmpty()) {
                edits.giveUp();
            } else if (placed.value().getParent().equals(list)) {
                edits.insertBefore(placed.value(), placed.steps() + " = ");
            }
        }
    }

    private Match report(
            String variant, IASTInitializerList list, IASTNode culprit, Semantics semantics, Findings findings) {
        IASTNode at = Extents.wholeOrHead(list, semantics.paste())
                        .equals(semantics.paste().spanOf(list))
                ? list
                : culprit;
        return ListWording.report(variant, at, Type.UNKNOWN, semantics, findings)
                .with("culprit", culprit);
    }

    private String memberOf(Designation designation) {
        return Objects.requireNonNull(designation.steps().get(0).member());
    }
}
