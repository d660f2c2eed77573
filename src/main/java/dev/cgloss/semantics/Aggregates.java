package dev.cgloss.semantics;

import dev.cgloss.source.Standard;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPBase;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPClassType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPConstructor;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPMethod;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPClosureType;

/** Whether a class is an aggregate. The rule of [dcl.init.aggr] changed in C++11, 14, 17 and 20. */
public final class Aggregates {
    public enum Reason {
        CONSTRUCTOR,
        INHERITED_CONSTRUCTOR,
        NON_PUBLIC_MEMBER,
        VIRTUAL_FUNCTION,
        /** Any base, before C++17. */
        BASE,
        VIRTUAL_OR_NON_PUBLIC_BASE,
        /** In C++11 only. */
        DEFAULT_MEMBER_INITIALIZER
    }

    /** Something that keeps a class from being an aggregate, with the name of the member or base. */
    public record Obstacle(Reason reason, String name) {}

    private final Semantics semantics;

    private Aggregates(Semantics semantics) {
        this.semantics = semantics;
    }

    public static Aggregates of(Semantics semantics) {
        return semantics.subject(Aggregates.class, Aggregates::new);
    }

    public Truth isAggregate(Type type) {
        if (!type.isClass()) {
            return type.isOpaque() ? Truth.UNKNOWN : Truth.of(type.isArray());
        } else if (!semantics.isCpp()) {
            return Truth.YES;
        } else if (type.composite().orElseThrow() instanceof CPPClosureType
                || !obstaclesIn(type).isEmpty()) {
            return Truth.NO;
        }
        return isWholeHierarchyVisible(type, new HashSet<>()) ? Truth.YES : Truth.UNKNOWN;
    }

    /** The obstacles that can be seen under the chosen standard. */
    public List<Obstacle> obstaclesIn(Type type) {
        List<Obstacle> obstacles = new ArrayList<>();
        if (!(type.composite().orElse(null) instanceof ICPPClassType)
                || semantics.records().definitionOf(type).isEmpty()) {
            return obstacles;
        }
        Standard standard = semantics.standard();
        for (ICPPMethod method : declaredMethods(type)) {
            if (method instanceof ICPPConstructor constructor && disqualifies(constructor)) {
                obstacles.add(new Obstacle(Reason.CONSTRUCTOR, method.getName()));
            }
        }
        for (Records.Member member : semantics.records().visibleMembersOf(type)) {
            if (!member.isPublic() && !member.isUnnamedBitField()) {
                obstacles.add(new Obstacle(Reason.NON_PUBLIC_MEMBER, member.name()));
            } else if (member.hasDefaultInitializer() && standard.before(Standard.CPP14)) {
                obstacles.add(new Obstacle(Reason.DEFAULT_MEMBER_INITIALIZER, member.name()));
            }
        }
        virtualFunctionIn(type, new HashSet<>())
                .ifPresent(name -> obstacles.add(new Obstacle(Reason.VIRTUAL_FUNCTION, name)));
        for (Records.Base base : semantics.records().basesOf(type)) {
            if (base.isVirtual() || !base.isPublic()) {
                obstacles.add(new Obstacle(
                        Reason.VIRTUAL_OR_NON_PUBLIC_BASE, base.type().toString()));
            } else if (standard.before(Standard.CPP17)) {
                obstacles.add(new Obstacle(Reason.BASE, base.type().toString()));
            }
        }
        if (inheritsConstructors(type)) {
            obstacles.add(new Obstacle(Reason.INHERITED_CONSTRUCTOR, type.toString()));
        }
        return obstacles;
    }

    private boolean disqualifies(ICPPConstructor constructor) {
        if (semantics.standard().atLeast(Standard.CPP20) || constructor.isExplicit()) {
            return true;
        }
        boolean defaultedInClass = Declarations.definitionNode(Declarations.pattern(constructor))
                .flatMap(node -> Nodes.enclosing(node, ICPPASTFunctionDefinition.class))
                .filter(definition ->
                        definition.isDefaulted() && definition.getParent() instanceof IASTCompositeTypeSpecifier)
                .isPresent();
        return !constructor.isDeleted() && !defaultedInClass;
    }

    private boolean inheritsConstructors(Type type) {
        return type.composite().orElse(null) instanceof ICPPClassType owner
                && Arrays.stream(owner.getBases()).anyMatch(ICPPBase::isInheritedConstructorsSource);
    }

    private Optional<String> virtualFunctionIn(Type type, Set<Shape> seen) {
        if (!seen.add(type.shape())) {
            return Optional.empty();
        }
        return declaredMethods(type).stream()
                .filter(ICPPMethod::isVirtual)
                .map(ICPPMethod::getName)
                .findFirst()
                .or(() -> semantics.records().basesOf(type).stream()
                        .flatMap(base -> virtualFunctionIn(base.type(), seen).stream())
                        .findFirst());
    }

    private List<ICPPMethod> declaredMethods(Type type) {
        return type.composite().orElse(null) instanceof ICPPClassType owner
                        && semantics.records().definitionOf(type).isPresent()
                ? Stream.ofNullable(Cdt.ask(owner::getDeclaredMethods))
                        .flatMap(Arrays::stream)
                        .toList()
                : List.of();
    }

    private boolean isWholeHierarchyVisible(Type type, Set<Shape> seen) {
        return !seen.add(type.shape())
                || (semantics.records().isFullyVisible(type)
                        && semantics.records().basesOf(type).stream()
                                .allMatch(base -> isWholeHierarchyVisible(base.type(), seen)));
    }
}
