package dev.cgloss.semantics;

import java.util.List;
import java.util.stream.Stream;

/** Whether a member function overrides a virtual function of a base ([class.virtual]). */
public final class Overriding {
    private Overriding() {}

    public static Truth overrides(Signature method, Signature inherited) {
        if (!method.name().equals(inherited.name())
                || method.isTemplate()
                || method.parameters().size() != inherited.parameters().size()
                || Stream.of("const", "volatile", "&", "&&")
                        .anyMatch(q -> method.hasQualifier(q) != inherited.hasQualifier(q))) {
            return Truth.NO;
        }
        Truth same = Truth.YES;
        for (int i = 0; i < method.parameters().size(); i++) {
            same = same.and(isSame(method.parameter(i), inherited.parameter(i)));
        }
        return same;
    }

    private static Truth isSame(Type one, Type other) {
        if (one.equals(other)) {
            return Truth.YES;
        }
        boolean wrapOneName =
                coreOf(one).shape() instanceof Shape.Unknown && coreOf(one).isSameUnqualified(coreOf(other));
        return wrapOneName || (one.isKnown() && other.isKnown()) ? Truth.NO : Truth.UNKNOWN;
    }

    private static Type coreOf(Type type) {
        return type.isPointer() ? coreOf(type.pointee()) : type.isReference() ? coreOf(type.withoutReference()) : type;
    }

    /** The functions that the bases of a class declare with the word {@code virtual}, nearest first. */
    public static List<Signature> inheritedBy(Type type, Semantics semantics) {
        return semantics.records().basesOf(type).stream()
                .flatMap(base -> Methods.of(semantics).virtualFunctionsOf(base.type()))
                .distinct()
                .toList();
    }
}
