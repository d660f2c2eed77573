package dev.cgloss.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.semantics.SpecialMember.Kind;
import dev.cgloss.source.Standard;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.junit.jupiter.api.Test;

class SpecialMembersTest {

    private record Subject(Semantics semantics, Type type) {
        /** The last class that the code defines. */
        static Subject of(String code) {
            Semantics semantics = Differential.read(code, Standard.CPP17);
            List<IASTNode> bodies = semantics.nodes().stream()
                    .filter(IASTCompositeTypeSpecifier.class::isInstance)
                    .toList();
            return new Subject(semantics, semantics.records().definedBy((IASTCompositeTypeSpecifier)
                    bodies.get(bodies.size() - 1)));
        }
    }

    private static String describe(String code, Kind kind) {
        Subject subject = Subject.of(code);
        SpecialMember member = SpecialMembers.of(subject.semantics()).get(subject.type(), kind);
        SpecialMember.Cause cause = member.cause();
        String blamed = cause == null
                ? ""
                : " " + cause.reason() + " "
                        + (cause.part() != null ? cause.part().name() : cause.declaration());
        return member.origin() + " deleted=" + member.isDeleted() + blamed;
    }

    private static Truth leavesIndeterminate(String code) {
        Subject subject = Subject.of(code);
        return Traits.of(subject.semantics()).isLeftIndeterminate(subject.type());
    }

    @Test
    void namesTheDeclarationThatSuppressesOrDeletes() {
        assertThat(describe("struct S { ~S(); };", Kind.MOVE_CONSTRUCTOR))
                .isEqualTo("NOT_DECLARED deleted=NO OTHER_DECLARATION ~S()");
        assertThat(describe("struct S { S(int); };", Kind.DEFAULT_CONSTRUCTOR))
                .isEqualTo("NOT_DECLARED deleted=NO OTHER_DECLARATION S(int)");
        assertThat(describe("struct S { S(S &&); };", Kind.COPY_ASSIGNMENT))
                .isEqualTo("IMPLICIT deleted=YES OTHER_DECLARATION S(S &&)");
    }

    @Test
    void namesThePartThatDeletes() {
        assertThat(describe("struct S { std::unique_ptr<int> p; };", Kind.COPY_CONSTRUCTOR))
                .isEqualTo("IMPLICIT deleted=YES PART_LACKS_IT p");
        assertThat(describe("struct S { const int id; };", Kind.COPY_ASSIGNMENT))
                .isEqualTo("IMPLICIT deleted=YES CONST_MEMBER id");
        assertThat(describe("struct S { int &r; S() = default; };", Kind.DEFAULT_CONSTRUCTOR))
                .isEqualTo("DEFAULTED deleted=YES REFERENCE_MEMBER r");
        assertThat(describe("union U { std::string s; };", Kind.DESTRUCTOR))
                .isEqualTo("IMPLICIT deleted=YES NON_TRIVIAL_UNION_MEMBER s");
        assertThat(describe("struct S { std::string s; };", Kind.MOVE_CONSTRUCTOR))
                .isEqualTo("IMPLICIT deleted=NO NON_TRIVIAL_PART s");
    }

    @Test
    void defaultedOutsideTheClassIsUserProvided() {
        assertThat(describe("struct S { ~S(); }; S::~S() = default;", Kind.DESTRUCTOR))
                .isEqualTo("USER_PROVIDED deleted=NO");
    }

    @Test
    void aTemplateKnowsItsOwnCopyButAConstructorTemplateIsNone() {
        assertThat(describe("template <class T> struct S { S(const S &); };", Kind.COPY_CONSTRUCTOR))
                .isEqualTo("USER_PROVIDED deleted=NO");
        assertThat(describe("struct S { template <class T> S(const T &); };", Kind.COPY_CONSTRUCTOR))
                .isEqualTo("IMPLICIT deleted=NO");
    }

    @Test
    void whatCannotBeSeenStaysUnknown() {
        assertThat(describe("struct S { Widget w; };", Kind.COPY_CONSTRUCTOR)).isEqualTo("IMPLICIT deleted=UNKNOWN");
        assertThat(describe("struct S : Widget {};", Kind.DESTRUCTOR)).isEqualTo("IMPLICIT deleted=UNKNOWN");
        assertThat(describe("struct S {\n int n;\n ...\n};", Kind.COPY_CONSTRUCTOR))
                .isEqualTo("UNKNOWN deleted=UNKNOWN");
    }

    @Test
    void defaultInitializationSkipsPlainMembers() {
        assertThat(leavesIndeterminate("struct S { std::string s; int n; };")).isEqualTo(Truth.YES);
        assertThat(leavesIndeterminate("struct S { std::string s; int n = 0; };"))
                .isEqualTo(Truth.NO);
        assertThat(leavesIndeterminate("struct S { Widget w; };")).isEqualTo(Truth.UNKNOWN);
    }
}
