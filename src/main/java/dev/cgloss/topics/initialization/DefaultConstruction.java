package dev.cgloss.topics.initialization;

import dev.cgloss.semantics.Overloads;
import dev.cgloss.semantics.Resolution;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Signature;
import dev.cgloss.semantics.SpecialMember;
import dev.cgloss.semantics.SpecialMembers;
import dev.cgloss.semantics.Subobject;
import dev.cgloss.semantics.Type;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;

/** Which classes certainly cannot be made without arguments, and which calls of the library make one so. */
final class DefaultConstruction {
    /** The library's classes that are known to have none. That the model shows none for another proves nothing. */
    private static final List<String> NEED_ARGUMENTS = List.of(
            "std::runtime_error",
            "std::logic_error",
            "std::invalid_argument",
            "std::out_of_range",
            "std::lock_guard",
            "std::reference_wrapper");

    private DefaultConstruction() {}

    static boolean isMissing(Type type, Semantics semantics) {
        if (!type.isClass()
                || semantics.records().definitionOf(type).isEmpty()
                || (Sites.isLibraryClass(type, semantics)
                        && NEED_ARGUMENTS.stream().noneMatch(type::isNamed))) {
            return false;
        }
        Resolution resolution = Overloads.of(semantics).constructing(type, List.of());
        Signature chosen = resolution.function().orElse(null);
        if (chosen == null) {
            return resolution.outcome() == Resolution.Outcome.NO_VIABLE;
        }
        SpecialMembers specials = SpecialMembers.of(semantics);
        SpecialMember.Cause cause =
                specials.get(type, SpecialMember.Kind.DEFAULT_CONSTRUCTOR).cause();
        Type part = cause != null && cause.reason() == SpecialMember.Reason.PART_LACKS_IT && cause.part() != null
                ? cause.part().type().innermostElement()
                : Type.UNKNOWN;
        return specials.isDeleted(chosen).isYes()
                && (!Sites.isLibraryClass(part, semantics) || isMissing(part, semantics));
    }

    /** The type that a call of the library makes without arguments. */
    static Type madeBy(IASTFunctionCallExpression call, Semantics semantics) {
        int count = call.getArguments().length;
        if (call.getFunctionNameExpression() instanceof IASTFieldReference member) {
            String name = member.getFieldName().toString();
            Type owner = semantics.typeOf(member.getFieldOwner());
            Type container = member.isPointerDereference() ? owner.pointee() : owner;
            boolean grows = name.equals("resize") ? count == 1 : name.equals("emplace_back") && count == 0;
            return grows && Sites.isSequence(container) ? madeBySequence(container) : Type.UNKNOWN;
        } else if (count <= 1 && semantics.calls().isLibraryCall(call, "std::make_unique", "std::make_shared")) {
            Type made = semantics.typeOf(call).argument(0);
            return count == 0 ? made : made.element();
        }
        return Type.UNKNOWN;
    }

    /** An allocator of the reader's may construct the elements in any way it likes. */
    static Type madeBySequence(Type sequence) {
        Type allocator = sequence.argument(1);
        return allocator.isClass() && !allocator.isNamed("std::allocator") ? Type.UNKNOWN : sequence.argument(0);
    }

    /** The element of a {@code std::array}, unless it has none. */
    static Type heldByArray(Type array, Semantics semantics) {
        boolean isEmpty = Subobject.allOf(array, semantics).stream()
                .anyMatch(part -> part.type().bound().orElse(1) == 0);
        return isEmpty ? Type.UNKNOWN : array.argument(0);
    }
}
