package dev.cgloss.parse.fragment;

import static dev.cgloss.parse.Pastes.assumptions;
import static dev.cgloss.parse.Pastes.cpp;
import static dev.cgloss.parse.Pastes.nodes;
import static dev.cgloss.parse.Pastes.unread;
import static dev.cgloss.parse.Pastes.unresolved;
import static dev.cgloss.parse.Pastes.written;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.parse.Paste;
import dev.cgloss.parse.Pastes;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IProblemBinding;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPMethod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MembersWithoutClassTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "int Foo::bar(int p) const { int q = p; return q + g; }",
                "Foo::Foo(int p) : m(p), n{p} { int q = g; }",
                "Foo::~Foo() { int q = g; q++; }",
                "a::b::Foo& a::b::Foo::operator=(const Foo& p) { p; g; return *this; }",
                "template <class T> void Stack<T>::push(T p) { T q = p; g; }",
                "void f(int p) const override { int q = p + g; }",
                "explicit Foo(int p) : m(p) { g++; }",
                "public:\n  int get(int p) { return p + m + g; }\nprivate:\n  int m;",
            })
    void parametersLocalsAndGlobalsResolve(String member) {
        Paste paste = cpp("int g;\n" + member);

        assertThat(unread(paste)).isEmpty();
        assertThat(unresolved(paste)).isEmpty();
        assertThat(assumptions(paste)).contains("class");
        assertThat(nodes(paste, IASTFunctionDefinition.class))
                .singleElement()
                .satisfies(function -> assertThat(
                                function.getDeclarator().getName().resolveBinding())
                        .isInstanceOf(ICPPMethod.class)
                        .isNotInstanceOf(IProblemBinding.class));
    }

    @Test
    void theClassAroundAMemberIsMadeUpAndIncomplete() {
        Paste paste = cpp("virtual void draw() const = 0;");

        assertThat(nodes(paste, IASTCompositeTypeSpecifier.class))
                .singleElement()
                .matches(paste::isSynthetic)
                .matches(paste::isIncomplete);
        assertThat(written(paste, IASTSimpleDeclaration.class)).containsExactly("virtual void draw() const = 0;");
    }

    @Test
    void theClassOfADefinitionIsNoPartOfThePaste() {
        Paste paste = cpp("void Foo::bar() {}");
        IASTDeclaration[] all = paste.ast().getDeclarations();

        assertThat(nodes(paste, IASTSimpleDeclaration.class)).isEmpty();
        assertThat(all[all.length - 2]).matches(paste::isSynthetic).matches(paste::isIncomplete);
    }

    @Test
    void aConstFunctionInAWholeProgramStaysTheReadersMistake() {
        assertThat(nodes(cpp("int size() const { return 0; }\nint main() {}"), IASTCompositeTypeSpecifier.class))
                .isEmpty();
    }

    @Test
    void aDestructorShowsAClassEvenBesideMain() {
        Paste paste = cpp("    File() {}\n    ~File() {}\n};\nint main() { File log; }");

        assertThat(Pastes.unread(paste)).isEmpty();
        assertThat(Pastes.assumptions(paste)).contains("a class named File");
    }
}
