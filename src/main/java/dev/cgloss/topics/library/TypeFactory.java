package dev.cgloss.topics.library;

import dev.cgloss.semantics.Builtin;
import dev.cgloss.semantics.LibraryType;
import dev.cgloss.semantics.LibraryTypes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Optional;

/** Finds a map from keys to callables that hand out objects. */
final class TypeFactory implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        Declared.subscribe(on, this::declared);
    }

    private void declared(Declared declared, Semantics semantics, Findings findings) {
        LibraryType map = declared.type();
        if (!map.isMap() || declared.role() == Declared.Role.PARAMETER || declared.role() == Declared.Role.RESULT) {
            return;
        }
        LibraryTypes library = LibraryTypes.of(semantics);
        Optional<LibraryType> wrapper = library.argumentOf(map, 1).filter(type -> type.is("std::function"));
        Type product = wrapper.map(function -> function.argument(0))
                .orElse(map.argument(1).pointee())
                .result();
        Optional<LibraryType> libraryProduct = wrapper.flatMap(function -> function.writtenArgument(0))
                .or(() -> map.writtenArgument(1).filter(written -> wrapper.isEmpty()))
                .flatMap(signature -> library.namedBy(signature.getDeclSpecifier()))
                .filter(type -> product.isOpaque())
                .or(() -> library.read(product));
        boolean creates = libraryProduct
                .map(type -> !product.isReference() && (type.isOwningPointer() || type.is("std::any")))
                .orElseGet(() -> product.isClass() || pointsToAnObject(product));
        if (creates) {
            declared.report("registry", semantics, findings)
                    .with("key", map.argument(0))
                    .with("product", libraryProduct.map(LibraryType::spelling).orElse(product.toString()));
        }
    }

    private static boolean pointsToAnObject(Type result) {
        Type object = result.pointee();
        return result.isPointer()
                && !object.isConst()
                && (object.isClass() || object.isOpaque() || object.is(Builtin.VOID));
    }
}
