package dev.cgloss.semantics;

import dev.cgloss.semantics.Initialization.Outcome;
import dev.cgloss.semantics.Initialization.Syntax;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTRangeBasedForStatement;

/** The {@link Initialization} at any place in a C++ paste. In C there are none. */
public final class Initializations {
    private final Semantics semantics;
    private final Map<IASTNode, Optional<Initialization>> owners = new HashMap<>();
    private final Map<IASTNode, Optional<Initialization>> values = new HashMap<>();

    private Initializations(Semantics semantics) {
        this.semantics = semantics;
    }

    public static Initializations of(Semantics semantics) {
        return semantics.subject(Initializations.class, Initializations::new);
    }

    /**
     * Of the object that a node creates: a declarator (a variable, a range-for variable, a default member initializer
     * or a default argument), a constructor's member initializer, a {@code new}, a {@code T(…)} or a {@code T{…}}.
     * Empty for any other node, and for a declarator that initializes nothing, such as an {@code extern} one.
     */
    public Optional<Initialization> at(IASTNode owner) {
        return once(owners, owner, () -> new InitializationSites(semantics).at(owner));
    }

    /**
     * Of what an expression or a braced list initializes by itself: the parameter that it is passed to, the function's
     * result, the exception that it is thrown as, the element or member that it is in braces for, or the variable
     * after whose {@code =} it stands. Empty for any other value, and where the receiver is not known.
     */
    public Optional<Initialization> by(IASTInitializerClause value) {
        IASTInitializerClause whole = (IASTInitializerClause) Nodes.parenthesized(value);
        return once(values, whole, () -> new InitializationSites(semantics).by(whole));
    }

    /**
     * What would happen in code outside the class: what parentheses would pick in the place of braces, say.
     *
     * @param arguments with a list syntax, the one braced list
     */
    public Initialization trying(Type type, Syntax syntax, List<Argument> arguments) {
        return new InitializationRules(semantics, null).ofObject(type, syntax, arguments);
    }

    /** The type of the elements, if the braces as a whole become a {@code std::initializer_list}. */
    public Optional<Type> listElementOf(Initialization initialization) {
        if (!initialization.syntax().isList()) {
            return Optional.empty();
        }
        Type type = initialization.type().withoutReference();

        return ListConversions.isInitializerList(type)
                ? Optional.of(type.argument(0))
                : Optional.ofNullable(initialization.resolution())
                        .flatMap(Resolution::winner)
                        .filter(winner -> ListRules.takesWholeList(
                                winner, initialization.arguments().get(0)))
                        .map(winner -> winner.function()
                                .parameter(0)
                                .withoutReference()
                                .argument(0));
    }

    /** What a range-for initializes its variable from: {@code *begin}. */
    public Value elementOf(ICPPASTRangeBasedForStatement loop) {
        if (!(loop.getInitializerClause() instanceof IASTExpression range)) {
            Type element = new AutoDeduction(semantics).elementOf(loop.getInitializerClause());
            return element.equals(Type.UNKNOWN) ? Value.UNKNOWN : Value.lvalue(element.asConst());
        }
        Type type = semantics.typeOf(range);
        if (type.isArray()) {
            return Value.lvalue(type.element());
        }
        return behind(resultOf(type, "begin").type().decayed());
    }

    /** What {@code *} gives for a pointer or an iterator. */
    public Value behind(Type iterator) {
        return iterator.isPointer() ? Value.lvalue(iterator.pointee()) : resultOf(iterator, "operator *");
    }

    private Value resultOf(Type object, String method) {
        return Overloads.of(semantics)
                .callingMember(Value.lvalue(object), method, List.of())
                .function()
                .map(function -> Value.resultOf(function.type().result()))
                .orElse(Value.UNKNOWN);
    }

    private Optional<Initialization> once(
            Map<IASTNode, Optional<Initialization>> cache, IASTNode node, Supplier<Optional<Initialization>> find) {
        if (!semantics.isCpp()) {
            return Optional.empty();
        }
        Optional<Initialization> known = cache.putIfAbsent(node, Optional.empty());
        if (known == null) {
            known = find.get().map(this::allowingForTheModel);
            cache.put(node, known);
        }
        return known;
    }

    /** The library model does not have every constructor of the real classes, so a missing one proves nothing. */
    private Initialization allowingForTheModel(Initialization initialization) {
        boolean findsNothing =
                initialization.outcome() == Outcome.NO_CONSTRUCTOR || initialization.outcome() == Outcome.NO_CONVERSION;
        boolean isFromLibrary = initialization
                .type()
                .composite()
                .filter(semantics.declarations()::isFromLibrary)
                .isPresent();
        return findsNothing && isFromLibrary && !initialization.values().isEmpty()
                ? initialization.concluding(Check.UNKNOWN)
                : initialization;
    }
}
