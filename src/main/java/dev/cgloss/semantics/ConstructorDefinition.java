package dev.cgloss.semantics;

import dev.cgloss.parse.Paste;
import dev.cgloss.source.Span;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTConstructorChainInitializer;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTQualifiedName;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateId;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPConstructor;

/** A constructor with a body, and what each entry of its member initializer list names ([class.base.init]). */
public record ConstructorDefinition(MemberFunction function, List<Entry> entries) {
    public enum Target {
        MEMBER,
        BASE,
        /** Another constructor of the same class. */
        OWN_CLASS,
        /** A member or a base that cannot be seen, or something that a list may not name. */
        UNKNOWN
    }

    /** A member or a direct base has a position in the order of construction, which is negative for a base. */
    public record Entry(
            ICPPASTConstructorChainInitializer node, String name, Target target, Type type, OptionalInt position) {}

    private static final class Cache {
        private final Map<IASTNode, Optional<ConstructorDefinition>> constructors = new HashMap<>();
    }

    public static Optional<ConstructorDefinition> of(IASTNode definition, Semantics semantics) {
        return semantics
                .subject(Cache.class, unused -> new Cache())
                .constructors
                .computeIfAbsent(
                        definition,
                        node -> MemberFunction.of(node, semantics)
                                .filter(function -> function.isConstructor() && function.hasBody())
                                .map(ConstructorDefinition::read));
    }

    /** The constructor whose own code holds a node, and not a lambda's inside it. */
    public static Optional<ConstructorDefinition> around(IASTNode node, Semantics semantics) {
        return Nodes.enclosingFunction(node).flatMap(function -> of(function, semantics));
    }

    private static ConstructorDefinition read(MemberFunction function) {
        return new ConstructorDefinition(
                function,
                Arrays.stream(function.definition().getMemberInitializers())
                        .filter(node -> !function.semantics().paste().isSynthetic(node.getMemberInitializerId()))
                        .map(node -> entry(node, function))
                        .toList());
    }

    private static Entry entry(ICPPASTConstructorChainInitializer node, MemberFunction function) {
        Semantics semantics = function.semantics();
        IASTName id = node.getMemberInitializerId();
        String name = semantics.paste().quote(id);
        DataMembers.Placed member =
                DataMembers.of(semantics).find(function.owner(), id.toString()).orElse(null);
        if (member != null) {
            return new Entry(node, name, Target.MEMBER, member.member().type(), OptionalInt.of(member.position()));
        }
        Type type = Names.resolve(id)
                .map(binding -> binding instanceof ICPPConstructor called ? called.getClassOwner() : binding)
                .filter(IType.class::isInstance)
                .map(semantics.declarations()::typeOf)
                .orElse(Type.UNKNOWN);
        List<Records.Base> bases = semantics.records().basesOf(function.owner()).stream()
                .sorted(Comparator.comparing(base -> !base.isVirtual()))
                .toList();
        for (int i = 0; i < bases.size(); i++) {
            Type base = bases.get(i).type();
            if (base.isSameUnqualified(type) || base.toString().equals(name)) {
                return new Entry(node, name, Target.BASE, base, OptionalInt.of(i - bases.size()));
            }
        }
        boolean delegates = type.isSameUnqualified(function.owner()) || namesOwnClass(id, function);
        Target target = delegates ? Target.OWN_CLASS : type.isClass() ? Target.BASE : Target.UNKNOWN;
        return new Entry(node, name, target, type, OptionalInt.empty());
    }

    /** {@code other::C(…)} and {@code C<N - 1>(…)} may be bases of a class named {@code C}. */
    private static boolean namesOwnClass(IASTName id, MemberFunction function) {
        if (!MemberFunction.withoutArguments(id).toString().equals(function.name())) {
            return false;
        } else if (id instanceof ICPPASTQualifiedName qualified) {
            return id.toString().equals(function.name() + "::" + qualified.getLastName());
        }
        return !(id instanceof ICPPASTTemplateId)
                || function.semantics().records().basesOf(function.owner()).isEmpty();
    }

    public ICPPASTFunctionDefinition definition() {
        return function.definition();
    }

    public Type owner() {
        return function.owner();
    }

    /** Its own, which is its class's. */
    public String name() {
        return function.name();
    }

    public boolean delegates() {
        return entries.stream().anyMatch(entry -> entry.target() == Target.OWN_CLASS);
    }

    /** The members that neither the list nor a default initializes. None, if the list may do more than it shows. */
    public List<DataMembers.Placed> omittedMembers() {
        Semantics semantics = function.semantics();
        boolean mayDelegate = entries.size() == 1
                && entries.get(0).target() == Target.UNKNOWN
                && Names.resolve(entries.get(0).node().getMemberInitializerId()).isPresent();
        if (delegates() || mayDelegate || owner().isUnion() || !showsWholeList()) {
            return List.of();
        }
        Set<String> listed = entries.stream()
                .map(entry -> entry.node().getMemberInitializerId().toString())
                .collect(Collectors.toSet());
        return DataMembers.of(semantics).in(owner()).stream()
                .filter(placed -> !placed.isNested()
                        && !placed.member().hasDefaultInitializer()
                        && !listed.contains(placed.member().name()))
                .toList();
    }

    public boolean showsWholeList() {
        Paste paste = function.semantics().paste();
        Integer start =
                paste.spanOf(definition().getDeclarator()).map(Span::end).orElse(null);
        Integer end = paste.spanOf(definition().getBody()).map(Span::start).orElse(null);
        return start != null
                && end != null
                && entries.size() == definition().getMemberInitializers().length
                && (start >= end || !paste.hasGapIn(new Span(start, end)));
    }
}
