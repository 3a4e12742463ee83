package dev.quinteto.core.syntax;

import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Spelling;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A construct that a beginner may write in the way of another language, with its spellings in Python, Java, C,
 * JavaScript, Lua, plain Spanish and our own five. Each language's {@link Phrasebook} gives the {@link Advice} on how
 * that language writes the construct.
 */
public enum Idiom {
    // Words are in lower case, without accents. A word that ends in '?' is also a common name for a variable, and so
    // counts as the idiom only where the context makes the word suspect.
    IF(Role.KEYWORD, "if si target?"),
    ELSE_IF(Role.KEYWORD, "elif elseif elsif sinosi"),
    ELSE(Role.KEYWORD, "else sino otherwise miss?"),
    WHILE(Role.KEYWORD, "while mientras repeater loop?"),
    DO_WHILE(Role.KEYWORD, "do until hacer repetir exhausted? repeat? hace? spawner?"),
    FOR(Role.KEYWORD, "for para note_block"),
    FOR_EACH(Role.KEYWORD, "foreach cada"),
    SWITCH(Role.KEYWORD, "switch capta segun jukebox? match?"),
    CASE(Role.KEYWORD, "case caso disc?"),
    DEFAULT(Role.KEYWORD, "default?"),
    BREAK(Role.KEYWORD, "break salir romper endnow piston"),
    CONTINUE(Role.KEYWORD, "continue continuar endlap slime_block next?"),
    RETURN(Role.KEYWORD, "return retorno retornar retorna devolver regresar totem_undying"),
    PASS(Role.KEYWORD, "pass pasar"),
    GOTO(Role.KEYWORD, "goto"),
    END(Role.KEYWORD, "endif endwhile endfor finsi finmientras finpara end? begin? fi? fin? done?"),
    FUNCTION(Role.KEYWORD, "def function funcion func fun? fn? procedure enchantment_table block?"),
    PROCEDURE(Role.KEYWORD, "void grindstone"),
    LAMBDA(Role.KEYWORD, "lambda"),
    VARIABLE(Role.KEYWORD, "var let local auto? val? dim? variable? data? item_frame"),
    CONSTANT(Role.KEYWORD, "const final? constante? beacon?"),
    GLOBAL(Role.KEYWORD, "global"),
    NONLOCAL(Role.KEYWORD, "nonlocal"),
    MODIFIER(Role.KEYWORD, "public private protected static"),
    CLASS(Role.KEYWORD, "class struct typedef interface clase? record? structure? box?"),
    NEW(Role.KEYWORD, "new"),
    IMPORT(Role.KEYWORD, "import importar require include using from? desde?"),
    TRY(Role.KEYWORD, "try catch except finally throw raise"),
    NOT(Role.KEYWORD, "not no?"),
    INT_TYPE(Role.KEYWORD, "int long short byte integer unsigned entero emerald"),
    FLOAT_TYPE(Role.KEYWORD, "float double decimal flotante gold_nugget real? number?"),
    STRING_TYPE(Role.KEYWORD, "string str book_and_quill cadena? text? texto?"),
    CHAR_TYPE(Role.KEYWORD, "char character? caracter? book?"),
    BOOL_TYPE(Role.KEYWORD, "bool boolean booleano redstone_torch"),
    LIST_TYPE(Role.KEYWORD, "arraylist array? list? vector? lista? arreglo? bundle?"),
    MAP_TYPE(Role.KEYWORD, "dict hashmap dictionary? diccionario?"),

    THEN(Role.INFIX, "then entonces do begin hit?"),
    AND(Role.INFIX, "and y?"),
    OR(Role.INFIX, "or o?"),
    IN(Role.INFIX, "in en? of?"),
    IS(Role.INFIX, "is?"),
    MODULO(Role.INFIX, "mod?"),

    TRUE(Role.NAME, "true verdadero lever_on"),
    FALSE(Role.NAME, "false falso lever_off"),
    NULL(Role.NAME, "null nil none nada nulo undefined nullptr"),
    PRINT(Role.NAME, "print println printf puts echo write writeln mostrar imprimir escribir present villager_offer"),
    /** The first word of a longer way to print, such as {@code System.out.println}. */
    OUTPUT(Role.NAME, "system console cout std io out?"),
    INPUT(Role.NAME, "input raw_input scanf scanner cin readline readln prompt read leer ingresar villager_request"),
    EXIT(Role.NAME, "exit quit detener finish end_portal"),
    RANGE(Role.NAME, "range xrange rango"),
    ENUMERATE(Role.NAME, "enumerate ipairs pairs enumerar"),
    POWER(Role.NAME, "pow"),
    MATH(Role.NAME, "math"),
    SUM(Role.NAME, "sum"),
    /** A string in single quotes, in a language whose names can contain that quote. */
    QUOTED_NAME(Role.NAME, "'"),

    LENGTH(Role.FUNCTION, "len length strlen sizeof size largo longitud experience_bar"),
    TO_INT(Role.FUNCTION, "int long integer parseint atoi tonumber toint entero floattoint"),
    TO_FLOAT(Role.FUNCTION, "float double parsefloat parsedouble atof tofloat decimal inttofloat"),
    TO_STRING(Role.FUNCTION, "str string tostring to_string cadena spresent"),
    TO_LIST(Role.FUNCTION, "list tolist"),
    APPEND(Role.FUNCTION, "append push push_back add agregar anadir"),
    INSERT(Role.FUNCTION, "insert insertar"),
    EXTEND(Role.FUNCTION, "extend addall extender"),
    POP(Role.FUNCTION, "pop quitar"),
    REMOVE(Role.FUNCTION, "remove del delete eliminar"),
    CLEAR(Role.FUNCTION, "clear limpiar"),
    COPY(Role.FUNCTION, "copy clone copiar"),
    SORT(Role.FUNCTION, "sort sorted ordenar"),
    REVERSE(Role.FUNCTION, "reverse reversed invertir revertir"),
    MAP(Role.FUNCTION, "map mapear"),
    FILTER(Role.FUNCTION, "filter filtrar"),
    ALL(Role.FUNCTION, "all every todos"),
    ANY(Role.FUNCTION, "any some alguno"),
    UPPER(Role.FUNCTION, "upper toupper touppercase mayuscula mayusculas"),
    LOWER(Role.FUNCTION, "lower tolower tolowercase minuscula minusculas"),
    EQUALS(Role.FUNCTION, "equals strcmp"),

    CONTAINS(Role.MEMBER, "contains includes has contiene"),
    ELEMENT(Role.MEMBER, "get at charat"),
    SLICE(Role.MEMBER, "substring substr slice sublist"),
    INDEX_OF(Role.MEMBER, "index indexof indice"),
    FIND(Role.MEMBER, "find encontrar"),
    COUNT(Role.MEMBER, "count contar"),
    SPLIT(Role.MEMBER, "split separar"),
    JOIN(Role.MEMBER, "join juntar"),
    REPLACE(Role.MEMBER, "replace replaceall reemplazar"),
    FORMAT(Role.MEMBER, "format formato"),
    STARTS_WITH(Role.MEMBER, "startswith"),
    ENDS_WITH(Role.MEMBER, "endswith terminacon"),
    IS_DIGIT(Role.MEMBER, "isdigit esdigito"),

    // A pattern is matched against one line of the Outline, in which the language's own comments are blank. The error
    // points at the first group that takes part in the match, or else at the whole match. If two patterns point at one
    // position, the pattern that is listed first wins.
    INCLUDE(Role.MARK, "#\\s*include\\b"),
    COMMENT(
            Role.MARK,
            "(?:^|[;{}])\\s*(//|--(?=\\s|\\[\\[|\\w+ \\w)|-\\.|@)|(/\\*|#/|##|\"\"\"|''')"
                    + "|(?:^\\s*|\\s)(//|--|#|@)(?= ?\\pL+ +\\pL)|(?:^\\s*|\\s)(#|@)(?=\\s+\\S)"),
    HASH_COMMENT(Role.MARK, "^\\s*(#)"),
    QUESTION_COMMENT(Role.MARK, "^\\s*(\\?)"),
    TYPED_FUNCTION(Role.MARK, "^\\s*(" + Idiom.TYPES + "\\s+\\w+)\\s*\\("),
    ARRAY_DECLARATION(
            Role.MARK,
            "\\b" + Idiom.TYPES + "(?:\\s+(?!array\\b)\\w+\\s*\\[\\w*\\]|\\s*\\[\\w*\\](?=[\\[\\]\\s]*\\w))"),
    COUNTING_FOR(Role.MARK, "\\b(for|para)\\s*(?:\\([^;]*;|\\w+\\s*=[^=])"),
    INCREMENT(Role.MARK, "(?<=[\\w\\])])(\\+\\+|--)(?=\\s*(?:$|[;,)}]|end\\b))|^\\s*(\\+\\+|--)(?=\\w+\\s*;?\\s*$)"),
    COMPOUND_ASSIGNMENT(Role.MARK, "[-+*/%]="),
    COLON_EQUALS(Role.MARK, ":="),
    STRICT_EQUAL(Role.MARK, "==="),
    NOT_EQUAL(Role.MARK, "!==|~=|<>|=/="),
    REVERSED_COMPARISON(Role.MARK, "(=<)|(?:\\b(?:if|si|while|mientras|target|repeater|loop)\\b|^\\s*[?¿]).*?(=>)"),
    ARROW_FUNCTION(Role.MARK, "=>"),
    DOUBLE_AMPERSAND(Role.MARK, "&&"),
    DOUBLE_BAR(Role.MARK, "\\|\\|"),
    AMPERSAND(Role.MARK, "(?<!&)&(?!&)"),
    BAR(Role.MARK, "(?<!\\|)\\|(?!\\|)"),
    BANG(Role.MARK, "!(?!=)"),
    DOUBLE_STAR(Role.MARK, "\\*\\*"),
    CARET(Role.MARK, "\\^"),
    DOUBLE_SLASH(Role.MARK, "//"),
    DOUBLE_DOT(Role.MARK, "\\.\\."),
    HASH_LENGTH(Role.MARK, "#(?=\\w)"),
    CONDITIONAL_OPERATOR(Role.MARK, "\\S\\s*(\\?)(?=.*:)"),
    SEMICOLON(Role.MARK, ";"),
    BRACE(Role.MARK, "[{}]"),

    FORMAT_STRING(Role.MARK, "\\b(f)[\"']"),
    SINGLE_QUOTE(Role.MARK, "'"),
    BACKTICK(Role.MARK, "`");

    /** Where a spelling counts as the idiom. */
    enum Role {
        /** Anywhere before a syntax error on its line, and as an unknown name. */
        KEYWORD,
        /** At the position of a syntax error. */
        INFIX,
        /** As an unknown name, and at the start of a statement that has a syntax error. */
        NAME,
        /** Wherever a {@link #NAME} counts, and as an unknown member. */
        FUNCTION,
        /** As an unknown member. */
        MEMBER,
        /** The spelling is a regular expression, which is sought near a syntax error. */
        MARK
    }

    private static final String TYPES = "(?:void|int|long|float|double|char|bool|boolean|[sS]tring|emerald|gold_nugget"
            + "|book|book_and_quill|redstone_torch)";

    final Role role;
    final String spellings;

    Idiom(Role role, String spellings) {
        this.role = role;
        this.spellings = spellings;
    }

    /**
     * Finds the idiom of a {@linkplain Spelling#fold folded} word, trying the roles in order.
     *
     * @param everyday whether the words that are marked with '?', as common names of variables, count too
     */
    static @Nullable Idiom of(String word, boolean everyday, List<Role> roles) {
        for (Role role : roles) {
            for (Idiom idiom : values()) {
                if (idiom.role == role && (idiom.hasSpelling(word) || (everyday && idiom.hasSpelling(word + "?")))) {
                    return idiom;
                }
            }
        }
        return null;
    }

    /** Finds the member that is a synonym of a foreign word, as {@code add} is of {@code append}; else null. */
    public static @Nullable String synonymAmong(String word, Collection<String> members) {
        Idiom idiom = of(Spelling.fold(word), false, List.of(Role.FUNCTION, Role.MEMBER));
        for (String member : members) {
            if (idiom != null && idiom.hasSpelling(Spelling.fold(member))) {
                return member;
            }
        }
        return null;
    }

    private boolean hasSpelling(String word) {
        return (" " + spellings + " ").contains(" " + word + " ");
    }

    /** What an example of the idiom shows, such as "a comment"; null if it only replaces the word or mark found. */
    @Nullable
    Message subject() {
        return switch (this) {
            case COMMENT, HASH_COMMENT, QUESTION_COMMENT -> Message.of("a comment");
            case FUNCTION, PROCEDURE, LAMBDA, TYPED_FUNCTION, ARROW_FUNCTION -> Message.of("a function");
            case VARIABLE, CONSTANT, INT_TYPE, FLOAT_TYPE, STRING_TYPE, CHAR_TYPE, BOOL_TYPE ->
                Message.of("a new variable");
            case LIST_TYPE, ARRAY_DECLARATION -> Message.of("a variable with several elements");
            case THEN, END, BRACE -> Message.of("a block");
            case COUNTING_FOR, RANGE -> Message.of("a loop that counts");
            case CONDITIONAL_OPERATOR, SWITCH, CASE, DEFAULT -> Message.of("a choice");
            case SINGLE_QUOTE, BACKTICK, QUOTED_NAME -> Message.of("a string");
            case FORMAT_STRING, DOUBLE_DOT -> Message.of("a text made of parts");
            default -> null;
        };
    }
}
