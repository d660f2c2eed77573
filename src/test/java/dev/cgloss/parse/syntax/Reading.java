package dev.cgloss.parse.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.parse.Paste;
import dev.cgloss.parse.PasteParser;
import dev.cgloss.source.Standard;
import dev.cgloss.source.Target;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.ASTTypeUtil;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IFunction;
import org.eclipse.cdt.core.dom.ast.IProblemBinding;
import org.eclipse.cdt.core.dom.ast.ISemanticProblem;
import org.eclipse.cdt.core.dom.ast.IType;
import org.eclipse.cdt.core.dom.ast.IVariable;

/** A paste and the questions that the syntax tests ask of it. */
record Reading(Paste paste, List<IASTNode> nodes) {
    static Reading of(String standard, String code) {
        Paste paste = PasteParser.parse(code, Standard.withId(standard).orElseThrow(), Target.DEFAULT);
        List<IASTNode> nodes = new ArrayList<>();
        Walk.each(Walk.pasted(paste.ast(), paste.tokens().positions()), nodes::add);
        return new Reading(paste, nodes);
    }

    /** Fails unless all of the code is read. */
    static Reading whole(String standard, String code) {
        Reading reading = of(standard, code);
        assertThat(reading.paste.notes().unread())
                .extracting(remark -> remark.span().in(code))
                .as("unread in %s", code)
                .isEmpty();
        return reading;
    }

    /** The paragraphs of a sample file. */
    static List<String> samples(String file) {
        try (InputStream in = Reading.class.getResourceAsStream("/syntax/" + file)) {
            return List.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n\n", -1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Constructs constructs() {
        return paste.constructs();
    }

    <T extends IASTNode> Stream<T> all(Class<T> type) {
        return nodes.stream().filter(type::isInstance).map(type::cast);
    }

    <T extends IASTNode> List<String> texts(Class<T> type) {
        return all(type).map(paste::textOf).toList();
    }

    /** The first name of this spelling that a declarator declares. */
    IASTName declared(String name) {
        return all(IASTName.class)
                .filter(n ->
                        n.getParent() instanceof IASTDeclarator && n.toString().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** "?" for a type that cgloss would not believe. */
    String typeOf(String name) {
        IASTName declared = declared(name);
        IType type = declared.resolveBinding() instanceof IFunction function
                ? function.getType()
                : ((IVariable) declared.resolveBinding()).getType();
        return constructs().hasUnknownType(declared) || type instanceof ISemanticProblem
                ? "?"
                : ASTTypeUtil.getType(type);
    }

    List<String> undeclared() {
        return all(IASTName.class)
                .filter(name -> name.resolveBinding() instanceof IProblemBinding problem
                        && problem.getID() == IProblemBinding.SEMANTIC_NAME_NOT_FOUND)
                .map(IASTName::toString)
                .toList();
    }
}
