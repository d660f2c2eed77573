package dev.cgloss.semantics;

import dev.cgloss.parse.syntax.Construct;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTArrayDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTArrayModifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTNamedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTStandardFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.c.ICASTArrayModifier;
import org.eclipse.cdt.internal.core.dom.parser.ASTQueries;

/** The parameter lists of declared functions. */
public final class Parameters {
    private Parameters() {}

    /** The level that holds the parameters, if the declarator declares a function and not a pointer to one. */
    public static Optional<IASTStandardFunctionDeclarator> listOf(IASTDeclarator declarator) {
        return ASTQueries.findTypeRelevantDeclarator(declarator) instanceof IASTStandardFunctionDeclarator function
                ? Optional.of(function)
                : Optional.empty();
    }

    /** Those of each of the paste's declarations of a function, in the order of the text. */
    public static List<IASTStandardFunctionDeclarator> listsOf(IBinding function, Semantics semantics) {
        return semantics
                .subject(Index.class, Index::of)
                .lists()
                .getOrDefault(Declarations.pattern(function), List.of());
    }

    private record Index(Map<IBinding, List<IASTStandardFunctionDeclarator>> lists) {
        static Index of(Semantics semantics) {
            Map<IBinding, List<IASTStandardFunctionDeclarator>> lists = new HashMap<>();
            for (IASTNode node : semantics.nodes()) {
                if (node instanceof IASTStandardFunctionDeclarator list && declaresFunction(list)) {
                    Names.resolve(Names.declaredBy(list))
                            .ifPresent(function -> lists.computeIfAbsent(function, f -> new ArrayList<>())
                                    .add(list));
                }
            }
            return new Index(lists);
        }
    }

    /** Whether these are the parameters of a function itself: not of a pointer, a typedef or a lambda. */
    public static boolean declaresFunction(IASTStandardFunctionDeclarator list) {
        IASTNode owner = Declarations.outermost(list).getParent();
        return (owner instanceof IASTFunctionDefinition || owner instanceof IASTSimpleDeclaration)
                && !Declarations.isTypedef(list)
                && listOf(list).filter(list::equals).isPresent();
    }

    /**
     * Whether it is the outermost declarator of what is certainly a parameter. In a fragment, {@code Shape s(side[0]);}
     * is parsed as a function although {@code side} is more likely a variable than a type.
     */
    public static boolean isCertain(IASTDeclarator declarator, Semantics semantics) {
        if (!Declarations.isOutermost(declarator) || !Declarations.isParameter(declarator)) {
            return false;
        }
        IASTDeclarator function = (IASTDeclarator) declarator.getParent().getParent();
        Declarations declarations = semantics.declarations();
        return !Names.declaredBy(declarator).toString().isEmpty()
                || declarations.writtenType(declarator).isUnboundedArray()
                || Declarations.outermost(function).getParent() instanceof IASTFunctionDefinition
                || declarations.writtenType(function).result().is(Builtin.VOID)
                || !(Declarations.specifiersOf(declarator).orElse(null) instanceof IASTNamedTypeSpecifier named)
                || Names.resolve(named.getName()).isPresent();
    }

    /** The first brackets of {@code T a[…]}, which are those that a parameter loses. */
    public static Optional<IASTArrayModifier> bracketsOf(IASTDeclarator parameter) {
        return ASTQueries.findTypeRelevantDeclarator(parameter) instanceof IASTArrayDeclarator array
                ? Arrays.stream(array.getArrayModifiers()).findFirst()
                : Optional.empty();
    }

    /** Whether it is written {@code T a[static N]}. */
    public static boolean promisesLength(IASTDeclarator parameter, Semantics semantics) {
        return bracketsOf(parameter)
                .filter(brackets -> brackets instanceof ICASTArrayModifier c
                        ? c.isStatic()
                        : semantics.paste().constructs().has(Construct.STATIC_ARRAY_PARAMETER, parameter))
                .isPresent();
    }

    /** The parameter's real type, with the qualifiers that C lets the brackets of {@code T a[const]} give it. */
    public static Type adjustedType(IASTDeclarator parameter, Semantics semantics) {
        Type type = semantics.declarations().typeOf(parameter);
        return bracketsOf(parameter).orElse(null) instanceof ICASTArrayModifier brackets
                ? type.qualified(brackets.isConst(), brackets.isVolatile())
                : type;
    }
}
