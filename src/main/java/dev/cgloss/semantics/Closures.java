package dev.cgloss.semantics;

import dev.cgloss.semantics.Signature.Role;
import dev.cgloss.source.Standard;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTInitCapture;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLambdaExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPMethod;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPClosureType;

/** The class that the compiler writes for a lambda ([expr.prim.lambda.closure]). */
public record Closures(Semantics semantics) {

    public static boolean isClosure(Type type) {
        return type.composite().orElse(null) instanceof CPPClosureType;
    }

    /** Its {@code operator()} and, if it captures nothing, its conversion to a pointer to a function. */
    List<Signature> methodsOf(Type owner) {
        CPPClosureType closure = (CPPClosureType) owner.composite().orElseThrow();
        ICPPMethod operator = Cdt.ask(closure::getFunctionCallOperator);
        Signature call = operator == null
                ? new Signature(Role.METHOD, "operator ()", owner, Type.UNKNOWN, 0, Truth.NO, null)
                : Methods.of(semantics).signatureOf(operator);
        List<Signature> methods = new ArrayList<>(List.of(call.asMemberOf(owner.unqualified())));
        if (lambdaOf(owner).filter(lambda -> !capturesNothing(lambda)).isEmpty()) {
            Type function = semantics
                    .types()
                    .function(
                            call.type().result(),
                            call.parameters(),
                            call.isVariadic(),
                            call.hasQualifier("noexcept") ? "noexcept" : "",
                            true);
            methods.add(conversion(owner, function.pointer()));
        }
        return methods;
    }

    private Signature conversion(Type owner, Type result) {
        Type type = semantics.types().function(result, List.of(), false, "const", true);
        return new Signature(
                Role.CONVERSION_FUNCTION, "operator " + result, owner.unqualified(), type, 0, Truth.NO, null);
    }

    /** Whatever a lambda copied or moved into itself, it can move and destroy. Only an init-capture can stop a copy. */
    Truth deletes(Type type, SpecialMember.Kind kind) {
        Optional<ICPPASTLambdaExpression> lambda = lambdaOf(type);
        return switch (kind) {
            case DESTRUCTOR, MOVE_CONSTRUCTOR -> Truth.NO;
            case COPY_CONSTRUCTOR -> lambda.map(this::holdsUncopyable).orElse(Truth.UNKNOWN);
            default ->
                semantics.standard().before(Standard.CPP20)
                        ? Truth.YES
                        : lambda.map(known -> Truth.of(!capturesNothing(known))).orElse(Truth.UNKNOWN);
        };
    }

    private Truth holdsUncopyable(ICPPASTLambdaExpression lambda) {
        return Arrays.stream(lambda.getCaptures())
                .filter(capture -> capture instanceof ICPPASTInitCapture && !capture.isByReference())
                .map(capture -> Optional.ofNullable(
                                ((ICPPASTInitCapture) capture).getDeclarator().getInitializer())
                        .flatMap(Nodes::soleValueOf)
                        .map(value -> Traits.of(semantics)
                                .isCopyConstructible(semantics.typeOf(value).decayed())
                                .not())
                        .orElse(Truth.UNKNOWN))
                .reduce(Truth.NO, Truth::or);
    }

    private static boolean capturesNothing(ICPPASTLambdaExpression lambda) {
        return lambda.getCaptures().length == 0
                && lambda.getCaptureDefault() == ICPPASTLambdaExpression.CaptureDefault.UNSPECIFIED;
    }

    static Optional<ICPPASTLambdaExpression> lambdaOf(Type type) {
        return Optional.ofNullable(((CPPClosureType) type.composite().orElseThrow()).getDefinition())
                .filter(ICPPASTLambdaExpression.class::isInstance)
                .map(ICPPASTLambdaExpression.class::cast);
    }
}
