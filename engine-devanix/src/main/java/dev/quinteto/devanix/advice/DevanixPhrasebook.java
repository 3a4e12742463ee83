package dev.quinteto.devanix.advice;

import static dev.quinteto.core.syntax.Advice.like;
import static dev.quinteto.core.syntax.Advice.say;
import static dev.quinteto.core.syntax.Advice.written;

import dev.quinteto.core.source.Message;
import dev.quinteto.core.syntax.Advice;
import dev.quinteto.core.syntax.Idiom;
import dev.quinteto.core.syntax.Phrasebook;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How DeVaNix says what a beginner has written in the way of another language. */
public final class DevanixPhrasebook extends Phrasebook {
    /** How many characters before an index the header of its loop is sought. */
    private static final int LOOP_REACH = 4_000;

    public DevanixPhrasebook() {
        super("DeVaNix");
    }

    @Override
    public @Nullable Advice advice(Idiom idiom, String found) {
        return switch (idiom) {
            case IF -> written("if");
            case ELSE_IF -> written("else if");
            case ELSE -> written("else");
            case THEN, END -> like("if x > 0 { x = 0 }");
            case SWITCH, CASE, DEFAULT, CONDITIONAL_OPERATOR ->
                like("if x == 1 { x = 2 } else if x == 2 { x = 3 } else { x = 0 }");
            case WHILE -> written("while");
            case DO_WHILE -> like("while true { x = x + 1; if x >= 3 { break } }");
            case FOR -> written("for");
            case FOR_EACH, ENUMERATE -> like("for e in l { writeln e }");
            case COUNTING_FOR, RANGE -> like("for i in 0..2 { writeln i }");
            case BREAK -> written("break");
            case CONTINUE -> written("next");
            case RETURN -> written("return");
            case EXIT -> say("DeVaNix has no {0}; return from main instead: {1}", "int main() { return 0 }");
            case FUNCTION, LAMBDA, ARROW_FUNCTION -> like("int f(int a) { return a + 1 }");
            case PROCEDURE -> written("void");
            case VARIABLE, CONSTANT -> like("int n = 1");
            case INT_TYPE -> written("int");
            case FLOAT_TYPE -> written("float");
            case STRING_TYPE -> written("string");
            case CHAR_TYPE -> written("char");
            case BOOL_TYPE -> written("bool");
            case LIST_TYPE, ARRAY_DECLARATION, TO_LIST -> like("array a[3] of int");
            case MAP_TYPE, CLASS -> say("DeVaNix has no {0}; a box holds named values: {1}", "box P { int a; int b }");
            case GLOBAL, NONLOCAL -> say("DeVaNix needs no {0}; a function can assign an outer variable as it is");
            case IMPORT, INCLUDE -> say("DeVaNix has no {0}; its built-ins and the host's names are always there");
            case NOT -> written("not");
            case AND -> written("and");
            case OR -> written("or");
            case AMPERSAND, BAR ->
                say(
                        "unexpected character {0}; DeVaNix has no operators on bits, and joins conditions with 'and' and 'or'");
            case IN -> written("in");
            case IS, STRICT_EQUAL -> written("==");
            case EQUALS -> like("s == \"a\"");
            case NOT_EQUAL -> written("!=");
            case MODULO -> written("%");
            case POWER, DOUBLE_STAR, CARET -> say("DeVaNix has no {0}; multiply instead: {1}", "x * x");
            case DOUBLE_SLASH ->
                say("DeVaNix has no {0}; a comment starts with '##', and '/' of two ints gives an int");
            case TRUE -> written("true");
            case FALSE -> written("false");
            case NULL -> say("DeVaNix has no {0}; a variable starts as the zero of its type, such as 0 or \"\"");
            case PRINT -> written("writeln");
            case OUTPUT -> like("writeln x");
            case INPUT -> like("read x");
            case LENGTH, HASH_LENGTH -> like("length(l)");
            case TO_INT -> like("floattoint(2.5)");
            case TO_FLOAT -> like("inttofloat(x)");
            case TO_STRING, FORMAT, FORMAT_STRING ->
                say("DeVaNix has no {0}; 'write' and 'writeln' take several values: {1}", "writeln \"x = \", x");
            case APPEND, INSERT, POP, REMOVE ->
                say(
                        "an array keeps its length, so it has no {0}; declare it large enough, and assign its elements: {1}",
                        "l[0] = x");
            case ELEMENT -> like("l[0]");
            case COMMENT, HASH_COMMENT, QUESTION_COMMENT -> like("## ...");
            case INCREMENT, COMPOUND_ASSIGNMENT -> like("x = x " + found.charAt(0) + " 1");
            case COLON_EQUALS -> written("=");
            case BACKTICK -> like("\"abc\"");

            default -> commonAdvice(idiom, found);
        };
    }

    @Override
    public List<Rule> rules() {
        return List.of(
                new Rule("\\bfor\\s.*\\sin\\s.*?(\\.\\.\\.|\\bto\\b|\\bhasta\\b)", written("..")),
                assignmentInCondition("\\b(?:if|while)\\b[^{;]*?", ""),
                new Rule("\\b(?:if|while)\\b[^{;]*?(/=)", written("!=")),
                new Rule("\\b(for)\\s*\\([^;]*(?::|\\sin\\s|\\sof\\s)", like("for e in l { writeln e }")),
                new Rule("\\bin\\s+(range|rango)\\s*\\(", like("for i in 0..2 { writeln i }")),
                new Rule(
                        "^\\s*(?:\\}\\s*)?(?:if|else|while|for|int|float|bool|string|void)\\b[^{]*(:)\\s*$",
                        say("DeVaNix opens no block with {0}; write it like this: {1}", "if x > 0 { x = 0 }")),
                new Rule("(?:[=(,]|\\bwrite(?:ln)?)\\s*(int)\\s*[()]", like("floattoint(2.5)")),
                new Rule("(?:[=(,]|\\bwrite(?:ln)?)\\s*(float)\\s*[()]", like("inttofloat(x)")));
    }

    /** Blames the range if the index in the brackets at a position is the variable of a loop over a range. */
    public static @Nullable Message causeOfOffByOne(String text, int bracket) {
        if (bracket < 0) {
            return null;
        }
        Matcher index =
                Pattern.compile("(?U)\\[\\s*(\\w{1,100})\\s*\\]").matcher(text).region(bracket, text.length());
        if (!index.lookingAt()) {
            return null;
        }
        Matcher loop = Pattern.compile("\\bfor\\s+" + index.group(1) + "\\s+in\\b[^{]{1,200}\\.\\.")
                .matcher(text);
        return loop.region(Math.max(0, bracket - LOOP_REACH), bracket).find()
                ? Message.of("a range includes its upper bound, so end the range at the length minus 1")
                : null;
    }

    @Override
    protected String declaration() {
        String type =
                "(?:\\b(?:int|float|char|bool|string|void|host|array|box|union|for|(?:box|union)\\s+\\w+|\\p{Lu}\\w*)\\s|\\])";
        return type
                + "\\s*(?:\\w+\\s*(?:=[^,(]*)?,\\s*)*§\\s*(?:[=;,(){}\\[]|(?:in|of)\\b|$)|^\\s*§\\s*:\\s*(?:while|for)\\b";
    }
}
