package dev.cgloss.lenses.lifetimes;

import dev.cgloss.semantics.Type;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An object, a reference or a value of the running program. Its parts come into being when they are first asked for. */
final class Cell {
    enum Role {
        VARIABLE,
        PARAMETER,
        TEMPORARY,
        HEAP,
        EXCEPTION,
        BASE,
        MEMBER,
        ELEMENT,
        /** Somewhere that is not known, and may be any object that unseen code was given. */
        UNSEEN
    }

    final Type type;
    final Role role;
    final String name;
    final @Nullable Cell parent;
    /** By a base's type, a member's name, an element's index or a captured variable. */
    final Map<Object, Cell> parts = new LinkedHashMap<>();

    long index;
    /** Unseen code can reach it, so its value is never known again. */
    boolean isExposed;

    boolean isZeroed;
    boolean isDestroyed;
    /** A temporary that went through a call: no reference can extend its life any more. */
    boolean wasPassed;
    /** The base whose constructor or destructor is running, and which is the dynamic type meanwhile. */
    @Nullable
    Cell acting;
    /** For a closure, the {@code this} of the function that made it. */
    @Nullable
    Cell capturedThis;
    /** For an object that {@code shared_ptr}s own, how many do. */
    int owners;

    private @Nullable Datum value;

    Cell(Type type, Role role, String name) {
        this(type, role, name, null);
    }

    private Cell(Type type, Role role, String name, @Nullable Cell parent) {
        this.type = type;
        this.role = role;
        this.name = name;
        this.parent = parent;
    }

    static Cell temporary(Type type) {
        return new Cell(type, Role.TEMPORARY, "");
    }

    static Cell holding(Type type, Datum value) {
        Cell cell = temporary(type);
        cell.store(value);
        return cell;
    }

    static Cell unseen(Type type) {
        Cell cell = new Cell(type, Role.UNSEEN, "");
        cell.isExposed = true;
        return cell;
    }

    Cell part(Object key, Type partType, Role partRole, String partName) {
        return parts.computeIfAbsent(key, absent -> new Cell(partType, partRole, partName, this));
    }

    Cell element(long at) {
        Cell element = part(at, type.element(), Role.ELEMENT, "[" + at + "]");
        element.index = at;
        return element;
    }

    /** An array gives the address of its first element. */
    Datum load() {
        if (type.isArray()) {
            return element(0).address();
        } else if (isWithin(cell -> cell.isExposed || cell.isDestroyed)) {
            return Datum.UNKNOWN;
        } else if (value == null && isWithin(cell -> cell.isZeroed)) {
            return type.isPointer() ? Datum.NULL : type.isInteger() || type.isEnum() ? Datum.of(0) : Datum.UNKNOWN;
        }
        return stored();
    }

    /** What was last stored, whatever has happened to it since. */
    Datum stored() {
        return value == null ? Datum.UNKNOWN : value;
    }

    void store(Datum next) {
        value = next;
    }

    Datum address() {
        return root().role == Role.UNSEEN ? Datum.UNKNOWN : new Datum.Address(this);
    }

    /** For a reference what it is bound to; else the cell itself. */
    Cell referent() {
        if (!type.isReference()) {
            return this;
        }
        return value instanceof Datum.Address address ? address.cell() : unseen(type.withoutReference());
    }

    /** The most derived object that this is a base of, or else itself. */
    Cell complete() {
        return role == Role.BASE && parent != null ? parent.complete() : this;
    }

    Cell root() {
        return parent == null ? this : parent.root();
    }

    boolean isWithin(Predicate<Cell> test) {
        return test.test(this) || (parent != null && parent.isWithin(test));
    }
}
