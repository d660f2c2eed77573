package dev.cgloss.semantics;

import dev.cgloss.semantics.SpecialMember.Cause;
import dev.cgloss.semantics.SpecialMember.Kind;
import dev.cgloss.semantics.SpecialMember.Origin;
import dev.cgloss.semantics.SpecialMember.Reason;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Goes through a class's bases and members as the compiler does to write one implicit or defaulted special member. */
final class DefaultDefinition {
    private final Semantics semantics;
    private final Signature function;
    private final Kind kind;
    private final Type owner;
    private Truth deleted = Truth.NO;
    private Truth nonTrivial = Truth.NO;
    private @Nullable Cause whyDeleted;
    private @Nullable Cause whyNonTrivial;

    DefaultDefinition(Semantics semantics, Signature function, Kind kind) {
        this.semantics = semantics;
        this.function = function;
        this.kind = kind;
        this.owner = function.owner();
    }

    SpecialMember write(Origin origin) {
        Traits traits = Traits.of(semantics);
        complicate(
                kind == Kind.DESTRUCTOR
                        ? traits.hasVirtualDestructor(owner)
                        : traits.isPolymorphic(owner)
                                .or(Truth.of(!virtualBases().isEmpty())),
                new Cause(Reason.VIRTUAL, null, null));
        if (Closures.isClosure(owner)) {
            deleted = new Closures(semantics).deletes(owner, kind);
            nonTrivial = Truth.UNKNOWN;
        } else if (!semantics.records().isFullyVisible(owner)) {
            doubt();
        }
        List<Subobject> parts = Subobject.allOf(owner, semantics);
        boolean hasActiveMember = owner.isUnion() && parts.stream().anyMatch(Subobject::hasDefaultInitializer);
        parts.forEach(part -> visit(part, hasActiveMember));
        if (!function.isAssignment()) {
            virtualBases().stream().filter(base -> !parts.contains(base)).forEach(this::visitDistantBase);
        }
        return new SpecialMember(
                kind, origin, function, deleted, nonTrivial.not(), whyDeleted != null ? whyDeleted : whyNonTrivial);
    }

    void delete(Truth holds, Cause cause) {
        whyDeleted = whyDeleted == null && holds.isYes() ? cause : whyDeleted;
        deleted = deleted.or(holds);
    }

    private void complicate(Truth holds, Cause cause) {
        whyNonTrivial = whyNonTrivial == null && holds.isYes() ? cause : whyNonTrivial;
        nonTrivial = nonTrivial.or(holds);
    }

    private void doubt() {
        deleted = deleted.or(Truth.UNKNOWN);
        nonTrivial = nonTrivial.or(Truth.UNKNOWN);
    }

    private List<Subobject> virtualBases() {
        return Methods.of(semantics).hierarchyOf(owner).stream()
                .flatMap(type -> semantics.records().basesOf(type).stream())
                .filter(Records.Base::isVirtual)
                .map(base -> new Subobject(base.type().toString(), base.type(), null))
                .toList();
    }

    /** An abstract class never constructs its virtual bases, but the compilers do not agree on what follows. */
    private void visitDistantBase(Subobject base) {
        Truth before = deleted;
        visit(base, false);
        if (deleted != before && !Traits.of(semantics).isAbstract(owner).isNo()) {
            deleted = Truth.UNKNOWN;
            whyDeleted = null;
        }
    }

    private void visit(Subobject part, boolean hasActiveMember) {
        Type type = part.type().innermostElement();
        boolean isInitialized = kind == Kind.DEFAULT_CONSTRUCTOR && part.hasDefaultInitializer();
        complicate(Truth.of(isInitialized), new Cause(Reason.DEFAULT_MEMBER_INITIALIZER, null, part));
        if (type.isOpaque()) {
            doubt();
            return;
        }
        boolean needsValue = kind == Kind.DEFAULT_CONSTRUCTOR && !isInitialized;
        if (type.isReference()) {
            boolean fails = needsValue
                    || function.isAssignment()
                    || (kind == Kind.COPY_CONSTRUCTOR && type.isRvalueReference());
            delete(Truth.of(fails), new Cause(Reason.REFERENCE_MEMBER, null, part));
        } else if (type.isConst() && needsValue) {
            Truth fails = Traits.of(semantics).isConstDefaultConstructible(type).not();
            delete(owner.isUnion() ? Truth.UNKNOWN : fails, new Cause(Reason.CONST_MEMBER, null, part));
        } else if (type.isConst() && function.isAssignment()) {
            Truth fails = type.isClass() ? Truth.of(call(part, type).outcome().fails()) : Truth.YES;
            delete(fails, new Cause(Reason.CONST_MEMBER, null, part));
        }
        if (!type.isClass()) {
            return;
        }
        if (function.isConstructor()) {
            Signature destructor =
                    SpecialMembers.of(semantics).get(type, Kind.DESTRUCTOR).function();
            delete(isUnusable(destructor, part), new Cause(Reason.PART_LACKS_DESTRUCTOR, null, part));
        }
        if (!isInitialized) {
            visitObject(part, type, hasActiveMember);
        }
    }

    private void visitObject(Subobject part, Type type, boolean hasActiveMember) {
        SpecialMembers specials = SpecialMembers.of(semantics);
        Signature callee;
        if (kind == Kind.DESTRUCTOR) {
            callee = specials.get(type, kind).function();
        } else {
            Resolution resolution = call(part, type);
            callee = resolution.function().orElse(null);
            delete(Truth.of(resolution.outcome().fails()), new Cause(Reason.PART_LACKS_IT, null, part));
        }
        delete(isUnusable(callee, part), new Cause(Reason.PART_LACKS_IT, callee, part));
        Truth doesWork =
                callee == null ? Truth.UNKNOWN : specials.isTrivial(callee).not();
        complicate(doesWork, new Cause(Reason.NON_TRIVIAL_PART, callee, part));
        if (owner.isUnion()) {
            // The standard lets another member's initializer save the default constructor; gcc does not.
            Truth counts = kind == Kind.DEFAULT_CONSTRUCTOR && hasActiveMember ? Truth.UNKNOWN : Truth.YES;
            delete(doesWork.and(counts), new Cause(Reason.NON_TRIVIAL_UNION_MEMBER, callee, part));
        }
    }

    private Truth isUnusable(@Nullable Signature callee, Subobject part) {
        return callee == null
                ? Truth.UNKNOWN
                : SpecialMembers.of(semantics)
                        .isDeleted(callee)
                        .or(new Access(semantics)
                                .allowsOnPart(callee, part.isBase())
                                .not());
    }

    private Resolution call(Subobject part, Type type) {
        Overloads overloads = Overloads.of(semantics);
        if (kind == Kind.DEFAULT_CONSTRUCTOR) {
            return overloads.constructing(type, List.of());
        }
        Type source = type.qualified(function.parameter(0).withoutReference().isConst() && !part.isMutable(), false);
        Argument argument = Argument.of(new Value(source, function.isMove() ? Category.XVALUE : Category.LVALUE));
        return function.isAssignment()
                ? overloads.assigning(Value.lvalue(type), argument)
                : overloads.constructing(type, List.of(argument));
    }
}
