package dev.cgloss.parse.syntax;

import org.eclipse.cdt.core.dom.ast.IASTAttributeOwner;
import org.eclipse.cdt.core.dom.ast.IASTCompoundStatement;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLambdaExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTParameterDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateDeclaration;
import org.eclipse.cdt.core.parser.EndOfFileException;
import org.eclipse.cdt.core.parser.IToken;
import org.eclipse.cdt.internal.core.dom.parser.BacktrackException;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPASTCompoundStatement;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPASTExpressionStatement;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPASTFunctionDeclarator;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPASTLambdaExpression;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPASTName;

/** Reads requires-clauses and requires-expressions. Nothing here decides whether a requirement is met. */
final class Requirements {
    private static final int REQUIRES = Marker.of(Construct.REQUIRES_CLAUSE);

    private Requirements() {}

    static Aside readClause(CppGrammar grammar) throws EndOfFileException, BacktrackException {
        int start = grammar.take().getOffset();
        Aside clause = new Aside(Construct.REQUIRES_CLAUSE);
        do {
            boolean builtinTrait = grammar.peek(1) != IToken.tIDENTIFIER
                    && grammar.position().getImage().startsWith("__");
            IASTExpression operand = builtinTrait ? grammar.readCastExpression() : grammar.readPrimaryExpression();
            clause.add(operand);
            Offsets.place(clause, start, Offsets.end(operand));
        } while (grammar.skip(IToken.tAND) || grammar.skip(IToken.tOR));
        return clause;
    }

    /** For a clause after a template's parameters. */
    static void attach(Aside clause, IASTDeclaration declaration) {
        if (declaration instanceof ICPPASTTemplateDeclaration member) {
            attach(clause, member.getDeclaration());
        } else if (declaration instanceof IASTAttributeOwner owner) {
            owner.addAttributeSpecifier(clause);
        }
    }

    /** For a clause after a function's parameters, which CDT lets only the noexcept condition see. */
    static void attach(Aside clause, ICPPASTFunctionDeclarator function) {
        function.addAttributeSpecifier(clause);
        clause.setPropertyInParent(ICPPASTFunctionDeclarator.NOEXCEPT_EXPRESSION);
    }

    /** The parameters get their scope from a lambda that no visitor meets. */
    static IASTExpression readExpression(CppGrammar grammar) throws EndOfFileException, BacktrackException {
        int start = grammar.take().getOffset();
        OpaqueExpression node = new OpaqueExpression(Construct.REQUIRES_EXPRESSION);
        ICPPASTFunctionDeclarator parameters = new CPPASTFunctionDeclarator(new CPPASTName());
        if (grammar.skip(IToken.tLPAREN)) {
            while (!grammar.skip(IToken.tRPAREN)) {
                ICPPASTParameterDeclaration parameter = grammar.readParameter();
                parameters.addParameterDeclaration(parameter);
                node.show(parameter);
                grammar.skip(IToken.tCOMMA);
            }
        }
        IASTCompoundStatement body = new CPPASTCompoundStatement();
        int bodyStart = grammar.take(IToken.tLBRACE).getOffset();
        while (grammar.peek(1) != IToken.tRBRACE) {
            OpaqueExpression requirement = requirement(grammar);
            body.addStatement(Offsets.placeOver(new CPPASTExpressionStatement(requirement), requirement));
            node.show(requirement);
        }
        int end = grammar.take().getEndOffset();
        ICPPASTLambdaExpression scope = Offsets.place(new CPPASTLambdaExpression(), start, end);
        scope.setDeclarator(Offsets.place(parameters, start, bodyStart));
        scope.setBody(Offsets.place(body, bodyStart, end));
        node.adopt(scope);
        return Offsets.place(node, start, end);
    }

    private static OpaqueExpression requirement(CppGrammar grammar) throws EndOfFileException, BacktrackException {
        IToken first = grammar.position();
        OpaqueExpression requirement = new OpaqueExpression(Construct.REQUIREMENT);
        if (grammar.skip(IToken.tLBRACE)) {
            requirement.add(grammar.readExpression());
            grammar.take(IToken.tRBRACE);
            grammar.skip(IToken.t_noexcept);
            if (grammar.skip(IToken.tARROW)) {
                // The constraint lacks its first argument, so CDT could not resolve it.
                grammar.readPrimaryExpression();
            }
        } else if (first.getType() == IToken.t_typename) {
            requirement.add(typeOrExpression(grammar));
        } else {
            grammar.skip(REQUIRES);
            requirement.add(grammar.readExpression());
        }
        return Offsets.place(
                requirement, first.getOffset(), grammar.take(IToken.tSEMI).getEndOffset());
    }

    private static IASTNode typeOrExpression(CppGrammar grammar) throws EndOfFileException, BacktrackException {
        IToken start = grammar.position();
        try {
            return grammar.readExpression();
        } catch (BacktrackException noExpression) {
            grammar.rewind(start);
            return grammar.readTypeId();
        }
    }
}
