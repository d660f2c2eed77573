package dev.cgloss.semantics;

import dev.cgloss.semantics.Initialization.Elision;
import dev.cgloss.source.Standard;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTReturnStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTCatchHandler;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLambdaExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTryBlockStatement;
import org.jspecify.annotations.Nullable;

/** What is special about returning or throwing a local variable: it is moved, or elided ([class.copy.elision]). */
public record Returns(Semantics semantics) {

    /** The type that a return statement initializes; a lambda without a written one takes its value's. */
    public Type resultOf(IASTReturnStatement statement) {
        IASTInitializerClause value = statement.getReturnArgument();
        boolean isDeduced = Nodes.enclosingFunction(statement).orElse(null) instanceof ICPPASTLambdaExpression lambda
                && (lambda.getDeclarator() == null || lambda.getDeclarator().getTrailingReturnType() == null);
        if (isDeduced) {
            return semantics.typeOf(statement.getReturnValue()).decayed();
        }
        return value == null
                ? Type.UNKNOWN
                : semantics.destinationOf(value).map(Destination::type).orElse(Type.UNKNOWN);
    }

    /** What {@code return value;} does, or would do, in a function with this result type. */
    public Initialization ofReturn(IASTInitializerClause value, Type result) {
        IASTDeclarator local = localNamedBy(value).orElse(null);
        Initialization made = initialize(value, result, local);
        boolean mayElide = result.isClass() && elidableLocal(value, result).isPresent();
        return mayElide ? made.eliding(Elision.NAMED_RETURN, made.isImplicitMove()) : made;
    }

    /** The local that a returned value names, if its type lets it be built in the place of the result. */
    public Optional<IASTDeclarator> elidableLocal(IASTInitializerClause value, Type result) {
        return localNamedBy(value)
                .filter(local -> (result.isClass() || result.isOpaque())
                        && !Declarations.isParameter(local)
                        && !(local.getParent().getParent() instanceof ICPPASTCatchHandler)
                        && semantics.declarations().typeOf(local).isSameUnqualified(result));
    }

    /** A return of something else while the local exists: the two cannot both be built in the place of the result. */
    public Optional<IASTReturnStatement> rivalOf(IASTDeclarator local) {
        return semantics.subject(Rivals.class, unused -> new Rivals()).byLocal.computeIfAbsent(local, this::findRival);
    }

    private static final class Rivals {
        private final Map<IASTDeclarator, Optional<IASTReturnStatement>> byLocal = new HashMap<>();
    }

    private Optional<IASTReturnStatement> findRival(IASTDeclarator local) {
        return Blocks.around(local).stream()
                .flatMap(block -> Nodes.within(block, IASTNode.class).stream())
                .dropWhile(node -> !node.equals(local))
                .filter(IASTReturnStatement.class::isInstance)
                .map(IASTReturnStatement.class::cast)
                .filter(other -> other.getReturnArgument() != null
                        && Nodes.enclosingFunction(other).equals(Nodes.enclosingFunction(local))
                        && localNamedBy(other.getReturnArgument())
                                .filter(local::equals)
                                .isEmpty())
                .findFirst();
    }

    /** A variable that outlives the innermost {@code try} is copied, since a handler may still use it. */
    Initialization ofThrow(IASTExpression value) {
        Optional<IASTDeclarator> local = localNamedBy(value)
                .filter(variable -> Nodes.enclosing(value, ICPPASTTryBlockStatement.class)
                        .map(block -> Nodes.isWithin(variable, block) || !Nodes.isWithin(value, block.getTryBody()))
                        .orElse(true));
        Type type = semantics.typeOf(value).decayed();
        Initialization made = initialize(value, type, local.orElse(null));
        // Only clang moves a thrown parameter before C++20, and only clang sees through parentheses.
        boolean isContested = !Nodes.bare(value).equals(value)
                || (semantics.standard().before(Standard.CPP20)
                        && local.filter(Declarations::isParameter).isPresent());
        return isContested && differ(made, initialize(value, type, null)) ? doubted(made) : made;
    }

    private Initialization initialize(IASTInitializerClause value, Type type, @Nullable IASTDeclarator local) {
        InitializationRules rules = new InitializationRules(semantics, value);
        Standard standard = semantics.standard();
        Argument argument = Argument.of(value, semantics);
        boolean isReference =
                local != null && semantics.declarations().typeOf(local).isReference();
        if (local == null
                || standard.before(Standard.CPP11)
                || (type.isReference() && standard.before(Standard.CPP23))) {
            return rules.byCopy(type, argument);
        }
        Initialization moved = rules.byCopy(type, argument.moved());
        Resolution choice = moved.resolution();
        boolean isTaken = standard.atLeast(Standard.CPP23)
                || (choice != null && choice.outcome() == Resolution.Outcome.UNKNOWN)
                || moved.function()
                        .filter(function -> standard.atLeast(Standard.CPP20)
                                || (!isReference && takesRvalueOf(function, argument.type())))
                        .isPresent();
        Initialization copied = rules.byCopy(type, argument);
        if (isTaken) {
            // Where an rvalue finds only T(const T &), gcc 12 tries the lvalue, which may find T(T &).
            boolean isContested = differ(moved, copied)
                    && moved.function()
                            .filter(function -> function.parameter(0).isLvalueReference())
                            .isPresent();
            return (isContested ? doubted(moved) : moved)
                    .eliding(moved.elision(), !isReference || standard.atLeast(Standard.CPP20));
        }
        return isDisputed(moved, copied) ? doubted(copied) : copied;
    }

    /** clang applies C++20's rule to the older standards too, and gcc a part of it. */
    private static boolean isDisputed(Initialization moved, Initialization copied) {
        return !moved.succeeds().isNo() && (copied.succeeds().isNo() || differ(moved, copied));
    }

    private static boolean differ(Initialization one, Initialization other) {
        return !one.function().equals(other.function());
    }

    private static Initialization doubted(Initialization made) {
        Resolution choice = made.resolution();
        return made.through(choice == null ? null : choice.doubted(), null).concluding(Check.UNKNOWN);
    }

    private static boolean takesRvalueOf(Signature function, Type object) {
        return function.isConstructor()
                && function.parameter(0).isRvalueReference()
                && function.parameter(0).withoutReference().isSameUnqualified(object);
    }

    /** A non-volatile local or parameter of the very function around it, which is not an lvalue reference. */
    public Optional<IASTDeclarator> localNamedBy(IASTInitializerClause value) {
        return Optional.of(Nodes.bare(value))
                .filter(IASTIdExpression.class::isInstance)
                .flatMap(Names::referredToBy)
                .flatMap(semantics.declarations()::declaratorOf)
                .filter(declarator -> {
                    Storage storage = Storage.of(declarator, semantics);
                    Type type = semantics.declarations().typeOf(declarator);
                    return (storage == Storage.AUTOMATIC || storage == Storage.PARAMETER)
                            && !type.isLvalueReference()
                            && !type.withoutReference().isVolatile()
                            && Nodes.enclosingFunction(declarator).equals(Nodes.enclosingFunction(value));
                });
    }
}
