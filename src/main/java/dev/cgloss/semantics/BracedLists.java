package dev.cgloss.semantics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTNode;

/** What a braced list does to an array or an aggregate class. */
public final class BracedLists {
    private final Semantics semantics;
    private final Map<IASTInitializerList, Optional<Filling>> fillings = new HashMap<>();
    private final Map<IASTNode, Filling.Placement> placements = new HashMap<>();
    private final Map<Shape, Optional<List<Filling.Part>>> parts = new HashMap<>();
    private final Map<Shape, List<String>> designatable = new HashMap<>();

    BracedLists(Semantics semantics) {
        this.semantics = semantics;
    }

    /** Empty unless the list is known to initialize an aggregate part by part. */
    public Optional<Filling> fillingOf(IASTInitializerList list) {
        Optional<Filling> known = fillings.get(list);
        if (known == null) {
            fillings.put(list, Optional.empty());
            known = initializedBy(list)
                    .filter(type -> Aggregates.of(semantics).isAggregate(type).isYes() && !isCopy(list, type))
                    .map(type -> new Filler(semantics, type).fill(list));
            known.ifPresent(filling -> filling.placements().forEach(placed -> placements.put(placed.value(), placed)));
            fillings.put(list, known);
        }
        return known;
    }

    /** Where one of a list's values goes, if the list fills an aggregate. */
    public Optional<Filling.Placement> placementOf(IASTInitializerClause value, IASTInitializerList list) {
        return fillingOf(list).map(filling -> placements.get(value));
    }

    /** The bases and members that a list gives values to, in order. Empty if the class is not fully visible. */
    public Optional<List<Filling.Part>> partsOf(Type type) {
        Optional<List<Filling.Part>> known = parts.get(type.shape());
        if (known == null) {
            known = semantics.records().membersOf(type).map(members -> {
                List<Filling.Part> all = new ArrayList<>();
                semantics
                        .records()
                        .basesOf(type)
                        .forEach(base -> all.add(new Filling.Part(all.size(), "", base.type())));
                for (Records.Member member : members) {
                    if (!member.isUnnamedBitField()) {
                        all.add(new Filling.Part(
                                all.size(), member.isAnonymous() ? "" : "." + member.name(), member.type()));
                    }
                }
                return List.copyOf(all);
            });
            parts.put(type.shape(), known);
        }
        return known;
    }

    /** What a list initializes, whether or not that is an aggregate. */
    public Type targetOf(IASTInitializerList list) {
        return initializedBy(list).map(Type::unqualified).orElse(Type.UNKNOWN);
    }

    private Optional<Type> initializedBy(IASTInitializerList list) {
        return listElementAround(list)
                .or(() -> semantics.destinationOf(list).map(to -> to.type().withoutReference()));
    }

    /** The element type of the {@code initializer_list} that the enclosing braces make, if they make one. */
    private Optional<Type> listElementAround(IASTInitializerList list) {
        if (!semantics.isCpp()
                || !(list.getParent() instanceof IASTInitializerList outer)
                || fillingOf(outer).isPresent()) {
            return Optional.empty();
        }
        Initializations initializations = Initializations.of(semantics);
        return initializations
                .by(outer)
                .or(() -> initializations.at(outer.getParent()))
                .flatMap(initializations::listElementOf);
    }

    /** Whether its parts are the same everywhere. Those of the library's structs vary, except for {@code std::array}. */
    public boolean hasPortableParts(Type type) {
        return type.isNamed("std::array")
                || type.composite()
                        .filter(semantics.declarations()::isFromLibrary)
                        .isEmpty();
    }

    /** A path as the reader would write it after the object's name, without the array inside {@code std::array}. */
    public static String spell(Type root, List<Filling.Part> path) {
        StringBuilder steps = new StringBuilder();
        Type owner = root;
        for (Filling.Part part : path) {
            steps.append(owner.isNamed("std::array") ? "" : part.step());
            owner = part.type();
        }
        return steps.toString();
    }

    /** The names that a designator may give, in order: the visible members, and those of anonymous ones. */
    public List<String> designatableIn(Type type) {
        List<String> known = designatable.get(type.shape());
        if (known == null) {
            known = semantics.records().visibleMembersOf(type).stream()
                    .flatMap(member ->
                            member.isAnonymous() ? designatableIn(member.type()).stream() : Stream.of(member.name()))
                    .toList();
            designatable.put(type.shape(), known);
        }
        return known;
    }

    /** {@code T[]} with the bound that its initializer gives it, where that can be told. */
    Type completed(Type array, IASTInitializerClause initializer) {
        IASTInitializerClause sole = initializer instanceof IASTInitializerList list && list.getSize() == 1
                ? list.getClauses()[0]
                : initializer;
        if (Literals.isString(sole) && array.element().isInteger()) {
            return withBound(array, semantics.typeOf((IASTExpression) sole).bound());
        } else if (initializer instanceof IASTInitializerList list) {
            Filling filling = new Filler(semantics, array).fill(list);
            return withBound(array, filling.isWhole() ? OptionalLong.of(filling.extent()) : OptionalLong.empty());
        }
        return array;
    }

    private static Type withBound(Type array, OptionalLong bound) {
        return Type.of(new Shape.Array(array.element(), bound, bound.isPresent() ? null : ""));
    }

    /** {@code {"text"}} for a character array, or in C++ {@code {other}} for an object of the same class. */
    private boolean isCopy(IASTInitializerList list, Type type) {
        if (list.getSize() != 1 || !(list.getClauses()[0] instanceof IASTExpression sole)) {
            return false;
        } else if (type.isArray()) {
            return Literals.isString(sole) && type.element().isInteger();
        }
        Type source = semantics.typeOf(sole);
        return semantics.isCpp()
                && (source.isSameUnqualified(type)
                        || !semantics.records().derivesFrom(source, type).isNo());
    }
}
