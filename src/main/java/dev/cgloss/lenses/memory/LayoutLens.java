package dev.cgloss.lenses.memory;

import dev.cgloss.lenses.memory.Layout.Field;
import dev.cgloss.lenses.memory.Layout.Kind;
import dev.cgloss.parse.Paste;
import dev.cgloss.parse.fragment.MadeUp;
import dev.cgloss.semantics.Layouts;
import dev.cgloss.semantics.RecordLayout;
import dev.cgloss.semantics.Records;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Shape;
import dev.cgloss.semantics.Type;
import dev.cgloss.source.Range;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTNamedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPSpecialization;
import org.jspecify.annotations.Nullable;

/** Lays out the records that a paste defines, and the instances of its templates that it declares objects of. */
public final class LayoutLens {
    private static final int MOST = 5000;

    /** Repeated bases can double the parts at each level of a hierarchy. */
    private static final int MOST_OPENED = 50_000;

    private final Semantics semantics;
    private final Paste paste;
    private final Records records;
    private final Layouts layouts;
    private final Set<Shape> instances = new HashSet<>();
    private int fieldsListed;

    private LayoutLens(Semantics semantics) {
        this.semantics = semantics;
        this.paste = semantics.paste();
        this.records = semantics.records();
        this.layouts = Layouts.of(semantics);
    }

    /** In the order of the paste. */
    public static List<Layout> of(Semantics semantics) {
        LayoutLens lens = new LayoutLens(semantics);
        return semantics.nodes().stream()
                .flatMap(node -> lens.at(node).stream())
                .filter(layout -> !MadeUp.showsIn(layout.name()))
                .limit(MOST)
                .toList();
    }

    private Optional<Layout> at(IASTNode node) {
        if (node instanceof IASTCompositeTypeSpecifier body && !paste.isSynthetic(body) && !isAnonymousMember(body)) {
            Type type = records.definedBy(body);
            return rangeOf(body)
                    .filter(range -> type.isClass())
                    .map(range -> describe(nameOf(body, type), range, type));
        } else if (semantics.isCpp()
                && node instanceof IASTSimpleDeclaration declaration
                && declaration.getDeclarators().length > 0
                && declaration.getDeclSpecifier() instanceof IASTNamedTypeSpecifier named) {
            Type type = semantics.declarations().typeOf(named).unqualified();
            if (isOwnInstance(type) && instances.add(type.shape())) {
                return rangeOf(named).map(range -> describe(type.toString(), range, type));
            }
        }
        return Optional.empty();
    }

    private static boolean isAnonymousMember(IASTCompositeTypeSpecifier body) {
        return body.getParent() instanceof IASTSimpleDeclaration declaration
                && declaration.getParent() instanceof IASTCompositeTypeSpecifier
                && Records.anonymousBodyOf(declaration).isPresent();
    }

    private boolean isOwnInstance(Type type) {
        return type.composite().orElse(null) instanceof ICPPSpecialization
                && type.isKnown()
                && records.definitionOf(type)
                        .filter(body ->
                                paste.contains(body) && !records.definedBy(body).equals(type))
                        .isPresent();
    }

    private String nameOf(IASTCompositeTypeSpecifier body, Type type) {
        return body.getName().toString().isEmpty() ? type.toString() : paste.quote(body.getName());
    }

    private Layout describe(String name, Range range, Type type) {
        RecordLayout layout = layouts.layoutOf(type).orElse(null);
        if (layout == null) {
            return new Layout(name, range, type.isUnion(), null, null, List.of(), null, null, whyUnknown(type));
        }
        Layout.Order smaller = layouts.tighterOrderOf(type)
                .map(order -> new Layout.Order(
                        order.members().stream()
                                .map(member -> member.isAnonymous() ? "(anonymous)" : member.name())
                                .toList(),
                        order.size()))
                .orElse(null);
        return new Layout(
                name,
                range,
                type.isUnion(),
                layout.size(),
                layout.alignment(),
                fieldsOf(type, 0),
                layout.padding(),
                smaller,
                null);
    }

    private List<Field> fieldsOf(Type type, long offset) {
        Iterator<Records.Member> members = records.membersOf(type).orElseThrow().iterator();
        List<Field> fields = new ArrayList<>();
        for (RecordLayout.Field part : layouts.layoutOf(type).orElseThrow().fields()) {
            fieldsListed++;
            fields.add(
                    switch (part.kind()) {
                        case VTABLE_POINTER -> inBytes(Kind.VTABLE_POINTER, part, offset, null, null);
                        case BASE ->
                            inBytes(
                                    Kind.BASE,
                                    part,
                                    offset,
                                    null,
                                    records.definitionOf(part.type()).orElse(null));
                        case MEMBER -> member(part, offset, members.next());
                        case BIT_FIELD -> bitField(part, offset, members.next());
                    });
        }
        return List.copyOf(fields);
    }

    private Field member(RecordLayout.Field part, long offset, Records.Member member) {
        if (member.isAnonymous()) {
            Kind kind = part.type().isUnion() ? Kind.ANONYMOUS_UNION : Kind.ANONYMOUS_STRUCT;
            return inBytes(kind, part, offset, null, member.declaration());
        }
        Kind kind = part.type().isUnboundedArray() ? Kind.FLEXIBLE_ARRAY : Kind.MEMBER;
        return inBytes(kind, part, offset, declarationOf(part), member.declarator());
    }

    private Field inBytes(
            Kind kind, RecordLayout.Field part, long base, @Nullable String declaration, @Nullable IASTNode node) {
        long offset = base + part.offset();
        boolean opens = declaration == null && kind != Kind.VTABLE_POINTER && fieldsListed < MOST_OPENED;
        return new Field(
                kind,
                part.name(),
                declaration,
                rangeOf(node).orElse(null),
                offset,
                part.size(),
                null,
                null,
                opens ? fieldsOf(part.type(), offset) : List.of());
    }

    private Field bitField(RecordLayout.Field part, long base, Records.Member member) {
        return new Field(
                Kind.BIT_FIELD,
                part.name(),
                declarationOf(part) + " : " + part.bitWidth(),
                rangeOf(member.declarator()).orElse(null),
                null,
                null,
                base * Byte.SIZE + part.bitOffset(),
                part.bitWidth(),
                List.of());
    }

    private static String declarationOf(RecordLayout.Field part) {
        String declaration = part.type().declaring(part.name());
        return MadeUp.showsIn(declaration) ? part.name() : declaration;
    }

    private String whyUnknown(Type type) {
        if (!records.isFullyVisible(type)) {
            return "A part of its definition is left out, or could not be read.";
        }
        for (Records.Base base : records.basesOf(type)) {
            if (base.isVirtual()) {
                return "It has a virtual base, which cgloss does not lay out.";
            } else if (layouts.layoutOf(base.type()).isEmpty()) {
                return lacking("a base", base.type());
            }
        }
        return records.visibleMembersOf(type).stream()
                .filter(member -> !member.type().isReference()
                        && layouts.sizeOf(
                                        member.type().isUnboundedArray()
                                                ? member.type().element()
                                                : member.type())
                                .isEmpty())
                .findFirst()
                .map(member -> lacking(member.name().isEmpty() ? "a member" : "member " + member.name(), member.type()))
                .orElse("It has something that cgloss does not lay out, or that compilers lay out differently.");
    }

    private static String lacking(String part, Type type) {
        if (type.isDependent()) {
            return "The size of " + part + " depends on the template's arguments.";
        }
        boolean canName = type.isSpellable() && !MadeUp.showsIn(type.toString());
        return "cgloss does not know the size of " + part + (canName ? " (" + type + ")." : ".");
    }

    private Optional<Range> rangeOf(@Nullable IASTNode node) {
        return Optional.ofNullable(node).flatMap(paste::spanOf).map(paste.lines()::rangeOf);
    }
}
