package dev.quinteto.devanix.syntax;

import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.syntax.TokenKind;
import java.util.HashMap;
import java.util.Map;

/** The kinds of token. The reserved words come last. */
public enum TokenType implements TokenKind {
    NAME(Message.of("a name")),
    INT_LITERAL(Message.of("an int")),
    FLOAT_LITERAL(Message.of("a float")),
    CHAR_LITERAL(Message.of("a char")),
    STRING_LITERAL(Message.of("a string")),
    /** Stands for text that the lexer has reported. */
    INVALID(Message.of("something else")),
    LINE_END(Message.of("the end of the line")),
    END_OF_FILE(Messages.END_OF_FILE),

    LEFT_PAREN("'('"),
    RIGHT_PAREN("')'"),
    LEFT_BRACKET("'['"),
    RIGHT_BRACKET("']'"),
    LEFT_BRACE("'{'"),
    RIGHT_BRACE("'}'"),
    /** The braces of an initialiser list, inside which line ends are blanks. */
    LIST_START("'{'"),
    LIST_END("'}'"),
    COMMA("','"),
    SEMICOLON("';'"),
    COLON("':'"),
    DOT("'.'"),
    RANGE("'..'"),
    ASSIGN("'='"),
    DOLLAR("'$'"),
    DOUBLE_DOLLAR("'$$'"),
    BANG("'!'"),
    BARS("'||'"),
    AMPERSANDS("'&&'"),
    EQUAL("'=='"),
    NOT_EQUAL("'!='"),
    LESS("'<'"),
    LESS_EQUAL("'<='"),
    GREATER("'>'"),
    GREATER_EQUAL("'>='"),
    PLUS("'+'"),
    MINUS("'-'"),
    STAR("'*'"),
    SLASH("'/'"),
    PERCENT("'%'"),

    AND("'and'"),
    ARRAY("'array'"),
    BOOL("'bool'"),
    BOX("'box'"),
    BREAK("'break'"),
    CHAR("'char'"),
    ELSE("'else'"),
    FALSE("'false'"),
    FLOAT("'float'"),
    FOR("'for'"),
    IF("'if'"),
    IN("'in'"),
    INT("'int'"),
    NEXT("'next'"),
    NOT("'not'"),
    OF("'of'"),
    OR("'or'"),
    READ("'read'"),
    RETURN("'return'"),
    STEP("'step'"),
    STRING("'string'"),
    TRUE("'true'"),
    UNION("'union'"),
    VARIANT("'variant'"),
    VOID("'void'"),
    WHILE("'while'"),
    WRITE("'write'"),
    WRITELN("'writeln'");

    /** The precedence of prefix {@code not}, which lies between those of the binary operators. */
    static final int NOT_PRECEDENCE = 3;

    /** The reserved words, by their spelling. */
    public static final Map<String, TokenType> RESERVED = reservedWords();

    @SuppressWarnings("ImmutableEnumChecker") // A Message is immutable.
    private final Message description;

    TokenType(String quotedSpelling) {
        this(Message.verbatim(quotedSpelling));
    }

    TokenType(Message description) {
        this.description = description;
    }

    private static Map<String, TokenType> reservedWords() {
        Map<String, TokenType> words = new HashMap<>();
        for (TokenType type : values()) {
            if (type.isReserved()) {
                words.put(type.spelling(), type);
            }
        }
        return Map.copyOf(words);
    }

    @Override
    public Message description() {
        return description;
    }

    /** How a symbol or a reserved word is written. */
    public String spelling() {
        String quoted = description.toString();
        return quoted.substring(1, quoted.length() - 1);
    }

    boolean isReserved() {
        return compareTo(AND) >= 0;
    }

    /** How tightly a binary operator binds, from 1; 0 for any other token. */
    int precedence() {
        return switch (this) {
            case OR, BARS -> 1;
            case AND, AMPERSANDS -> 2;
            case EQUAL, NOT_EQUAL -> 4;
            case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL -> 5;
            case PLUS, MINUS -> 6;
            case STAR, SLASH, PERCENT -> 7;
            default -> 0;
        };
    }

    boolean joinsNextLine() {
        return switch (this) {
            case NOT, BANG, COMMA, ASSIGN, DOT, RANGE, COLON, IN, STEP, OF -> true;
            default -> precedence() > 0;
        };
    }

    boolean joinsPreviousLine() {
        return switch (this) {
            case COMMA, ASSIGN, DOT, RANGE, IN, STEP, OF, ELSE -> true;
            default -> precedence() > 0 && this != MINUS;
        };
    }

    boolean startsType() {
        return switch (this) {
            case INT, FLOAT, CHAR, BOOL, STRING, VOID, ARRAY, BOX, UNION -> true;
            default -> false;
        };
    }

    /** Tells whether a token can never stand inside brackets, so that one found there means a missing closer. */
    boolean liesOutsideBrackets() {
        return switch (this) {
            case IF, WHILE, FOR, RETURN, BREAK, NEXT, WRITE, WRITELN, READ -> true;
            case SEMICOLON, LEFT_BRACE, RIGHT_BRACE, END_OF_FILE -> true;
            default -> false;
        };
    }
}
