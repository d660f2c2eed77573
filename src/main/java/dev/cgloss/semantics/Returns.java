package dev.cgloss.semantics;

import dev.cgloss.semantics.Initialization.Elision;
import dev.cgloss.source.Standard;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTCatchHandler;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTryBlockStatement;
import org.jspecify.annotations.Nullable;

/** What is special about returning or throwing a local variable: it is moved, or elided ([class.copy.elision]). */
record Returns(Semantics semantics) {

    Initialization ofReturn(IASTInitializerClause value, Type result) {
        IASTDeclarator local = localNamedBy(value).orElse(null);
        Initialization made = initialize(value, result, local);
        boolean mayElide = local != null
                && result.isClass()
                && !Declarations.isParameter(local)
                && !(local.getParent().getParent() instanceof ICPPASTCatchHandler)
                && semantics.declarations().typeOf(local).isSameUnqualified(result);
        return mayElide ? made.eliding(Elision.NAMED_RETURN, made.isImplicitMove()) : made;
    }

    /** A variable that outlives the innermost {@code try} is copied, since a handler may still use it. */
    Initialization ofThrow(IASTExpression value) {
        Optional<IASTDeclarator> local = localNamedBy(value)
                .filter(variable -> !Declarations.isParameter(variable)
                        || semantics.standard().atLeast(Standard.CPP20))
                .filter(variable -> Nodes.enclosing(value, ICPPASTTryBlockStatement.class)
                        .map(block -> Nodes.isWithin(variable, block) || !Nodes.isWithin(value, block.getTryBody()))
                        .orElse(true));
        return initialize(value, semantics.typeOf(value).decayed(), local.orElse(null));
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
        if (isTaken) {
            return moved.eliding(moved.elision(), !isReference || standard.atLeast(Standard.CPP20));
        }
        Initialization copied = rules.byCopy(type, argument);
        // clang applies C++20's rule to the older standards too.
        return copied.succeeds().isNo() && !moved.succeeds().isNo() ? copied.concluding(Check.UNKNOWN) : copied;
    }

    private static boolean takesRvalueOf(Signature function, Type object) {
        return function.isConstructor()
                && function.parameter(0).isRvalueReference()
                && function.parameter(0).withoutReference().isSameUnqualified(object);
    }

    /** A non-volatile local or parameter of the very function around it, which is not an lvalue reference. */
    private Optional<IASTDeclarator> localNamedBy(IASTInitializerClause value) {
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
