package dev.quinteto.hasya.syntax;

import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.syntax.TokenKind;
import java.util.ArrayList;
import java.util.List;

/** The words and symbols of Hasya. Words that are only sometimes keywords, such as {@code y}, are names. */
public enum TokenType implements TokenKind {
    NAME(Message.of("a name")),
    INTEGER(Message.of("a number")),
    FLOAT(Message.of("a number")),
    STRING(Message.of("a string")),
    AUGMENT(Message.of("an assignment operator")),
    LINE_END(Message.of("the end of the line")),
    INDENT(Message.of("an indented line")),
    DEDENT(Message.of("the end of the block")),
    END_OF_FILE(Messages.END_OF_FILE),
    /** Text that the lexer has reported. It has the error's position, so the parser's complaint is dropped. */
    INVALID(Message.of("invalid text")),

    SI("'si'"),
    SINO("'sino'"),
    CAPTA("'capta'"),
    CASO("'caso'"),
    MIENTRAS("'mientras'"),
    PARA("'para'"),
    CADA("'cada'"),
    EN("'en'", Precedence.COMPARISON),
    DEF("'def'"),
    RETORNO("'retorno'"),
    IMPORTAR("'importar'"),
    SALIR("'salir'"),
    CONTINUAR("'continuar'"),
    PASAR("'pasar'"),
    DETENER("'DETENER'"),
    NO("'no'", Precedence.COMPARISON),
    VERDADERO("'Verdadero'"),
    FALSO("'Falso'"),
    NADA("'Nada'"),

    PLUS("'+'", Precedence.SUM),
    MINUS("'-'", Precedence.SUM),
    STAR("'*'", Precedence.TERM),
    SLASH("'/'", Precedence.TERM),
    SLASH_SLASH("'//'", Precedence.TERM),
    PERCENT("'%'", Precedence.TERM),
    STAR_STAR("'**'", Precedence.POWER),
    STAR_SLASH("'*/'", Precedence.POWER),
    SHIFT_LEFT("'<<'", Precedence.SHIFT),
    SHIFT_RIGHT("'>>'", Precedence.SHIFT),
    AMPERSAND("'&'", Precedence.BIT_AND),
    BAR("'|'", Precedence.BIT_OR),
    AND("'&&'", Precedence.LOGIC),
    OR("'||'", Precedence.LOGIC),
    BANG("'!'"),
    EQUAL("'=='", Precedence.COMPARISON),
    NOT_EQUAL("'!='", Precedence.COMPARISON),
    LESS("'<'", Precedence.COMPARISON),
    LESS_EQUAL("'<='", Precedence.COMPARISON),
    GREATER("'>'", Precedence.COMPARISON),
    GREATER_EQUAL("'>='", Precedence.COMPARISON),
    ASSIGN("'='"),
    LEFT_PAREN("'('"),
    RIGHT_PAREN("')'"),
    LEFT_BRACKET("'['"),
    RIGHT_BRACKET("']'"),
    COMMA("','"),
    COLON("':'"),
    DOT("'.'"),
    ARROW("'->'");

    @SuppressWarnings("ImmutableEnumChecker") // A Message is immutable.
    private final Message description;

    private final Precedence precedence;

    TokenType(Message description) {
        this.description = description;
        this.precedence = Precedence.NONE;
    }

    TokenType(String quotedSpelling) {
        this(quotedSpelling, Precedence.NONE);
    }

    TokenType(String quotedSpelling, Precedence precedence) {
        this.description = Message.verbatim(quotedSpelling);
        this.precedence = precedence;
    }

    public Precedence precedence() {
        return precedence;
    }

    @Override
    public Message description() {
        return description;
    }

    /** The reserved words, and those that are keywords in one position. */
    public static List<String> keywords() {
        List<String> words = new ArrayList<>(List.of("y", "o", "ir", "hace", "global", "desde", "como"));
        for (TokenType type : values()) {
            String quoted = type.description.toString();
            String spelling = quoted.substring(1, quoted.length() - 1);
            if (ofWord(spelling) == type && type != NAME) {
                words.add(spelling);
            }
        }
        return words;
    }

    static TokenType ofWord(String word) {
        return switch (word) {
            case "si" -> SI;
            case "sino" -> SINO;
            case "capta" -> CAPTA;
            case "caso" -> CASO;
            case "mientras" -> MIENTRAS;
            case "para" -> PARA;
            case "cada" -> CADA;
            case "en" -> EN;
            case "def" -> DEF;
            case "retorno" -> RETORNO;
            case "importar" -> IMPORTAR;
            case "salir" -> SALIR;
            case "continuar" -> CONTINUAR;
            case "pasar" -> PASAR;
            case "DETENER" -> DETENER;
            case "no" -> NO;
            case "Verdadero" -> VERDADERO;
            case "Falso" -> FALSO;
            case "Nada" -> NADA;
            default -> NAME;
        };
    }

    /** The operator that an {@link #AUGMENT} token applies. */
    static TokenType ofAugment(String spelling) {
        return switch (spelling) {
            case "+=" -> PLUS;
            case "-=" -> MINUS;
            case "*=" -> STAR;
            case "/=" -> SLASH;
            case "//=" -> SLASH_SLASH;
            case "%=" -> PERCENT;
            case "**=" -> STAR_STAR;
            case "*/=" -> STAR_SLASH;
            case "<<=" -> SHIFT_LEFT;
            case ">>=" -> SHIFT_RIGHT;
            default -> throw new IllegalArgumentException(spelling);
        };
    }
}
