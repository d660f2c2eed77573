package dev.cgloss.semantics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.IField;
import org.eclipse.cdt.core.dom.ast.IVariable;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTCapture;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTInitCapture;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLambdaExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTQualifiedName;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPConstructor;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPMember;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPMethod;
import org.jspecify.annotations.Nullable;

/** What a lambda captures, by name or by default ([expr.prim.lambda.capture]). */
public final class Captures {
    private Captures() {}

    public enum Mode {
        COPY,
        REFERENCE,
        /** {@code name = value} */
        INITIALIZED,
        /** The pointer {@code this}. */
        THIS,
        /** {@code *this} */
        OBJECT
    }

    /**
     * One captured entity.
     *
     * @param type of the variable, without a reference
     * @param written null where a default does the capturing
     */
    public record Capture(
            Mode mode, String name, Type type, @Nullable ICPPASTCapture written) {}

    public static List<Capture> of(ICPPASTLambdaExpression lambda, Semantics semantics) {
        Map<String, Capture> captures = new LinkedHashMap<>();
        for (ICPPASTCapture capture : lambda.getCaptures()) {
            Capture read = written(capture, semantics);
            captures.put(read.name(), read);
        }
        if (lambda.getCaptureDefault() != ICPPASTLambdaExpression.CaptureDefault.UNSPECIFIED
                && lambda.getBody() != null) {
            for (IASTExpression use : Nodes.within(lambda.getBody(), IASTExpression.class)) {
                implied(use, lambda, semantics).ifPresent(capture -> captures.putIfAbsent(capture.name(), capture));
            }
        }
        return List.copyOf(captures.values());
    }

    /** Whether a name means a lambda's own copy of the variable, which is const unless the lambda is mutable. */
    public static boolean isConstCopy(IASTIdExpression use, IBinding variable, Semantics semantics) {
        for (ICPPASTLambdaExpression lambda : lambdasBetween(use, variable)) {
            Optional<ICPPASTCapture> written = Arrays.stream(lambda.getCaptures())
                    .filter(capture -> nameOf(capture).equals(variable.getName()))
                    .findFirst();
            boolean isCopy = written.map(capture -> !capture.isByReference())
                    .orElseGet(() -> lambda.getCaptureDefault() == ICPPASTLambdaExpression.CaptureDefault.BY_COPY
                            && (isLocal(variable, semantics) || standsBeside(variable, lambda, semantics)));
            if (isCopy) {
                return lambda.getDeclarator() == null || !lambda.getDeclarator().isMutable();
            }
        }
        return false;
    }

    /** The lambdas whose bodies hold the use and not the variable, innermost first. */
    static List<ICPPASTLambdaExpression> lambdasBetween(IASTNode use, IBinding variable) {
        List<ICPPASTLambdaExpression> lambdas = new ArrayList<>();
        for (IASTNode node = use; node.getParent() != null; node = node.getParent()) {
            if (node.getParent() instanceof ICPPASTLambdaExpression lambda && node.equals(lambda.getBody())) {
                IASTNode declared = Declarations.definitionNode(variable).orElse(null);
                if (declared == null
                        || Nodes.isWithin(declared, node)
                        || (lambda.getDeclarator() != null && Nodes.isWithin(declared, lambda.getDeclarator()))) {
                    break;
                }
                lambdas.add(lambda);
            }
        }
        return lambdas;
    }

    /** The value in {@code name = value}. */
    public static Optional<IASTExpression> initializerOf(@Nullable ICPPASTCapture capture) {
        return capture instanceof ICPPASTInitCapture initialized
                ? Optional.ofNullable(initialized.getDeclarator().getInitializer())
                        .flatMap(Nodes::soleValueOf)
                : Optional.empty();
    }

    private static Capture written(ICPPASTCapture capture, Semantics semantics) {
        if (capture.capturesThisPointer()) {
            return new Capture(capture.isByReference() ? Mode.THIS : Mode.OBJECT, "this", Type.UNKNOWN, capture);
        } else if (capture instanceof ICPPASTInitCapture) {
            Type type = semantics.typeOf(initializerOf(capture).orElse(null)).decayed();
            return new Capture(
                    capture.isByReference() ? Mode.REFERENCE : Mode.INITIALIZED, nameOf(capture), type, capture);
        }
        Type type = Optional.ofNullable(capture.getIdentifier())
                .flatMap(Names::resolve)
                .map(semantics.declarations()::typeOf)
                .orElse(Type.UNKNOWN);
        return new Capture(
                capture.isByReference() ? Mode.REFERENCE : Mode.COPY,
                nameOf(capture),
                type.withoutReference(),
                capture);
    }

    private static Optional<Capture> implied(IASTExpression use, ICPPASTLambdaExpression lambda, Semantics semantics) {
        IBinding named =
                use instanceof IASTIdExpression id ? Names.resolve(id.getName()).orElse(null) : null;
        if ((named == null && !Place.isThis(use))
                || Expressions.isUnevaluated(use)
                || !Nodes.enclosing(use, IASTFunctionDefinition.class)
                        .equals(Nodes.enclosing(lambda, IASTFunctionDefinition.class))) {
            return Optional.empty();
        } else if (named == null || named instanceof ICPPMember) {
            boolean needsObject = named == null
                    || ((named instanceof IField || named instanceof ICPPMethod)
                            && !(named instanceof ICPPConstructor)
                            && !((ICPPMember) named).isStatic()
                            && !(((IASTIdExpression) use).getName() instanceof ICPPASTQualifiedName
                                    && Nodes.isUnary(use.getParent(), IASTUnaryExpression.op_amper)));
            return needsObject ? Optional.of(new Capture(Mode.THIS, "this", Type.UNKNOWN, null)) : Optional.empty();
        }
        Type type = semantics.declarations().typeOf(named).withoutReference();
        if (!(isLocal(named, semantics) || standsBeside(named, lambda, semantics))
                || !lambdasBetween(use, named).contains(lambda)
                || (type.isScalar()
                        && Usage.of(use, semantics) == Usage.READ
                        && (semantics.constants().valueOf(use).isPresent()
                                || semantics.constants().floatingValueOf(use).isPresent()))
                || isOwnInitCaptureWithin(named, lambda)) {
            return Optional.empty();
        }
        boolean byCopy = lambda.getCaptureDefault() == ICPPASTLambdaExpression.CaptureDefault.BY_COPY;
        return Optional.of(new Capture(byCopy ? Mode.COPY : Mode.REFERENCE, named.getName(), type, null));
    }

    private static boolean isOwnInitCaptureWithin(IBinding variable, ICPPASTLambdaExpression lambda) {
        return Declarations.definitionNode(variable)
                .filter(name -> Nodes.isWithin(name, lambda))
                .isPresent();
    }

    /** A lambda with a default capture stands in a block, so the loose variables beside it are taken for locals. */
    private static boolean isLocal(IBinding variable, Semantics semantics) {
        return variable instanceof IVariable
                && !(variable instanceof IField)
                && semantics
                        .declarations()
                        .declaratorOf(variable)
                        .map(declarator -> declarator.getParent() instanceof ICPPASTInitCapture
                                || EnumSet.of(Storage.AUTOMATIC, Storage.PARAMETER, Storage.UNKNOWN)
                                        .contains(Storage.of(declarator, semantics)))
                        .orElseGet(() -> Declarations.definitionNode(variable)
                                .flatMap(Nodes::enclosingFunction)
                                .isPresent());
    }

    /** Only a local lambda may have a default capture, so where one stands at the top, that is the inside of a block. */
    private static boolean standsBeside(IBinding variable, ICPPASTLambdaExpression lambda, Semantics semantics) {
        return variable instanceof IVariable object
                && !object.isStatic()
                && !object.isExtern()
                && Nodes.enclosing(lambda, IASTStatement.class).isEmpty()
                && Nodes.enclosing(lambda, IASTDeclaration.class)
                        .filter(Captures::isAtTheTop)
                        .isPresent()
                && semantics
                        .declarations()
                        .declaratorOf(variable)
                        .filter(declarator ->
                                semantics.paste().contains(declarator) && isAtTheTop(declarator.getParent()))
                        .isPresent();
    }

    private static boolean isAtTheTop(IASTNode declaration) {
        return declaration instanceof IASTSimpleDeclaration && declaration.getParent() instanceof IASTTranslationUnit;
    }

    private static String nameOf(ICPPASTCapture capture) {
        return String.valueOf(capture.getIdentifier());
    }
}
