package dev.cgloss.topics.classes;

import dev.cgloss.semantics.DataMembers;
import dev.cgloss.semantics.Initialization;
import dev.cgloss.semantics.Initializations;
import dev.cgloss.semantics.MemberEffects;
import dev.cgloss.semantics.MemberFunction;
import dev.cgloss.semantics.Methods;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Resolution;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Signature;
import dev.cgloss.semantics.SpecialMember;
import dev.cgloss.semantics.SpecialMember.Kind;
import dev.cgloss.semantics.SpecialMembers;
import dev.cgloss.semantics.Storage;
import dev.cgloss.semantics.Traits;
import dev.cgloss.semantics.Type;
import dev.cgloss.source.Span;
import dev.cgloss.topics.Extents;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.IParameter;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDeleteExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDefinition;

/** Finds a destructor that releases something while the compiler still writes a copy operation of its class. */
final class RuleOfThree implements Matcher {
    private static final Set<String> RELEASERS = Set.of(
            "free",
            "fclose",
            "pclose",
            "close",
            "closedir",
            "dlclose",
            "munmap",
            "CloseHandle",
            "operator delete",
            "operator delete[]");

    /** The classes that the paste copies, and that would stop compiling if copying were forbidden. */
    private record CopiedClasses(Set<String> names) {
        static CopiedClasses in(Semantics semantics) {
            return new CopiedClasses(semantics.nodes().stream()
                    .flatMap(node -> Stream.concat(
                            semantics.calls().resolutionAt(node).flatMap(Resolution::function).stream(),
                            node instanceof IASTExpression value
                                    ? Initializations.of(semantics).by(value).flatMap(Initialization::function).stream()
                                    : Stream.empty()))
                    .filter(Signature::isCopy)
                    .flatMap(copy -> copy.owner().composite().stream())
                    .map(IBinding::getName)
                    .collect(Collectors.toSet()));
        }
    }

    @Override
    public void subscribe(Subscriptions on) {
        on.node(
                ICPPASTFunctionDefinition.class,
                (definition, semantics, findings) -> MemberFunction.of(definition, semantics)
                        .filter(function -> function.isDestructor() && function.hasBody())
                        .ifPresent(destructor -> destructor(destructor, semantics, findings)));
    }

    private void destructor(MemberFunction destructor, Semantics semantics, Findings findings) {
        Type owner = destructor.owner();
        boolean whole = Methods.of(semantics).seesAllOf(owner);
        if (!whole && !showsNoCopyControl(owner, semantics)) {
            return;
        }
        boolean constructs = !whole || isImplicit(owner, Kind.COPY_CONSTRUCTOR, semantics);
        boolean assigns = !whole || isImplicit(owner, Kind.COPY_ASSIGNMENT, semantics);
        IASTExpression release = !constructs && !assigns
                ? null
                : MemberEffects.of(semantics).reachedFrom(destructor).stream()
                        .flatMap(function -> releaseIn(function).stream())
                        .findFirst()
                        .orElse(null);
        Span span =
                Extents.wholeOrHead(destructor.definition(), semantics.paste()).orElse(null);
        if (release == null || span == null) {
            return;
        }
        String name = destructor.name().substring(1);
        if (!whole) {
            findings.report("partly-shown", span).with("owner", name).with("release", release);
            return;
        }
        List<String> deletions = new ArrayList<>();
        if (constructs) {
            deletions.add("%1$s(const %1$s &) = delete;".formatted(name));
        }
        if (assigns) {
            deletions.add("%1$s &operator=(const %1$s &) = delete;".formatted(name));
        }
        Match match = findings.report("shallow-copy", span)
                .with("owner", name)
                .with("release", release)
                .withPhrase("missing", constructs && assigns ? "both" : constructs ? "constructor" : "assignment");
        boolean losesDefault = constructs
                && SpecialMembers.of(semantics)
                                .get(owner, Kind.DEFAULT_CONSTRUCTOR)
                                .origin()
                        == SpecialMember.Origin.IMPLICIT;
        if (losesDefault) {
            deletions.add(0, name + "() = default;");
        }
        declarationInClass(destructor, semantics)
                .filter(place -> !semantics
                        .subject(CopiedClasses.class, CopiedClasses::in)
                        .names()
                        .contains(name))
                .ifPresent(place ->
                        match.fix("forbid", edits -> deletions.forEach(line -> edits.insertLineAfter(place, line))));
    }

    /** Of a class with a part left out. One with a base is passed over: QObject, say, forbids copying. */
    private boolean showsNoCopyControl(Type owner, Semantics semantics) {
        return semantics
                        .records()
                        .definitionOf(owner)
                        .filter(body -> !semantics.paste().isSynthetic(body))
                        .isPresent()
                && semantics.records().basesOf(owner).isEmpty()
                && Methods.of(semantics).declaredIn(owner).stream()
                        .noneMatch(method -> method.isCopy() || method.isMove())
                && semantics.records().visibleMembersOf(owner).stream()
                        .noneMatch(member -> Traits.of(semantics)
                                .isCopyConstructible(member.type())
                                .isNo());
    }

    private boolean isImplicit(Type owner, Kind kind, Semantics semantics) {
        SpecialMember member = SpecialMembers.of(semantics).get(owner, kind);
        return member.origin() == SpecialMember.Origin.IMPLICIT
                && !member.isDeleted().isYes();
    }

    private Optional<IASTDeclaration> declarationInClass(MemberFunction destructor, Semantics semantics) {
        return semantics.records().definitionOf(destructor.owner()).stream()
                .flatMap(body -> Arrays.stream(body.getMembers()))
                .filter(member -> member.equals(destructor.definition())
                        || (member instanceof IASTSimpleDeclaration simple
                                && Arrays.stream(simple.getDeclarators())
                                        .anyMatch(declarator ->
                                                declarator.getName().toString().equals(destructor.name()))))
                .findFirst();
    }

    /** What is released must come from a member: directly, or through a local that walks a list or a container. */
    private Optional<IASTExpression> releaseIn(MemberFunction function) {
        boolean usesMember = mentionsMember(function.definition(), function);
        return Nodes.within(function.definition(), IASTExpression.class).stream()
                .filter(this::releases)
                .filter(release -> mentionsMember(release, function)
                        || (usesMember && mentionsLocal(release, function.semantics()))
                        || mentionsParameter(release))
                .findFirst();
    }

    private boolean releases(IASTExpression expression) {
        return expression instanceof ICPPASTDeleteExpression
                || (expression instanceof IASTFunctionCallExpression call
                        && call.getArguments().length > 0
                        && call.getFunctionNameExpression() instanceof IASTIdExpression callee
                        && RELEASERS.contains(callee.getName().getLastName().toString()));
    }

    private boolean mentionsMember(IASTNode code, MemberFunction function) {
        return MemberFunction.usesOfThisIn(code).stream()
                .flatMap(use -> MemberFunction.nameOnThis(use).stream())
                .anyMatch(name -> DataMembers.of(function.semantics())
                        .declarerOf(function.owner(), name)
                        .isPresent());
    }

    private boolean mentionsLocal(IASTNode code, Semantics semantics) {
        return variablesIn(code).anyMatch(variable -> Storage.of(variable, semantics) == Storage.AUTOMATIC);
    }

    /** Of a helper such as {@code destroy(root)}. */
    private boolean mentionsParameter(IASTNode code) {
        return variablesIn(code).anyMatch(IParameter.class::isInstance);
    }

    private Stream<IBinding> variablesIn(IASTNode code) {
        return Nodes.within(code, IASTIdExpression.class).stream().flatMap(id -> Names.resolve(id.getName()).stream());
    }
}
