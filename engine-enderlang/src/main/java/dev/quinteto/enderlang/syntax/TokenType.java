package dev.quinteto.enderlang.syntax;

import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.syntax.TokenKind;

/** The symbols and reserved words. Most of EnderLang's keywords are {@link #NAME}s that the parser knows by place. */
public enum TokenType implements TokenKind {
    NAME(Message.of("a name")),
    INT(Message.of("a number")),
    FLOAT(Message.of("a number")),
    STRING(Message.of("a text")),
    CHAR(Message.of("a character")),
    END_OF_FILE(Messages.END_OF_FILE),

    /** A literal that has swallowed the rest of its line. No rule takes it, so the parser skips its statement. */
    UNCLOSED(Message.of("an unclosed literal")),

    PLUS_PLUS("'++'"),
    MINUS_MINUS("'--'"),
    PLUS_ASSIGN("'+='"),
    MINUS_ASSIGN("'-='"),
    STAR_ASSIGN("'*='"),
    SLASH_ASSIGN("'/='"),
    PERCENT_ASSIGN("'%='"),
    EQUAL("'=='"),
    NOT_EQUAL("'!='"),
    LESS_EQUAL("'<='"),
    GREATER_EQUAL("'>='"),
    AND("'&&'"),
    OR("'||'"),
    ARROW("'->'"),
    PLUS("'+'"),
    MINUS("'-'"),
    STAR("'*'"),
    SLASH("'/'"),
    PERCENT("'%'"),
    ASSIGN("'='"),
    LESS("'<'"),
    GREATER("'>'"),
    NOT("'!'"),
    LEFT_PAREN("'('"),
    RIGHT_PAREN("')'"),
    LEFT_BRACKET("'['"),
    RIGHT_BRACKET("']'"),
    LEFT_BRACE("'{'"),
    RIGHT_BRACE("'}'"),
    COMMA("','"),
    SEMICOLON("';'"),
    COLON("':'"),
    DOT("'.'"),

    // The reserved words come last.
    TRUE("'true'"),
    FALSE("'false'"),
    LEVER_ON("'lever_on'"),
    LEVER_OFF("'lever_off'"),
    BEACON("'beacon'"),
    ITEM_FRAME("'item_frame'"),
    STRUCTURE("'structure'"),
    BUNDLE("'bundle'"),
    MINECART("'minecart'"),
    FIREWORK_STAR("'firework_star'"),
    ARMOR_STAND("'armor_stand'"),
    ENCHANTMENT_TABLE("'enchantment_table'"),
    GRINDSTONE("'grindstone'"),
    TRIPWIRE_HOOK("'tripwire_hook'"),
    ENDER_PEARL("'ender_pearl'"),
    TOTEM_UNDYING("'totem_undying'"),
    PISTON("'piston'"),
    SLIME_BLOCK("'slime_block'"),
    END_PORTAL("'end_portal'"),
    THE_END("'the_end'");

    @SuppressWarnings("ImmutableEnumChecker") // A Message is immutable.
    private final Message description;

    TokenType(String quotedSpelling) {
        this(Message.verbatim(quotedSpelling));
    }

    TokenType(Message description) {
        this.description = description;
    }

    @Override
    public Message description() {
        return description;
    }

    public boolean isReservedWord() {
        return compareTo(TRUE) >= 0;
    }

    /** How a symbol or a reserved word is written. */
    public String spelling() {
        String quoted = description.toString();
        return quoted.substring(1, quoted.length() - 1);
    }

    /** How tightly a binary operator binds, from 1 up; 0 for any other token. */
    int precedence() {
        return switch (this) {
            case OR -> 1;
            case AND -> 2;
            case EQUAL, NOT_EQUAL -> 3;
            case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL -> 4;
            case PLUS, MINUS -> 5;
            case STAR, SLASH, PERCENT -> 6;
            default -> 0;
        };
    }

    public boolean isAssignment() {
        return switch (this) {
            case ASSIGN, PLUS_ASSIGN, MINUS_ASSIGN, STAR_ASSIGN, SLASH_ASSIGN, PERCENT_ASSIGN -> true;
            default -> false;
        };
    }

    static TokenType ofWord(String word) {
        return switch (word) {
            case "true" -> TRUE;
            case "false" -> FALSE;
            case "lever_on" -> LEVER_ON;
            case "lever_off" -> LEVER_OFF;
            case "beacon" -> BEACON;
            case "item_frame" -> ITEM_FRAME;
            case "structure" -> STRUCTURE;
            case "bundle" -> BUNDLE;
            case "minecart" -> MINECART;
            case "firework_star" -> FIREWORK_STAR;
            case "armor_stand" -> ARMOR_STAND;
            case "enchantment_table" -> ENCHANTMENT_TABLE;
            case "grindstone" -> GRINDSTONE;
            case "tripwire_hook" -> TRIPWIRE_HOOK;
            case "ender_pearl" -> ENDER_PEARL;
            case "totem_undying" -> TOTEM_UNDYING;
            case "piston" -> PISTON;
            case "slime_block" -> SLIME_BLOCK;
            case "end_portal" -> END_PORTAL;
            case "the_end" -> THE_END;
            default -> NAME;
        };
    }
}
