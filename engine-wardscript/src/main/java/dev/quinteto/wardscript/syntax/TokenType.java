package dev.quinteto.wardscript.syntax;

import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.syntax.TokenKind;
import java.util.List;

/** The kinds of token. */
public enum TokenType implements TokenKind {
    NAME(Message.of("a name")),
    NUMBER(Message.of("a number")),
    STRING(Message.of("a string")),
    IF("'if'"),
    THEN("'then'"),
    ELSE("'else'"),
    END("'end'"),
    LOOP("'loop'"),
    EXIT("'exit'"),
    FUNC("'func'"),
    NONLOCAL("'nonlocal'"),
    STORE("':='"),
    AND("'&&'", 1),
    OR("'||'", 1),
    LESS("'<'", 2),
    LESS_EQUAL("'<='", 2),
    GREATER("'>'", 2),
    GREATER_EQUAL("'>='", 2),
    EQUAL("'=='", 2),
    NOT_EQUAL("'/='", 2),
    PLUS("'+'", 3),
    MINUS("'-'", 3),
    SHIFT_LEFT("'<<'", 4),
    SHIFT_RIGHT("'>>'", 4),
    NOT("'!'"),
    ONCE("'#'"),
    DOT("'.'"),
    COMMA("','"),
    COLON("':'"),
    SEMICOLON("';'"),
    LEFT_PAREN("'('"),
    RIGHT_PAREN("')'"),
    LEFT_BRACKET("'['"),
    RIGHT_BRACKET("']'"),
    LEFT_BRACE("'{'"),
    RIGHT_BRACE("'}'"),
    END_OF_FILE(Messages.END_OF_FILE);

    public static final List<String> KEYWORDS =
            List.of("if", "then", "else", "end", "loop", "exit", "func", "nonlocal");

    @SuppressWarnings("ImmutableEnumChecker") // A Message is immutable.
    private final Message description;

    private final int precedence;

    TokenType(Message description) {
        this.description = description;
        this.precedence = 0;
    }

    TokenType(String quotedSpelling) {
        this(quotedSpelling, 0);
    }

    TokenType(String quotedSpelling, int precedence) {
        this.description = Message.verbatim(quotedSpelling);
        this.precedence = precedence;
    }

    static TokenType ofWord(String word) {
        return switch (word) {
            case "if" -> IF;
            case "then" -> THEN;
            case "else" -> ELSE;
            case "end" -> END;
            case "loop" -> LOOP;
            case "exit" -> EXIT;
            case "func" -> FUNC;
            case "nonlocal" -> NONLOCAL;
            default -> NAME;
        };
    }

    /** How tightly a binary operator binds, from 1 up; 0 for any other token. */
    public int precedence() {
        return precedence;
    }

    @Override
    public Message description() {
        return description;
    }
}
