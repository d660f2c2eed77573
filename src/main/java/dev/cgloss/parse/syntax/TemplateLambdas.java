package dev.cgloss.parse.syntax;

import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLambdaExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateParameter;
import org.eclipse.cdt.core.parser.EndOfFileException;
import org.eclipse.cdt.core.parser.IToken;
import org.eclipse.cdt.internal.core.dom.parser.BacktrackException;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPASTDeclarator;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPASTEqualsInitializer;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPASTName;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPASTSimpleDeclSpecifier;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPASTSimpleDeclaration;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPASTTemplateDeclaration;

/** Reads {@code []<class T>(T x) {}}. The parameters get their scope from a variable template that no visitor meets. */
final class TemplateLambdas {
    private TemplateLambdas() {}

    static IASTExpression read(CppGrammar grammar) throws EndOfFileException, BacktrackException {
        IToken open = grammar.take();
        grammar.putBack(open, IToken.tLBRACKET);
        IToken captures = grammar.position();
        IToken close = grammar.skipPair(IToken.tLBRACKET, IToken.tRBRACKET);
        IToken angle = grammar.take(IToken.tLT);
        List<ICPPASTTemplateParameter> parameters = grammar.readTemplateParameters();
        grammar.take();
        Aside clause =
                grammar.peek(1) == Marker.of(Construct.REQUIRES_CLAUSE) ? Requirements.readClause(grammar) : null;

        // CDT reads the lambda as if the template's head were not there.
        close.setNext(grammar.position());
        grammar.rewind(captures);
        IASTExpression lambda;
        try {
            lambda = grammar.readPrimaryExpression();
        } finally {
            close.setNext(angle);
        }
        if (clause != null && lambda instanceof ICPPASTLambdaExpression constrained) {
            constrained.getBody().addAttributeSpecifier(clause);
        }

        OpaqueExpression node = Offsets.placeOver(new OpaqueExpression(Construct.TEMPLATE_LAMBDA), lambda);
        node.adopt(scope(parameters, lambda));
        parameters.forEach(node::show);
        node.show(lambda);
        return node;
    }

    private static IASTDeclaration scope(List<ICPPASTTemplateParameter> parameters, IASTExpression lambda) {
        IASTDeclarator variable = Offsets.placeOver(new CPPASTDeclarator(new CPPASTName()), lambda);
        variable.setInitializer(Offsets.placeOver(new CPPASTEqualsInitializer(lambda), lambda));
        IASTSimpleDeclSpecifier type = new CPPASTSimpleDeclSpecifier();
        type.setType(IASTSimpleDeclSpecifier.t_auto);
        IASTSimpleDeclaration declaration = Offsets.placeOver(new CPPASTSimpleDeclaration(type), lambda);
        declaration.addDeclarator(variable);
        ICPPASTTemplateDeclaration template = Offsets.placeOver(new CPPASTTemplateDeclaration(declaration), lambda);
        parameters.forEach(template::addTemplateParameter);
        return template;
    }
}
