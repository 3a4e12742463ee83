package dev.quinteto.wardscript.advice;

import static dev.quinteto.core.syntax.Advice.like;
import static dev.quinteto.core.syntax.Advice.say;
import static dev.quinteto.core.syntax.Advice.written;

import dev.quinteto.core.syntax.Advice;
import dev.quinteto.core.syntax.Idiom;
import dev.quinteto.core.syntax.Phrasebook;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How WardScript says what a beginner has written in the way of another language. */
public final class WardScriptPhrasebook extends Phrasebook {
    public WardScriptPhrasebook() {
        super("WardScript");
    }

    @Override
    public @Nullable Advice advice(Idiom idiom, String found) {
        return switch (idiom) {
            case IF -> written("if");
            case ELSE_IF -> written("else-if");
            case ELSE -> written("else");
            case THEN -> written("then");
            case END -> written("end");
            case SWITCH, CASE, DEFAULT -> like("if x == 1 then x := 2; else-if x == 2 then x := 3; else x := 0; end");
            case WHILE, DO_WHILE -> like("loop if x >= 3 then exit; end x := x + 1; end");
            case FOR, FOR_EACH, COUNTING_FOR, RANGE -> like("i := 0; loop if i == 3 then exit; end i := i + 1; end");
            case BREAK -> written("exit");
            case CONTINUE -> say("WardScript has no {0}; put the rest of the loop's block in an 'if'");
            case RETURN ->
                say(
                        "WardScript has no {0}; store the result in the function's return variable, and leave early by 'exit': {1}",
                        "f := func a: r: r := a + 1; end;");
            case EXIT -> like("finish();");
            case FUNCTION, PROCEDURE, TYPED_FUNCTION -> like("f := func a: r: r := a + 1; end;");
            case LAMBDA, ARROW_FUNCTION -> like("f := func { a : a + 1 };");
            case VARIABLE, CONSTANT, INT_TYPE, FLOAT_TYPE, STRING_TYPE, CHAR_TYPE, BOOL_TYPE -> like("x := 1;");
            case LIST_TYPE, ARRAY_DECLARATION -> like("l := [0, 0, 0];");
            case MAP_TYPE, CLASS ->
                say("WardScript has no {0}; a node holds named values: {1}", "p := { a := 1, b := 2 };");
            case GLOBAL -> like("nonlocal x := 1;");
            case IMPORT, INCLUDE -> like("m := import(\"string\");");
            case NOT -> written("!");
            case AND -> written("&&");
            case OR -> written("||");
            case IS, STRICT_EQUAL -> written("==");
            case EQUALS -> like("import(\"string\").compare(s, \"a\");");
            case NOT_EQUAL -> written("/=");
            case MODULO -> like("import(\"number\").mod(x, 2);");
            case POWER, DOUBLE_STAR, CARET ->
                say("WardScript has no {0}; multiply with the number module: {1}", "import(\"number\").mul(x, x);");
            case TRUE -> written("1");
            case FALSE -> written("0");
            case NULL -> written("nil");
            case PRINT, OUTPUT ->
                say(
                        "for {0}, WardScript has 'print' for strings and 'present' for bytes: {1}",
                        "print(s, 10); present(x);");
            case INPUT -> like("s := input();");
            case LENGTH ->
                say(
                        "WardScript has no {0}; count a list's links in a loop, and for a string write: {1}",
                        "import(\"string\").String(s).len;");
            case TO_INT -> like("import(\"number\").from_string(\"12\");");
            case TO_FLOAT ->
                say("WardScript has no {0}; its numbers are whole, and the number module has the large ones");
            case TO_STRING -> like("spresent(x);");
            case APPEND, INSERT ->
                say(
                        "WardScript has no {0}; link a new node into the list, here at its front: {1}",
                        "l.$root := { $data := x, $next := l.$root };");
            case POP, REMOVE ->
                say(
                        "WardScript has no {0}; unlink a node from the list, here the first: {1}",
                        "l.$root := l.$root.$next;");
            case ELEMENT -> say("WardScript has no {0}; follow the links of the list: {1}", "l.$root.$next.$data;");
            case REVERSE -> like("import(\"string\").reverse(s);");
            case CONTAINS -> like("import(\"string\").contains(s, \"a\");");
            case ENDS_WITH -> like("import(\"string\").ends(s, \"a\");");
            case FORMAT, FORMAT_STRING, DOUBLE_DOT -> like("print(\"x = \", spresent(x));");
            case COMMENT, DOUBLE_SLASH -> like("? ... ?");
            case INCREMENT -> like("x := x " + found.charAt(0) + " 1;");
            // The lexer answers '*' and '%', and '/=' is the language's own.
            case COMPOUND_ASSIGNMENT -> "+= -=".contains(found) ? advice(Idiom.INCREMENT, found) : null;
            case BACKTICK, QUOTED_NAME -> like("\"abc\"");
            case STARTS_WITH -> like("import(\"string\").starts(s, \"a\");");
            default -> commonAdvice(idiom, found);
        };
    }

    @Override
    public List<Rule> rules() {
        Advice block = say(
                "WardScript opens no block with {0}; write it like this: {1}",
                "if x > 0 then x := 0; else x := 1; end");
        return List.of(
                new Rule(
                        "\\b\\d+\\.\\d+",
                        say("WardScript has no {0}; its numbers are whole, and the number module has the large ones")),
                new Rule("^\\s*(bool)\\s+\\w", say("WardScript declares no types, so leave out {0}: {1}", "x := 1;")),
                new Rule("^\\s*(?:\\}\\s*)?(?:if\\b(?!.*\\b(?:then|func)\\b).*|else\\s*|loop\\s*)([{:])\\s*$", block),
                new Rule("\\bif\\b(?:(?!then|func).)*[\\w)]\\s*(\\{)", block),
                new Rule("\\b(func)(?:\\s+\\w+)?\\s*\\(", like("f := func a: r: r := a + 1; end;")),
                new Rule(
                        "^\\s*(print|present)\\s+[\\w\"]",
                        say("{0} is a function, so its arguments go in parentheses: {1}", "print(s);")),
                new Rule("^\\s*(import)\\s+[\\w\"]", like("m := import(\"string\");")),
                new Rule(
                        "(?<![\\w$'])(')[^']*'",
                        say("a string is written between double quotes, not {0}: {1}", "\"abc\"")),
                new Rule(
                        "(?<!\\bthen|\\belse|\\bloop|\\bif)(?<=[\\w)])(\\[)",
                        say(
                                "WardScript has no indexing with {0}; follow the links of the list: {1}",
                                "l.$root.$next.$data;")),
                new Rule(
                        "(?::=|[(,])\\s*(-)",
                        say(
                                "a byte is never negative, so there is no sign {0}; subtraction wraps round: {1}",
                                "0 - x;")));
    }

    @Override
    protected String declaration() {
        return "§\\s*:=|\\bfunc\\b[\\s{]*(?:[\\w$']+\\s*[,:]\\s*|:\\s*)*§\\s*[,:]";
    }
}
