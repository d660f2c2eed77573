package dev.cgloss.lenses.expressions;

import dev.cgloss.semantics.Declarations;
import dev.cgloss.semantics.Designation;
import dev.cgloss.semantics.Packs;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import org.eclipse.cdt.core.dom.ast.IASTArrayDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTArrayModifier;
import org.eclipse.cdt.core.dom.ast.IASTCaseStatement;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTDefaultStatement;
import org.eclipse.cdt.core.dom.ast.IASTEnumerationSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTEqualsInitializer;
import org.eclipse.cdt.core.dom.ast.IASTFieldDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTLabelStatement;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTParameterDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTPointer;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.c.ICASTArrayDesignator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTAliasDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTArrayDesignator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTCapture;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTCatchHandler;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTConstructorInitializer;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDeclarator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTNamespaceAlias;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTParameterDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTPointerToMember;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTRangeBasedForStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTReferenceOperator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTStructuredBindingDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateId;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateParameter;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTVisibilityLabel;
import org.jspecify.annotations.Nullable;

/** The punctuation of declarations and statements. Null where the place does not tell. */
record Punctuation(Semantics semantics) {

    @Nullable
    String meaningOf(PlacedToken token) {
        IASTNode owner = token.owner();
        return switch (token.text()) {
            case "*" ->
                owner instanceof ICPPASTPointerToMember
                        ? "Part of a type: a pointer to a member of the class."
                        : owner instanceof IASTPointer
                                ? "Part of a type: a pointer."
                                : owner instanceof ICPPASTCapture ? "Captures a copy of the whole object." : null;
            case "&", "&&" -> ampersand(token);
            case ":" -> colon(owner);
            case "..." -> ellipsis(token);
            case "=" -> equalsSign(token);
            case "(" -> parenthesis(token);
            case "[" -> bracket(owner);
            case "<" -> angleBracket(token);
            case "->" -> owner instanceof ICPPASTFunctionDeclarator ? "The return type follows." : null;
            case "," -> comma(owner);
            default -> null;
        };
    }

    private @Nullable String ampersand(PlacedToken token) {
        IASTNode owner = token.owner();
        boolean isDouble = token.text().equals("&&");
        if (owner instanceof ICPPASTReferenceOperator && owner.getParent() instanceof IASTDeclarator declarator) {
            return isDouble
                    ? doubleAmpersand(Declarations.outermost(declarator))
                    : "Part of a type: an lvalue reference, another name for an object.";
        } else if (owner instanceof ICPPASTFunctionDeclarator) {
            return "A ref-qualifier: this member function is meant for objects that are "
                    + (isDouble ? "rvalues." : "lvalues.");
        } else if (owner instanceof ICPPASTStructuredBindingDeclaration) {
            return "The names stand for parts of the initializer itself, not of a copy.";
        }
        return owner instanceof ICPPASTCapture ? "Captures by reference." : null;
    }

    private String doubleAmpersand(IASTDeclarator declarator) {
        Type type = semantics.declarations().writtenType(declarator);
        boolean isDeduced = Declarations.specifiersOf(declarator)
                .filter(Declarations::isPlaceholder)
                .isPresent();
        if (isDeduced || type.isDependent()) {
            return "Part of a type: an rvalue reference, unless the type before it turns out to be an lvalue reference, as it does in a forwarding reference that is given an lvalue.";
        }
        return type.isLvalueReference()
                ? "Part of a type: a reference to a reference, which collapses to an lvalue reference."
                : "Part of a type: an rvalue reference, which binds to temporaries and to what is moved.";
    }

    private static @Nullable String colon(IASTNode owner) {
        if (owner instanceof IASTFieldDeclarator) {
            return "A bit-field: its width in bits follows.";
        } else if (owner instanceof ICPPASTCompositeTypeSpecifier) {
            return "The base classes follow.";
        } else if (owner instanceof IASTEnumerationSpecifier) {
            return "The enum's underlying type follows.";
        } else if (owner instanceof ICPPASTFunctionDefinition) {
            return "The member initializers follow. They run before the constructor's body.";
        } else if (owner instanceof ICPPASTRangeBasedForStatement) {
            return "A range-based for: the variable takes each element of what follows.";
        } else if (owner instanceof ICPPASTVisibilityLabel) {
            return "Ends an access label, which holds for the members after it.";
        } else if (owner instanceof IASTCaseStatement || owner instanceof IASTDefaultStatement) {
            return "Ends a label that the switch can jump to.";
        }
        return owner instanceof IASTLabelStatement ? "Ends a label that goto can jump to." : null;
    }

    private @Nullable String ellipsis(PlacedToken token) {
        IASTNode owner = token.owner();
        if (owner instanceof ICPPASTCatchHandler) {
            return "Catches an exception of any type.";
        } else if (owner instanceof ICPPASTTemplateParameter
                || (owner instanceof ICPPASTDeclarator
                        && owner.getParent() instanceof ICPPASTParameterDeclaration parameter
                        && Packs.isPack(parameter, semantics.paste()))) {
            return "Declares a pack: any number of parameters under one name.";
        } else if (owner instanceof IASTFunctionDeclarator && token.follows(",", "(")) {
            return "A variadic function: it takes any number of further arguments, of unchecked types.";
        }
        return Packs.isExpansion(owner) ? "Expands a pack: what stands before it is repeated for each element." : null;
    }

    private static @Nullable String equalsSign(PlacedToken token) {
        IASTNode owner = token.owner();
        if (owner instanceof IASTEqualsInitializer) {
            IASTNode declaration = owner.getParent().getParent();
            if (declaration instanceof IASTParameterDeclaration) {
                return "A default argument, used when none is given.";
            }
            return "Initialization, not assignment: it gives the first value.";
        } else if (owner instanceof ICPPASTFunctionDefinition || owner instanceof ICPPASTFunctionDeclarator) {
            return switch (token.after()) {
                case "default" -> "The compiler writes this function.";
                case "delete" -> "A deleted function: a call that picks it is an error.";
                case "0" -> "A pure virtual function, which makes its class abstract.";
                default -> null;
            };
        } else if (owner instanceof IASTEnumerationSpecifier.IASTEnumerator) {
            return "Sets the enumerator's value.";
        } else if (owner instanceof ICPPASTAliasDeclaration || owner instanceof ICPPASTNamespaceAlias) {
            return "An alias: the name on the left stands for what is on the right.";
        } else if (owner instanceof ICPPASTTemplateParameter) {
            return "A default template argument, used when none is given.";
        }
        return Designation.of(owner).isPresent() ? "Initializes the member or element that is designated." : null;
    }

    private @Nullable String parenthesis(PlacedToken token) {
        if (token.owner() instanceof ICPPASTConstructorInitializer) {
            return "These enclose the values to initialize with.";
        }
        if (!(token.owner() instanceof IASTDeclarator declarator)
                || token.follows("noexcept", "throw", "asm", "__asm__", "__asm")) {
            return null;
        } else if (declarator.getNestedDeclarator() != null
                && !token.isPast(declarator.getNestedDeclarator(), semantics.paste())) {
            return "These group a declarator: what is inside applies to the name first.";
        }
        return declarator instanceof IASTFunctionDeclarator
                ? "Part of a function's type: these enclose its parameters."
                : null;
    }

    private static @Nullable String bracket(IASTNode owner) {
        if (owner instanceof IASTArrayModifier && owner.getParent() instanceof IASTArrayDeclarator array) {
            boolean isAdjusted = Declarations.isParameter(array)
                    && array.getNestedDeclarator() == null
                    && owner.equals(array.getArrayModifiers()[0]);
            return isAdjusted ? "Written as an array, but the parameter is a pointer." : "Part of a type: an array.";
        } else if (owner instanceof ICPPASTStructuredBindingDeclaration) {
            return "A structured binding: these enclose a name for each part.";
        }
        return owner instanceof ICASTArrayDesignator || owner instanceof ICPPASTArrayDesignator
                ? "A designator: says which element is initialized."
                : null;
    }

    private static @Nullable String angleBracket(PlacedToken token) {
        if (token.owner() instanceof ICPPASTTemplateId) {
            return "These enclose a template's arguments.";
        } else if (!token.follows("template")) {
            return null;
        }
        return token.after().equals(">")
                ? "An explicit specialization: no template parameter is left open."
                : "These enclose a template's parameters.";
    }

    private static @Nullable String comma(IASTNode owner) {
        if (owner instanceof IASTSimpleDeclaration) {
            return "Separates declarators. They share the type at the front, but not each other's *, & or [].";
        } else if (owner instanceof ICPPASTFunctionDeclarator function
                && function.getExceptionSpecification().length > 1) {
            return null;
        } else if (owner instanceof IASTFunctionDeclarator || owner instanceof ICPPASTTemplateDeclaration) {
            return "Separates parameters.";
        } else if (owner instanceof IASTInitializerList || owner instanceof ICPPASTConstructorInitializer) {
            return "Separates the values of an initializer. It is not the comma operator.";
        } else if (owner instanceof ICPPASTTemplateId) {
            return "Separates template arguments.";
        } else if (owner instanceof ICPPASTFunctionDefinition) {
            return "Separates member initializers. They run in the order of declaration, not in this one.";
        }
        return owner instanceof IASTEnumerationSpecifier ? "Separates enumerators." : null;
    }
}
