package dev.quinteto.wardscript.syntax;

import dev.quinteto.core.source.Messages;
import dev.quinteto.core.syntax.TokenKind;
import java.util.List;

/** The kinds of token. */
public enum TokenType implements TokenKind {
    NAME("a name"),
    NUMBER("a number"),
    STRING("a string"),
    IF("'if'"),
    THEN("'then'"),
    ELSE("'else'"),
    END("'end'"),
    LOOP("'loop'"),
    EXIT("'exit'"),
    FUNC("'func'"),
    NONLOCAL("'nonlocal'"),
    STORE("':='"),
    AND("'&&'"),
    OR("'||'"),
    LESS("'<'"),
    LESS_EQUAL("'<='"),
    GREATER("'>'"),
    GREATER_EQUAL("'>='"),
    EQUAL("'=='"),
    NOT_EQUAL("'/='"),
    PLUS("'+'"),
    MINUS("'-'"),
    SHIFT_LEFT("'<<'"),
    SHIFT_RIGHT("'>>'"),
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

    private final String description;

    TokenType(String description) {
        this.description = description;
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
        return switch (this) {
            case AND, OR -> 1;
            case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, EQUAL, NOT_EQUAL -> 2;
            case PLUS, MINUS -> 3;
            case SHIFT_LEFT, SHIFT_RIGHT -> 4;
            default -> 0;
        };
    }

    @Override
    public String description() {
        return description;
    }
}
