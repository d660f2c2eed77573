package dev.cgloss.semantics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTParameterDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTStandardFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.IParameter;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDeclarator;

/** The paste's definition of a called function, or of the template that it comes from, seen from its parameters. */
public final class FunctionBody {
    private final List<Optional<IBinding>> parameters;
    private final boolean endsInPack;
    private final Map<IBinding, List<IASTIdExpression>> uses = new HashMap<>();

    private static final class Cache {
        private final Map<IASTFunctionDefinition, FunctionBody> bodies = new HashMap<>();
    }

    private FunctionBody(IASTFunctionDefinition definition) {
        List<IASTDeclarator> declarators = definition.getDeclarator() instanceof IASTStandardFunctionDeclarator head
                ? Arrays.stream(head.getParameters())
                        .map(IASTParameterDeclaration::getDeclarator)
                        .toList()
                : List.of();
        parameters = declarators.stream()
                .map(declarator -> Names.resolve(Names.declaredBy(declarator)))
                .toList();
        endsInPack = !declarators.isEmpty()
                && declarators.get(declarators.size() - 1) instanceof ICPPASTDeclarator last
                && last.declaresParameterPack();
        for (IASTIdExpression id : Nodes.within(definition, IASTIdExpression.class)) {
            Names.resolve(id.getName())
                    .filter(IParameter.class::isInstance)
                    .ifPresent(parameter -> uses.computeIfAbsent(parameter, p -> new ArrayList<>())
                            .add(id));
        }
    }

    public static Optional<FunctionBody> of(Call call, Semantics semantics) {
        return Optional.ofNullable(call.function())
                .flatMap(semantics.declarations()::declaratorOf)
                .map(IASTNode::getParent)
                .filter(IASTFunctionDefinition.class::isInstance)
                .map(definition -> semantics
                        .subject(Cache.class, unused -> new Cache())
                        .bodies
                        .computeIfAbsent((IASTFunctionDefinition) definition, FunctionBody::new));
    }

    /** Where the parameter that takes the argument with this index is named; that may be a pack. */
    public List<IASTIdExpression> usesOfParameter(int index) {
        int own = endsInPack ? Math.min(index, parameters.size() - 1) : index;
        return own < 0 || own >= parameters.size()
                ? List.of()
                : parameters.get(own).map(uses::get).orElse(List.of());
    }

    /** How far into the final pack the argument with this index lies; 0 for any other parameter. */
    public int offsetInPack(int index) {
        return endsInPack ? Math.max(0, index - parameters.size() + 1) : 0;
    }

    /** The position of the parameter that an expression names, or -1. */
    public int indexOfParameter(IASTExpression expression) {
        Optional<IBinding> named = Names.referredToBy(expression);
        return named.isPresent() ? parameters.indexOf(named) : -1;
    }
}
