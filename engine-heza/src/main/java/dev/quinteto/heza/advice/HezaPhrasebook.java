package dev.quinteto.heza.advice;

import static dev.quinteto.core.syntax.Advice.like;
import static dev.quinteto.core.syntax.Advice.say;
import static dev.quinteto.core.syntax.Advice.written;

import dev.quinteto.core.syntax.Advice;
import dev.quinteto.core.syntax.Idiom;
import dev.quinteto.core.syntax.Phrasebook;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How Heza says what a beginner has written in the way of another language. */
public final class HezaPhrasebook extends Phrasebook {
    private final Advice conditional = like("?x > 0? as a  out->x  end:a");
    private final Advice whileLoop = like("loop x < 3? as w  x = x + 1  end:w");

    public HezaPhrasebook() {
        super("Heza");
    }

    @Override
    public @Nullable Advice advice(Idiom idiom, String found) {
        return switch (idiom) {
            case IF, THEN, END, BRACE -> conditional;
            case ELSE -> like("default? as b  out->x  end:b");
            case ELSE_IF -> like("default? as b  ?x < 0? as c  out->x  end:c  end:b");
            case SWITCH, CASE -> like("?x == 1? as a  out->x  end:a");
            case WHILE, DO_WHILE -> whileLoop;
            case FOR, FOR_EACH, COUNTING_FOR, RANGE -> like("loop(1:3:1) as i  out->i  end:i");
            case BREAK -> like("loop true? as w  endnow:w  end:w");
            case CONTINUE -> like("loop(1:3:1) as i  endlap:i  end:i");
            case RETURN -> written("->");
            case FUNCTION, PROCEDURE, LAMBDA, TYPED_FUNCTION, ARROW_FUNCTION -> like("block f(a)  -> a + 1  end:f");
            case VARIABLE, CONSTANT, INT_TYPE, FLOAT_TYPE, STRING_TYPE, CHAR_TYPE, BOOL_TYPE -> written("data");
            case LIST_TYPE, MAP_TYPE, CLASS, ARRAY_DECLARATION, TO_LIST, APPEND, INSERT, POP, SORT ->
                say("Heza has no containers, and so no {0}; use several variables, or join strings with '+'");
            case GLOBAL, NONLOCAL -> say("Heza needs no {0}; a function can assign a global as it is");
            case IMPORT, INCLUDE -> say("Heza has no {0}; its built-ins and the host's names are always there");
            case EXIT -> say("Heza has no {0}; a script ends after its last statement, and 'endnow' leaves a loop");
            case NOT, BANG -> written("not");
            case AND, DOUBLE_AMPERSAND, AMPERSAND -> written("and");
            case OR, DOUBLE_BAR, BAR -> written("or");
            case IS, STRICT_EQUAL -> written("==");
            case EQUALS -> like("s == \"a\"");
            case NOT_EQUAL -> written("!=");
            case MODULO -> written("%");
            case TRUE -> written("true");
            case FALSE -> written("false");
            case NULL -> written("None");
            case PRINT, OUTPUT -> like("out->x, LINE");
            case INPUT -> like("in->x");
            case POWER -> like("x ^ 2");
            case DOUBLE_STAR -> written("^");
            case DOUBLE_SLASH ->
                say("Heza has no {0}; a comment starts with '@', and a whole quotient is: {1}", "Integer(x / 2)");
            case LENGTH, HASH_LENGTH -> like("Size(s)");
            case TO_INT -> like("Integer(x)");
            case TO_FLOAT -> like("x * 1.0");
            case TO_STRING -> like("String(x)");
            case REVERSE -> like("s.Reverse()");
            case UPPER -> like("ToUpperCase(s)");
            case LOWER -> like("ToLowerCase(s)");
            case COUNT -> like("Equals(s, \"a\")");
            case CONTAINS -> like("Equals(s, \"a\") > 0");
            case FORMAT, FORMAT_STRING, DOUBLE_DOT -> like("\"x = \" + String(x)");
            case COMMENT, HASH_COMMENT -> like("@ ...");
            case INCREMENT, COMPOUND_ASSIGNMENT -> like("x = x " + found.charAt(0) + " 1");
            case COLON_EQUALS -> written("=");
            case SEMICOLON -> say("Heza has no {0}; nothing is written between statements");
            case SINGLE_QUOTE, BACKTICK -> like("\"abc\"");
            case MATH -> like("Sqrt(x)");
            default -> commonAdvice(idiom, found);
        };
    }

    @Override
    public List<Rule> rules() {
        return List.of( // These headers parse as calls, so the error only comes at their 'end'.
                new Rule("^\\s*(if|si)\\s*\\(.*\\)\\s*$", conditional),
                new Rule("^\\s*(while|mientras)\\s*\\(.*\\)\\s*$", whileLoop),
                new Rule(
                        "(?:\\bas\\s+\\w+|\\bblock\\s.*\\))\\s*(:)\\s*$",
                        say("Heza opens no body with {0}; leave it out")),
                new Rule("^\\s*(String|Integer)\\s+\\w", written("data")),
                new Rule("\\b(else\\s+if|sino\\s+si)\\b", like("default? as b  ?x < 0? as c  out->x  end:c  end:b")),
                assignmentInCondition("(?:^\\s*[?¿]|\\bloop\\b\\s*[?¿]?)[^?]*?", "[^?]*\\?"),
                new Rule("^\\s*[?¿][^?]*(/=)", written("!=")),
                new Rule("(?<![\\w.])(out)\\s*[(<\"\\w]", like("out->x, LINE")),
                new Rule(
                        "\\[",
                        say("Heza has no containers, and so no {0}; use several variables, or join strings with '+'")));
    }

    @Override
    protected String declaration() {
        return "(?i)\\b(?:data|trace|as|block)\\s+§|\\b(?:data|block)\\s.*[,(]\\s*§\\s*(?:[,=)]|$)|\\bend\\s*:\\s*§";
    }
}
