package dev.cgloss.topics.expressions;

import dev.cgloss.topics.TopicTest;
import org.junit.jupiter.api.Test;

class StringAssignIntegerTest extends TopicTest {
    @Test
    void tellsNumbersFromCharacters() {
        check("c++17", """
                typedef std::string Text;
                enum Level { low };
                void f(Text &s, std::wstring *w, double d, char c, std::uint8_t byte, Unknown u) {
                  s = 42; // expect: number saying `'*'`
                  s += d; // expect: number saying the `double`
                  s += byte; // expect: number
                  s += low; // expect: number
                  w->push_back(d); // expect: number saying single `wchar_t`
                  s += c - '0'; // expect: number
                  s += c - 'a' + 'A'; // expect: code
                  s += toupper(c); // expect: code
                  s.append(7); // expect: refused saying no `append`
                  s += c;
                  s += u;
                  s.append(3, c);
                  s[0] = 65;
                  Text braces{65};
                }
                """);
    }

    @Test
    void anOperatorOfTheReadersOwnMayWriteDigits() {
        check("c++17", """
                std::string &operator+=(std::string &s, int n);
                void f(std::string s) { s += 5; }
                """);
    }

    @Test
    void pushBackBecomesAppend() {
        checkFix(
                "c++17",
                "digits",
                "void f(std::wstring s, int n) { s.push_back(n); }",
                "void f(std::wstring s, int n) { s.append(std::to_wstring(n)); }");
    }
}
