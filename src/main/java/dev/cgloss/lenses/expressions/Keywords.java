package dev.cgloss.lenses.expressions;

import dev.cgloss.semantics.Declarations;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTArrayDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTArrayModifier;
import org.eclipse.cdt.core.dom.ast.IASTCastExpression;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTParameterDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTPointerOperator;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.eclipse.cdt.core.dom.ast.IASTTypeId;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTExplicitTemplateInstantiation;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLinkageSpecification;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTNamespaceDefinition;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTRangeBasedForStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTReferenceOperator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTStructuredBindingDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateDeclaration;
import org.jspecify.annotations.Nullable;

/** The keywords that mean different things in different places. Null where the place does not tell. */
record Keywords(Semantics semantics) {

    @Nullable
    String meaningOf(PlacedToken token) {
        IASTNode owner = token.owner();
        if (owner instanceof IASTDeclSpecifier specifiers) {
            return inSpecifiers(token, specifiers);
        }
        return switch (token.text()) {
            case "static" ->
                owner instanceof IASTArrayModifier
                        ? "The caller promises an array of at least this many elements."
                        : null;
            case "extern" ->
                owner instanceof ICPPASTLinkageSpecification
                        ? "Language linkage: these names are linked by the rules of the language in quotes."
                        : owner instanceof ICPPASTExplicitTemplateInstantiation
                                ? "This instance of the template is made in some other place."
                                : null;
            case "inline" ->
                owner instanceof ICPPASTNamespaceDefinition
                        ? "An inline namespace: its names are also found in the namespace around it."
                        : null;
            case "const" ->
                owner instanceof IASTPointerOperator || owner instanceof IASTArrayModifier
                        ? "The pointer itself is const. This says nothing of what it points to."
                        : owner instanceof ICPPASTFunctionDeclarator
                                ? "A const member function: it can be called on a const object, and sees its object as const."
                                : null;
            default -> null;
        };
    }

    private @Nullable String inSpecifiers(PlacedToken token, IASTDeclSpecifier specifiers) {
        List<String> meanings = Arrays.stream(specifiers.getParent().getChildren())
                .filter(IASTDeclarator.class::isInstance)
                .map(declarator ->
                        Objects.requireNonNullElse(about(token, specifiers, (IASTDeclarator) declarator), ""))
                .distinct()
                .toList();
        if (meanings.isEmpty()
                && token.text().equals("auto")
                && specifiers.getParent() instanceof ICPPASTStructuredBindingDeclaration) {
            return "A structured binding: the type of the hidden whole is deduced, and the names stand for its parts.";
        }
        // In `const int a, *b;` no one sentence holds for both names.
        return meanings.size() == 1 && !meanings.get(0).isEmpty() ? meanings.get(0) : null;
    }

    private @Nullable String about(PlacedToken token, IASTDeclSpecifier specifiers, IASTDeclarator declarator) {
        return switch (token.text()) {
            case "static" -> aboutStatic(declarator);
            case "extern" ->
                isFunction(declarator)
                        ? "Changes nothing here: a function is extern by default."
                        : declarator.getInitializer() == null
                                ? "Declares the variable without defining it: its storage is defined elsewhere."
                                : "With an initializer this is a definition, despite the extern.";
            case "inline" ->
                !semantics.isCpp()
                        ? "A hint to expand calls in place. In C, a function that is only ever declared inline, without static or extern, needs an external definition elsewhere."
                        : specifiers.getStorageClass() == IASTDeclSpecifier.sc_static && !isInClass(declarator)
                                ? "Beside static it adds little: each file still has a copy of its own."
                                : isFunction(declarator)
                                        ? "The function may be defined in several files, as in a header. It does not force calls to be expanded."
                                        : "The variable may be defined in several files, as in a header, and is still one variable.";
            case "const" -> aboutConst(declarator);
            case "auto" -> aboutAuto(token, specifiers, declarator);
            case "void" -> aboutVoid(declarator);
            default -> null;
        };
    }

    private @Nullable String aboutStatic(IASTDeclarator declarator) {
        IASTNode declaration = declarator.getParent();
        if (isInClass(declarator)) {
            return isFunction(declarator)
                    ? "A static member function: it is called without an object, and has no this."
                    : "A static data member: one variable for the whole class, not one in each object.";
        } else if (semantics.paste().isScopeAssumed(declaration) && !isFunction(declarator)) {
            return "In a function, one variable that keeps its value between calls; outside one, a name private to this file.";
        } else if (declaration.getParent() instanceof IASTStatement) {
            return isFunction(declarator)
                    ? null
                    : "A static local: it is initialized once, and keeps its value between calls.";
        }
        return "Internal linkage: the name is private to this source file.";
    }

    private @Nullable String aboutConst(IASTDeclarator declarator) {
        Type type = semantics.declarations().writtenType(declarator);
        if (declarator instanceof IASTArrayDeclarator && hasNoPointers(declarator)) {
            return "The elements of the array are const.";
        } else if (declarator instanceof IASTFunctionDeclarator && hasNoPointers(declarator)) {
            return "The value that the function returns is const.";
        } else if (hasNoPointers(declarator)) {
            return type.isReference()
                            || type.isOpaque()
                            || declarator.getParent() instanceof IASTTypeId
                            || Declarations.isTypedef(declarator)
                    ? "Makes the type const: an object of it cannot be changed."
                    : "The object itself is const: it cannot be changed once it is initialized.";
        }
        return firstOperatorOf(declarator)
                .map(operator -> operator instanceof ICPPASTReferenceOperator
                        ? "What is referred to cannot be changed through the reference."
                        : "What is pointed to is const here. This does not make the pointer const.")
                .orElse(null);
    }

    private @Nullable String aboutAuto(PlacedToken token, IASTDeclSpecifier specifiers, IASTDeclarator declarator) {
        if (specifiers.getStorageClass() == IASTDeclSpecifier.sc_auto) {
            return "The old storage class: an ordinary local, as it would be without the word.";
        } else if (token.follows("(") && token.after().equals(")") && !Declarations.isParameter(declarator)) {
            return "With decltype: the type is deduced exactly, a reference included.";
        } else if (declarator instanceof ICPPASTFunctionDeclarator function
                && function.getTrailingReturnType() != null) {
            return "Only holds the place: the return type follows the arrow.";
        } else if (declarator.getParent() instanceof IASTParameterDeclaration) {
            return "The parameter's type is deduced from each argument, as in a template.";
        } else if (isFunction(declarator)) {
            return "The return type is deduced from the return statements.";
        } else if (declarator.getParent().getParent() instanceof ICPPASTRangeBasedForStatement) {
            return "The type is deduced from the elements of the range.";
        }
        return declarator.getInitializer() == null ? null : "The type is deduced from the initializer.";
    }

    private @Nullable String aboutVoid(IASTDeclarator declarator) {
        if (!hasNoPointers(declarator) && firstOperatorOf(declarator).isPresent()) {
            return "With the *: a pointer to an object of any type.";
        } else if (declarator instanceof IASTFunctionDeclarator) {
            return "The function returns no value.";
        } else if (declarator.getParent() instanceof IASTParameterDeclaration) {
            return "The function takes no arguments.";
        }
        return declarator.getParent().getParent() instanceof IASTCastExpression
                ? "A cast to void: the value is thrown away on purpose."
                : null;
    }

    /** The {@code *} or {@code &} that applies to the specifiers' type directly. */
    private static Optional<IASTPointerOperator> firstOperatorOf(IASTDeclarator declarator) {
        return Arrays.stream(declarator.getPointerOperators()).findFirst();
    }

    private static boolean hasNoPointers(IASTDeclarator declarator) {
        return declarator.getPointerOperators().length == 0 && declarator.getNestedDeclarator() == null;
    }

    private boolean isFunction(IASTDeclarator declarator) {
        return semantics.declarations().writtenType(declarator).isFunction();
    }

    private static boolean isInClass(IASTDeclarator declarator) {
        IASTNode scope = declarator.getParent().getParent();
        while (scope instanceof ICPPASTTemplateDeclaration) {
            scope = scope.getParent();
        }
        return scope instanceof IASTCompositeTypeSpecifier;
    }
}
