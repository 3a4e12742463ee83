package dev.quinteto.devanix.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.quinteto.Diagnostic;
import dev.quinteto.QuintetoException.Kind;
import dev.quinteto.testing.Scripts;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerTest {
    private final Scripts scripts = new Scripts("devanix");

    /** A tilde stands for a line end. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            int count~writeln cuont                                  | 2 | did you mean 'count'
            writeln lenght("a")                                      | 1 | did you mean 'length'
            box Point { int x }~Piont p                              | 2 | did you mean 'Point'
            box P { int width }~P p~writeln p~.widht                 | 4 | did you mean 'width'
            box P { int x }~union P p                                | 2 | 'P' is a box
            void v                                                   | 1 | only the result
            void array[] f() { }                                     | 1 | only the result
            void f() { }~writeln f()                                 | 2 | is void
            int f() { return 1 }~writeln f                           | 2 | can only be called
            int n~n(1)                                               | 2 | is a variable
            void f() { }~void f(int a) { }                           | 2 | already declared
            box B { int a }~union B { int a }                        | 2 | already declared
            box B { int a~variant: float a }                         | 2 | already declared
            box B { int a = 1 }                                      | 1 | cannot have an initialiser
            box B { array a[1 + 1] of int }                          | 1 | literal size
            box B { }                                                | 1 | at least one field
            box B { int a~variant: }                                 | 2 | variant part
            union U { int a~{ } }                                    | 2 | group
            box A { B b }~box B { C c }~union C { array b[1] of B }  | 2 | 'B' contains itself
            array a[(-1)] of int                                     | 1 | size from 1
            array a[100000001] of int                                | 1 | size from 1
            array a[2][] of int                                      | 1 | a size or an initialiser
            array a[][2] of int = {{1, 2}, {3}}                      | 1 | 2 items
            int n = {1}                                              | 1 | only initialise an array
            int n = n                                                | 1 | unknown variable
            array a[1] of int~writeln a                              | 2 | to write
            array a[1] of int~read a                                 | 2 | to read
            array a[1] of int~a == a                                 | 2 | array of int and array of int
            'a' + 'b'                                                | 1 | char and char
            "a" + 1                                                  | 1 | string and int
            1.0 % 2.0                                                | 1 | two ints
            true < false                                             | 1 | bool and bool
            writeln 1 +~2~* 1.5                                      | 3 | int and float
            true and~1                                               | 1 | expected bool
            string s~s[0] = 'a'                                      | 2 | cannot be changed
            string s~s.trim()                                        | 2 | only a host value has methods
            1 = 2                                                    | 1 | to store in
            for c in "a" { c = 'b' }                                 | 1 | read-only
            for c in 5 { }                                           | 1 | to loop over
            for i in 1..i { }                                        | 1 | unknown variable
            void f($$int array[] a) { for v in a { v = 1 } }         | 1 | read-only
            void g(string s) { }~void f($$string s) { g((s)) }       | 2 | read-only
            a: while true { a: while true { } }                      | 1 | already has the label
            while true { void f() { break } }                        | 1 | inside a loop
            return                                                   | 1 | inside a function
            void f() { return 1 }                                    | 1 | expected no value
            int f() { return }                                       | 1 | found no value
            int f() { while true { } }                               | 1 | on every path
            int f() { while true { return 1; break } }               | 1 | on every path
            int f() { while true { int g() { return 1 } } }          | 1 | on every path
            float main() { return 0.0 }                              | 1 | 'int main()'
            box B { int a }~B b~{ box B { int a }~B c = b }          | 4 | another declaration
            writeln a~box B { }~void f(T t) { }                      | 1 | unknown variable
            """)
    void refuses(String source, int line, String words) {
        scripts.assertFails(source.replace('~', '\n'), Kind.COMPILE, line, words);
    }

    @Test
    void allErrorsAreReportedAndNoneEchoes() {
        List<Diagnostic> errors = scripts.engine().check("""
                Unknown u
                u.a[1] = u + 1
                int n = 1.5
                writeln n + missing * 2
                for v in u { v = 1 }
                bool b = n
                """);
        assertEquals(List.of(1, 3, 4, 6), errors.stream().map(Diagnostic::line).toList());
    }

    @Test
    void sizesInAHeaderAreRemarks() {
        assertEquals(
                2L,
                scripts.result(
                        "int array[no] f(array a[such + 1.0] of int) { return a }\nint array[2] v\nlength(f(v))"));
    }
}
