package dev.quinteto.enderlang.advice;

import static dev.quinteto.core.syntax.Advice.like;
import static dev.quinteto.core.syntax.Advice.say;
import static dev.quinteto.core.syntax.Advice.written;

import dev.quinteto.core.syntax.Advice;
import dev.quinteto.core.syntax.Idiom;
import dev.quinteto.core.syntax.Phrasebook;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How EnderLang says what a beginner has written in the way of another language. */
public final class EnderLangPhrasebook extends Phrasebook {
    public EnderLangPhrasebook() {
        super("EnderLang");
    }

    @Override
    public @Nullable Advice advice(Idiom idiom, String found) {
        return switch (idiom) {
            case IF -> written("target");
            case ELSE_IF -> written("miss target");
            case ELSE -> written("miss");
            case THEN, END -> like("target (x > 0) { x = 0; }");
            case CONDITIONAL_OPERATOR -> like("target (x > 0) { x = 1; } miss { x = 2; }");
            case WHILE -> written("repeater");
            case DO_WHILE -> like("spawner { x++; } exhausted (x >= 3)");
            case FOR, RANGE -> like("note_block (emerald i = 0; i < 3; i++) { villager_offer(i); }");
            case FOR_EACH, ENUMERATE ->
                like("note_block (emerald i = 0; i < experience_bar(l); i++) { villager_offer(l[i]); }");
            case SWITCH -> written("jukebox");
            case CASE -> written("disc");
            case BREAK -> written("piston");
            case CONTINUE -> written("slime_block");
            case RETURN -> written("totem_undying");
            case EXIT -> written("end_portal");
            case FUNCTION, LAMBDA, TYPED_FUNCTION, ARROW_FUNCTION ->
                found.startsWith("void")
                        ? advice(Idiom.PROCEDURE, found)
                        : like("enchantment_table emerald f(emerald a) { totem_undying a + 1; }");
            case PROCEDURE -> like("grindstone p(emerald a) { villager_offer(a); }");
            case VARIABLE -> written("item_frame");
            case CONSTANT -> written("beacon");
            case INT_TYPE -> written("emerald");
            case FLOAT_TYPE -> written("gold_nugget");
            case STRING_TYPE -> written("book_and_quill");
            case CHAR_TYPE -> written("book");
            case BOOL_TYPE -> written("redstone_torch");
            case LIST_TYPE, ARRAY_DECLARATION -> like("bundle[3] emerald a;");
            case MAP_TYPE, CLASS ->
                say(
                        "EnderLang has no {0}; a structure holds named values: {1}",
                        "structure P { emerald a; emerald b; }");
            case GLOBAL, NONLOCAL -> say("EnderLang needs no {0}; a routine can assign a global as it is");
            case IMPORT, INCLUDE -> say("EnderLang has no {0}; its built-ins and the host's names are always there");
            case NOT -> written("!");
            case AND, AMPERSAND -> written("&&");
            case OR, BAR -> written("||");
            case IS, STRICT_EQUAL -> written("==");
            case EQUALS -> like("s == \"a\";");
            case NOT_EQUAL -> written("!=");
            case MODULO -> written("%");
            case POWER, DOUBLE_STAR, CARET -> say("EnderLang has no {0}; multiply instead: {1}", "x * x;");
            case TRUE -> written("true");
            case FALSE -> written("false");
            case NULL -> say("EnderLang has no {0}; a variable starts as the zero of its type, such as 0 or \"\"");
            case PRINT -> written("villager_offer");
            case OUTPUT -> like("villager_offer(x);");
            case INPUT -> like("villager_request(x);");
            case LENGTH, HASH_LENGTH -> like("experience_bar(l);");
            case TO_INT -> like("emerald n = smithing_table(\"12\");");
            case TO_FLOAT -> like("gold_nugget g = smithing_table(x);");
            case TO_STRING -> like("book_and_quill t = smithing_table(x);");
            case APPEND, INSERT, POP, REMOVE ->
                say("for {0}, use a banner_pattern, which has 'add' and 'remove'; a bundle keeps its length");
            case ELEMENT -> like("l[0];");
            case REVERSE -> like("rollercoaster(s);");
            case UPPER -> like("s.toUpper();");
            case LOWER -> like("s.toLower();");
            case FORMAT, FORMAT_STRING, DOUBLE_DOT -> like("\"x = \" + x;");
            case COMMENT, HASH_COMMENT, QUESTION_COMMENT -> like("// ...");
            case COLON_EQUALS -> written("=");
            case BACKTICK -> like("\"abc\"");

            default -> commonAdvice(idiom, found);
        };
    }

    @Override
    public List<Rule> rules() {
        return List.of(
                new Rule("\\}\\s*(while|until)\\s*\\(.*\\)\\s*;", like("spawner { x++; } exhausted (x >= 3)")),
                new Rule("\\b(bundle)\\s*<", like("bundle[3] emerald a;")),
                new Rule("\\b((?:else|miss)\\s+if|else\\s+target)\\b", written("miss target")),
                new Rule("\\b(for)\\s*\\([^;]*;", written("note_block")),
                assignmentInCondition("\\b(?:target|repeater|exhausted)\\s*\\([^{;]*?", "[^{;]*\\)"),
                new Rule(
                        "^\\s*(target|repeater|jukebox)\\s+[\\w!]",
                        say("what follows {0} goes in parentheses: {1}", "target (x > 0) { x = 0; }")),
                new Rule(
                        "^\\s*(?:(?:target|repeater|note_block|grindstone|enchantment_table)\\b.*\\)|miss)\\s*(:)\\s*$",
                        say("EnderLang opens no block with {0}; write it like this: {1}", "target (x > 0) { x = 0; }")),
                new Rule("^\\s*(villager_offer)\\s+[\\w\"]", like("villager_offer(x);")));
    }

    @Override
    protected String declaration() {
        String typeEnds =
                "emerald|gold_nugget|book|book_and_quill|sign|redstone_torch|map|banner_pattern|compass|spidereye|pumpkin";
        return "(?:\\b(?:" + typeEnds
                + "|bundle|beacon|item_frame|grindstone|structure(?:\\s+\\w+)?)\\s|\\])\\s*§\\s*(?:[=;,(){]|$)";
    }
}
