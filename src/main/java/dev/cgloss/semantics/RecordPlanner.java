package dev.cgloss.semantics;

import dev.cgloss.source.Target;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPClassType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPConstructor;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPMethod;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPSpecialization;
import org.eclipse.cdt.core.parser.IToken;

/** Reads a {@link RecordPlan} off a definition. There is none for a record that has anything we do not model. */
final class RecordPlanner {
    private final Semantics semantics;
    private final Layouts layouts;
    private final LayoutAttributes attributes;
    private final PackPragmas pragmas;

    RecordPlanner(Semantics semantics, Layouts layouts, LayoutAttributes attributes) {
        this.semantics = semantics;
        this.layouts = layouts;
        this.attributes = attributes;
        this.pragmas = new PackPragmas(semantics.paste());
    }

    Optional<RecordPlan> planOf(Type type) {
        Records records = semantics.records();
        IASTCompositeTypeSpecifier body = records.definitionOf(type).orElse(null);
        List<Records.Member> members = records.membersOf(type).orElse(null);
        if (body == null || members == null || !semantics.paste().contains(body) || hasMicrosoftMember(body)) {
            return Optional.empty();
        }
        LayoutRequest request = attributes.ofBody(body);
        OptionalLong packLimit = pragmas.limitFor(body);
        List<PlacedRecord> bases = records.basesOf(type).stream()
                .filter(base -> !base.isVirtual())
                .flatMap(base -> layouts.placed(base.type()).stream())
                .filter(base -> base.sizeAsBase().isPresent())
                .toList();
        List<RecordPlan.Slot> slots = IntStream.range(0, members.size())
                .boxed()
                .flatMap(i -> slotOf(members.get(i), type, i == members.size() - 1).stream())
                .toList();
        if (!request.isKnown()
                || packLimit.isEmpty()
                || bases.size() < records.basesOf(type).size()
                || slots.size() < members.size()) {
            return Optional.empty();
        }
        List<ICPPMethod> methods = methodsOf(type);
        boolean isDynamic = methods.stream().anyMatch(ICPPMethod::isVirtual)
                || bases.stream().anyMatch(base -> base.plan().isDynamic());
        Truth isPod = isDynamic || !bases.isEmpty() ? Truth.NO : isPod(body, slots);
        return Optional.of(new RecordPlan(type, bases, slots, isDynamic, isPod, request, packLimit.getAsLong()))
                .filter(plan -> !isDisputed(plan));
    }

    private Optional<RecordPlan.Slot> slotOf(Records.Member member, Type owner, boolean isLast) {
        Type type = member.type();
        Optional<Footprint> footprint;
        if (type.isUnboundedArray() && isLast) {
            footprint = layouts.footprintOf(type.element()).map(element -> new Footprint(0, element.alignment()));
        } else {
            footprint = layouts.footprintOf(type.isReference() ? type.pointer() : type);
        }
        LayoutRequest request = attributes.ofMember(member);
        if (footprint.isEmpty() || !request.isKnown() || isSizedByCdt(member, owner)) {
            return Optional.empty();
        }
        OptionalLong width = OptionalLong.empty();
        if (member.bitWidth().isPresent()) {
            width = semantics.constants().longValueOf(member.bitWidth().get());
            long bits = width.orElse(-1);
            if (bits < 0 || bits > footprint.get().size() * Byte.SIZE || request.alignment() > 0) {
                return Optional.empty();
            }
        }
        return Optional.of(new RecordPlan.Slot(
                member,
                footprint.get(),
                width,
                request,
                layouts.placed(type.innermostElement()).orElse(null)));
    }

    /** In a template's instance CDT works out the bounds, and its {@code sizeof} knows nothing of our target. */
    private boolean isSizedByCdt(Records.Member member, Type owner) {
        return owner.composite().orElseThrow() instanceof ICPPSpecialization
                && (member.isAnonymous()
                        || (member.type().isArray()
                                && semantics.paste().tokens().pasted().stream()
                                        .anyMatch(token -> token.getType() == IToken.t_sizeof)));
    }

    /** On Windows, {@code struct tag;} or {@code name;} inside a C struct is an anonymous member. */
    private boolean hasMicrosoftMember(IASTCompositeTypeSpecifier body) {
        return !semantics.isCpp()
                && semantics.target() == Target.X86_64_WINDOWS
                && Arrays.stream(body.getMembers())
                        .anyMatch(member -> member instanceof IASTSimpleDeclaration declaration
                                && declaration.getDeclarators().length == 0
                                && Records.anonymousBodyOf(declaration).isEmpty()
                                && semantics
                                        .declarations()
                                        .typeOf(declaration.getDeclSpecifier())
                                        .isClass());
    }

    /** Where gcc and clang part: packing that meets bases, a vtable pointer or a member that is not a POD. */
    private boolean isDisputed(RecordPlan plan) {
        if (semantics.target() == Target.X86_64_WINDOWS) {
            return false;
        }
        boolean packsNonPod = plan.request().isPacked()
                && (plan.isDynamic()
                        || !plan.bases().isEmpty()
                        || plan.slots().stream()
                                .anyMatch(slot -> slot.inner() != null
                                        && !slot.inner().plan().isPod().isYes()));
        boolean limitsEmptyBase = plan.packLimit() != 0
                && plan.bases().stream()
                        .anyMatch(base -> base.isEmpty() && base.layout().alignment() > 1);
        return packsNonPod || limitsEmptyBase;
    }

    private Truth isPod(IASTCompositeTypeSpecifier body, List<RecordPlan.Slot> slots) {
        Truth isPod = Truth.YES;
        for (RecordPlan.Slot slot : slots) {
            Records.Member member = slot.member();
            if (member.type().isReference() || member.hasDefaultInitializer()) {
                return Truth.NO;
            } else if (!member.isPublic()) {
                isPod = isPod.and(member.isUnnamedBitField() ? Truth.UNKNOWN : Truth.NO);
            } else if (slot.inner() != null) {
                isPod = isPod.and(slot.inner().plan().isPod());
            }
        }
        for (IASTDeclaration member : body.getMembers()) {
            isPod = isPod.and(leavesPod(member));
        }
        return isPod;
    }

    /** Of a defaulted or deleted special member, and of some assignments, it depends on the compiler's version. */
    private Truth leavesPod(IASTDeclaration member) {
        if (member instanceof ICPPASTTemplateDeclaration template) {
            return leavesPod(template.getDeclaration());
        }
        IASTDeclarator[] declarators = member instanceof IASTFunctionDefinition function
                ? new IASTDeclarator[] {function.getDeclarator()}
                : member instanceof IASTSimpleDeclaration simple ? simple.getDeclarators() : new IASTDeclarator[0];
        boolean isProvided = !(member instanceof ICPPASTFunctionDefinition function
                && (function.isDefaulted() || function.isDeleted()));
        for (IASTDeclarator declarator : declarators) {
            if (Names.resolve(Names.declaredBy(declarator)).orElse(null) instanceof ICPPMethod method) {
                if (method instanceof ICPPConstructor || method.isDestructor()) {
                    return isProvided ? Truth.NO : Truth.UNKNOWN;
                } else if (method.getName().equals("operator =")) {
                    return Truth.UNKNOWN;
                }
            }
        }
        return Truth.YES;
    }

    private static List<ICPPMethod> methodsOf(Type type) {
        return type.composite().orElseThrow() instanceof ICPPClassType owner
                ? Stream.ofNullable(Cdt.ask(owner::getDeclaredMethods))
                        .flatMap(Arrays::stream)
                        .toList()
                : List.of();
    }
}
