package dev.cgloss.parse.syntax;

import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTParameterDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateParameter;
import org.eclipse.cdt.core.parser.EndOfFileException;
import org.eclipse.cdt.internal.core.dom.parser.BacktrackException;

/** The parts that only the C++ parser has. */
interface CppGrammar extends Grammar {
    IASTExpression readPrimaryExpression() throws EndOfFileException, BacktrackException;

    ICPPASTParameterDeclaration readParameter() throws EndOfFileException, BacktrackException;

    List<ICPPASTTemplateParameter> readTemplateParameters() throws EndOfFileException, BacktrackException;

    IASTStatement readInitStatement() throws EndOfFileException, BacktrackException;

    IASTStatement readStatement() throws EndOfFileException, BacktrackException;
}
