package dev.quinteto.heza.syntax;

import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.syntax.TokenKind;

/** The kinds of Heza's tokens. */
public enum TokenType implements TokenKind {
    NAME(Message.of("a name")),
    INTEGER(Message.of("an integer")),
    DECIMAL(Message.of("a decimal")),
    STRING(Message.of("a string")),

    DATA("'data'"),
    TRACE("'trace'"),
    OUT("'out'"),
    IN("'in'"),
    LOOP("'loop'"),
    AS("'as'"),
    END("'end'"),
    BLOCK("'block'"),
    AND("'and'", Precedence.LOGIC),
    OR("'or'", Precedence.LOGIC),
    NOT("'not'"),
    TRUE("'true'"),
    FALSE("'false'"),
    CLS("'CLS'"),
    LINE("'LINE'"),
    TAB("'TAB'"),
    ESP("'ESP'"),
    NONE("'None'"),

    EQUAL("'=='", Precedence.COMPARISON),
    NOT_EQUAL("'!='", Precedence.COMPARISON),
    LESS("'<'", Precedence.COMPARISON),
    LESS_EQUAL("'<='", Precedence.COMPARISON),
    GREATER("'>'", Precedence.COMPARISON),
    GREATER_EQUAL("'>='", Precedence.COMPARISON),
    PLUS("'+'", Precedence.SUM),
    MINUS("'-'", Precedence.SUM),
    STAR("'*'", Precedence.PRODUCT),
    SLASH("'/'", Precedence.PRODUCT),
    PERCENT("'%'", Precedence.PRODUCT),
    CARET("'^'", Precedence.POWER),
    ARROW("'->'"),
    ASSIGN("'='"),
    QUESTION("'?'"),
    OPENING_QUESTION("'¿'"),
    COLON("':'"),
    COMMA("','"),
    DOT("'.'"),
    LEFT_PAREN("'('"),
    RIGHT_PAREN("')'"),

    /** Text that the lexer has reported. No rule takes it, so the parser gives up its statement there. */
    INVALID(Message.of("text that is no token")),
    END_OF_FILE(Messages.END_OF_FILE);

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

    /** The reserved word that is spelled so, or else {@link #NAME}. */
    static TokenType ofWord(String word) {
        return switch (word) {
            case "data", "DATA" -> DATA;
            case "trace", "TRACE" -> TRACE;
            case "out", "OUT" -> OUT;
            case "in", "IN" -> IN;
            case "loop", "LOOP" -> LOOP;
            case "as", "AS" -> AS;
            case "end", "END" -> END;
            case "block", "BLOCK" -> BLOCK;
            case "and", "AND" -> AND;
            case "or", "OR" -> OR;
            case "not", "NOT" -> NOT;
            case "true", "TRUE" -> TRUE;
            case "false", "FALSE" -> FALSE;
            case "CLS" -> CLS;
            case "LINE" -> LINE;
            case "TAB" -> TAB;
            case "ESP" -> ESP;
            case "None" -> NONE;
            default -> NAME;
        };
    }

    @Override
    public Message description() {
        return description;
    }

    public Precedence precedence() {
        return precedence;
    }

    /** Tells whether this is a name or a reserved word. */
    boolean isWord() {
        return this == NAME || (compareTo(DATA) >= 0 && compareTo(NONE) <= 0);
    }
}
