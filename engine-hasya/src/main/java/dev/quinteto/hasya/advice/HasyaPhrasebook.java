package dev.quinteto.hasya.advice;

import static dev.quinteto.core.syntax.Advice.like;
import static dev.quinteto.core.syntax.Advice.say;
import static dev.quinteto.core.syntax.Advice.written;

import dev.quinteto.core.syntax.Advice;
import dev.quinteto.core.syntax.Idiom;
import dev.quinteto.core.syntax.Phrasebook;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How Hasya says what a beginner has written in the way of another language. */
public final class HasyaPhrasebook extends Phrasebook {
    public HasyaPhrasebook() {
        super("Hasya");
    }

    @Override
    public @Nullable Advice advice(Idiom idiom, String found) {
        return switch (idiom) {
            case IF -> written("si");
            case ELSE_IF -> written("sino si");
            case ELSE -> written("sino");
            case WHILE -> written("mientras");
            case DO_WHILE -> like("hace mientras x < 3: x += 1");
            case FOR, FOR_EACH -> written("para");
            case COUNTING_FOR -> like("para i en rango(3): mostrar(i)");
            case SWITCH -> written("capta");
            case CASE -> written("caso");
            case DEFAULT -> written("caso _");
            case BREAK -> written("salir");
            case CONTINUE -> written("continuar");
            case RETURN -> written("retorno");
            case PASS -> written("pasar");
            case GOTO -> written("ir a");
            case EXIT -> written("DETENER");
            case THEN -> written(":");
            case END, BRACE -> say("Hasya has no {0}; a block is the indented lines after a ':'");
            case FUNCTION, PROCEDURE -> written("def");
            case LAMBDA, TYPED_FUNCTION, ARROW_FUNCTION -> like("def f(a): retorno a + 1");
            case VARIABLE, CONSTANT, INT_TYPE, FLOAT_TYPE, STRING_TYPE, CHAR_TYPE, BOOL_TYPE ->
                say("Hasya declares nothing, so leave out {0}; assigning makes a variable: {1}", "x = 1");
            case LIST_TYPE, ARRAY_DECLARATION -> like("l = [0, 0, 0]");
            case MAP_TYPE, CLASS -> say("Hasya has no {0}; keep the values in a list: {1}", "l = [['a', 1], ['b', 2]]");
            case NONLOCAL -> say("Hasya has no {0}; keep the value in a list, and assign its item: {1}", "l[0] = 1");
            case IMPORT -> written(found.equalsIgnoreCase("from") ? "desde" : "importar");
            case NOT -> written("no");
            case AND -> written("y");
            case OR -> written("o");
            case IN -> written("en");
            case IS, STRICT_EQUAL -> written("==");
            case EQUALS -> like("s == 'a'");
            case NOT_EQUAL -> written("!=");
            case MODULO -> written("%");
            case TRUE -> written("Verdadero");
            case FALSE -> written("Falso");
            case NULL -> written("Nada");
            case PRINT -> written("mostrar");
            case OUTPUT -> like("mostrar(x)");
            case INPUT -> like("s = ingresar()");
            case RANGE -> written("rango");
            case ENUMERATE -> written("enumerar");
            case POWER -> like("x ** 2");
            case CARET -> written("**");
            case LENGTH -> found.equals("len") ? written("largo") : like("largo(l)");
            case TO_INT -> like("entero('12')");
            case TO_FLOAT -> like("decimal(x)");
            case TO_STRING -> like("cadena(x)");
            case TO_LIST -> like("lista(s)");
            case APPEND -> like("l.agregar(x)");
            case INSERT -> like("l.insertar(0, x)");
            case EXTEND -> like("l.extender([1, 2])");
            case POP -> like("l.quitar()");
            case REMOVE ->
                say("for {0}, a list has 'eliminar', which takes a value, and 'quitar', which takes an index");
            case CLEAR -> like("l.limpiar()");
            case COPY -> like("l.copiar()");
            case SORT -> like("l.ordenar()");
            case REVERSE -> say("for {0}, 'invertir' gives a reversed copy, and a list has the method 'revertir'");
            case MAP -> like("mapear(cadena, l)");
            case FILTER -> like("filtrar(relu, l)");
            case ALL -> like("todos(l)");
            case ANY -> like("alguno(l)");
            case UPPER -> like("s.mayuscula()");
            case LOWER -> like("s.minuscula()");
            case CONTAINS -> like("x en l");
            case ELEMENT -> like("l[0]");
            case SLICE -> like("s[1:3]");
            case INDEX_OF, FIND -> say("for {0}, a list has 'indice', and a string has 'encontrar'");
            case COUNT -> like("l.contar(x)");
            case SPLIT -> like("s.separar(',')");
            case JOIN -> like("', '.juntar(l)");
            case REPLACE -> like("s.reemplazar('a', 'b')");
            case FORMAT, FORMAT_STRING -> like("'x = {}'.formato(x)");
            case ENDS_WITH -> like("s.terminacon('a')");
            case IS_DIGIT -> like("s.esdigito()");
            case COMMENT, QUESTION_COMMENT -> like("# ...");
            case INCREMENT -> like("x " + found.charAt(0) + "= 1");
            case COLON_EQUALS -> written("=");
            case DOUBLE_DOT -> like("s + cadena(x)");
            case CONDITIONAL_OPERATOR -> say("Hasya has no operator {0}; choose with 'si' and 'sino'");
            case SEMICOLON -> say("unexpected character {0}; in Hasya a statement ends with its line");
            case BACKTICK -> like("'abc'");
            case STARTS_WITH -> like("s.encontrar('a') == 0");
            case SUM -> like("para e en l: x += e");
            default -> commonAdvice(idiom, found);
        };
    }

    @Override
    public List<Rule> rules() {
        String condition = "^\\s*(?:sino\\s+si|si|(?:hace\\s+)?mientras)\\b";
        return List.of(
                new Rule(
                        "^\\s*(sino)\\s+(?!si\\b|if\\b)[\\w(].*:\\s*$",
                        say("{0} takes no condition; for another test write 'sino si'")),
                new Rule(
                        "\\[[^\\[\\]]*\\s(para|for)\\s",
                        say("a list holds no loop with {0}; use 'mapear' or 'filtrar': {1}", "mapear(cadena, l)")),
                new Rule("^\\s*((?:else|sino)\\s+if|else\\s+si)\\b", written("sino si")),
                new Rule("^\\s*(si\\s+no)\\s*:", written("sino")),
                assignmentInCondition(condition + "(?:[^:(=]|(?<=\\w)\\([^()]*\\)|(?<!\\w)\\(|[=!<>]=)*?", ""),
                new Rule(condition + "[^:]*(/=)", written("!=")),
                new Rule(
                        "^\\s*(?:para|cada)\\s.*\\sen\\s.*?(\\.\\.)",
                        say("a range is not written with {0} but like this: {1}", "rango(1, 4)")),
                new Rule(
                        "\\bv(\\[)[^\\[\\]()]*,",
                        say(
                                "V-lists are not supported, so this {0} takes one index; a list of numbers is written like this: {1}",
                                "rango(0, x)")),
                new Rule(
                        "[=(,]\\s*(\\{)",
                        say(
                                "Hasya writes no dictionary or set with {0}; a list is written like this: {1}",
                                "l = [1, 2]")),
                new Rule("^\\s*(mostrar)\\s+[\\w\"']", like("mostrar(x)")));
    }

    @Override
    protected String declaration() {
        return "(?:^|:)[\\w\\s,]*(?<!\\w\\s)§\\s*(?:,[\\w\\s,]*)?=(?!=)|^\\s*(?:[\\w\\s]*,\\s*)§\\s*=(?!=)"
                + "|\\b(?:def|como)\\s+§|\\bdef\\s.*[(,]\\s*§\\s*[,:=)]"
                + "|\\b(?:para|cada|global|importar)\\s+(?:\\w+\\s*,\\s*)*§";
    }
}
