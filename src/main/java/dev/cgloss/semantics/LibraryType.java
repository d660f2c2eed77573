package dev.cgloss.semantics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTTypeId;

/**
 * A class of the library, or an instance of one of its templates, whose arguments need not be known.
 *
 * @param name such as {@code std::vector}
 * @param arguments default ones may be left out
 * @param written the arguments as the paste spells them; none where the type was deduced
 */
public record LibraryType(String name, List<Type> arguments, List<IASTNode> written, String spelling) {
    public boolean is(String... names) {
        return Arrays.asList(names).contains(name);
    }

    /** Unknown past the last argument. */
    public Type argument(int index) {
        return index < arguments.size() ? arguments.get(index) : Type.UNKNOWN;
    }

    public Optional<IASTTypeId> writtenArgument(int index) {
        return index < written.size() && written.get(index) instanceof IASTTypeId type
                ? Optional.of(type)
                : Optional.empty();
    }

    /** A sequence container that can change its size. */
    public boolean isSequence() {
        return is("std::vector", "std::deque", "std::list", "std::forward_list");
    }

    public boolean isString() {
        return is("std::basic_string");
    }

    public boolean isSet() {
        return is("std::set", "std::multiset", "std::unordered_set", "std::unordered_multiset");
    }

    public boolean isMap() {
        return hasOneValuePerKey() || is("std::multimap", "std::unordered_multimap");
    }

    public boolean hasOneValuePerKey() {
        return is("std::map", "std::unordered_map");
    }

    public boolean isOwningPointer() {
        return is("std::unique_ptr", "std::shared_ptr", "std::auto_ptr");
    }

    @Override
    public String toString() {
        return spelling;
    }
}
