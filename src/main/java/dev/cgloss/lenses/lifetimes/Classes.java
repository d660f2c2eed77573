package dev.cgloss.lenses.lifetimes;

import dev.cgloss.semantics.Methods;
import dev.cgloss.semantics.Records;
import dev.cgloss.semantics.Shape;
import dev.cgloss.semantics.Subobject;
import dev.cgloss.semantics.Type;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Which types are the paste's own, and the way around an object's bases and members. */
final class Classes {
    private final Machine machine;
    private final Map<Shape, List<Subobject>> subobjects = new HashMap<>();
    private final Map<Shape, Boolean> declaredHere = new HashMap<>();

    Classes(Machine machine) {
        this.machine = machine;
    }

    /** A class of the paste's, other than a lambda's. */
    boolean isOwn(Type type) {
        return type.isClass()
                && Lambdas.behind(type).isEmpty()
                && declaredHere.computeIfAbsent(
                        type.shape(),
                        shape -> !machine.semantics()
                                .declarations()
                                .isFromLibrary(type.composite().orElseThrow()));
    }

    /** Whether an object of the type may have one of the paste's objects or lambdas in it, or in its care. */
    boolean holdsOwn(Type type) {
        Type object = type.innermostElement();
        return isOwn(object)
                || Lambdas.behind(object).isPresent()
                || (object.shape() instanceof Shape.Composite instance
                        && instance.arguments().stream().anyMatch(this::leadsToOwn));
    }

    /** Also through pointers and references. */
    boolean leadsToOwn(Type type) {
        Type object = type.withoutReference().innermostElement();
        return object.isPointer() ? leadsToOwn(object.pointee()) : holdsOwn(object);
    }

    List<Subobject> subobjectsOf(Type type) {
        List<Subobject> known = subobjects.get(type.shape());
        if (known == null) {
            known = Subobject.allOf(type, machine.semantics());
            if (!machine.semantics().records().isFullyVisible(type)
                    || known.stream()
                            .anyMatch(part -> part.isBase() && part.type().isOpaque())) {
                throw machine.stop("Not all of " + describe(type) + " is shown.");
            } else if (type.isUnion()
                    || known.stream().anyMatch(part -> part.name().isEmpty())) {
                throw machine.stop("Unions are not followed.");
            }
            subobjects.put(type.shape(), known);
        }
        return known;
    }

    private String describe(Type type) {
        boolean isMadeUp = machine.semantics()
                .records()
                .definitionOf(type)
                .filter(machine.semantics().paste()::isSynthetic)
                .isPresent();
        return isMadeUp ? "this class" : type.unqualified().toString();
    }

    /** What the object's constructor builds, in order: virtual bases only if it is the most derived one. */
    List<Cell> partsOf(Cell object) {
        Set<Cell> parts = new LinkedHashSet<>();
        if (object.role != Cell.Role.BASE) {
            addVirtualBases(object, parts);
        }
        for (Subobject part : subobjectsOf(object.type)) {
            if (!part.isBase()) {
                parts.add(member(object, part));
            } else if (!isVirtualBase(object.type, part.type())) {
                parts.add(base(object, part.type()));
            }
        }
        return List.copyOf(parts);
    }

    /** The part of another object of the same class that matches a base or member. */
    Cell counterpart(Cell part, Cell other) {
        return part.role == Cell.Role.BASE ? view(other, part.type) : member(other, part.name);
    }

    Optional<Subobject> memberNamed(Type type, String name) {
        return subobjectsOf(type).stream()
                .filter(part -> !part.isBase() && part.name().equals(name))
                .findFirst();
    }

    Cell member(Cell object, String name) {
        return member(
                object, memberNamed(object.type, name).orElseThrow(() -> machine.stop("This member is not followed.")));
    }

    private static Cell member(Cell object, Subobject part) {
        Cell member = object.part(part.name(), part.type(), Cell.Role.MEMBER, part.name());
        member.isExposed |= part.member() != null && part.member().bitWidth().isPresent();
        return member;
    }

    void requireAlive(Cell object) {
        if (object.isWithin(cell -> cell.isDestroyed)) {
            throw machine.undefined(machine.timeline().nameOf(object) + " is used after its destruction");
        } else if (object.root().role == Cell.Role.UNSEEN && holdsOwn(object.type)) {
            throw machine.stop("Which object this is cannot be told.");
        }
    }

    /** The object as one of its bases, or as what it is a base of. */
    Cell view(Cell object, Type type) {
        if (!type.isClass() || !isOwn(object.complete().type)) {
            if (isOwn(type)) {
                throw machine.stop("Which object this is cannot be told.");
            }
            return object;
        }
        return find(object, type)
                .or(() -> find(object.complete(), type))
                .orElseThrow(() -> machine.stop("This object is used as a type that it does not have."));
    }

    /** The object itself or its one base of this type. A library base stands for its own bases too. */
    Optional<Cell> find(Cell object, Type type) {
        if (object.type.isSameUnqualified(type)) {
            return Optional.of(object);
        }
        List<Cell> found = withBases(object).stream()
                .filter(base -> base.type.isSameUnqualified(type)
                        || (!isOwn(base.type)
                                && machine.semantics()
                                        .records()
                                        .derivesFrom(base.type, type)
                                        .isYes()))
                .toList();
        if (found.size() > 1) {
            throw machine.stop("A base that is inherited twice is not followed.");
        }
        return found.stream().findFirst();
    }

    /** Each base once, after a class that derives from it. */
    Set<Cell> withBases(Cell object) {
        Set<Cell> all = new LinkedHashSet<>(List.of(object));
        basesOf(object).forEach(base -> all.addAll(machine.in(null, () -> withBases(base))));
        return all;
    }

    /** What virtual calls see: during construction and destruction, only as much as is there. */
    static Cell dynamic(Cell object) {
        return Objects.requireNonNullElse(object.complete().acting, object.complete());
    }

    boolean hasBase(Type type, Predicate<Records.Base> test) {
        return Methods.of(machine.semantics()).hierarchyOf(type).stream()
                .flatMap(owner -> machine.semantics().records().basesOf(owner).stream())
                .anyMatch(test);
    }

    private List<Cell> basesOf(Cell object) {
        return !isOwn(object.type)
                ? List.of()
                : subobjectsOf(object.type).stream()
                        .filter(Subobject::isBase)
                        .map(part -> base(object, part.type()))
                        .toList();
    }

    private void addVirtualBases(Cell object, Set<Cell> found) {
        for (Cell base : basesOf(object)) {
            machine.at(null, () -> addVirtualBases(base, found));
            if (isVirtualBase(object.type, base.type)) {
                found.add(base);
            }
        }
    }

    private Cell base(Cell object, Type type) {
        boolean isVirtual = isVirtualBase(object.type, type);
        return (isVirtual ? object.complete() : object)
                .part(List.of(type.shape(), isVirtual), type, Cell.Role.BASE, type.toString());
    }

    private boolean isVirtualBase(Type type, Type base) {
        return machine.semantics().records().basesOf(type).stream()
                .anyMatch(direct -> direct.isVirtual() && direct.type().isSameUnqualified(base));
    }
}
