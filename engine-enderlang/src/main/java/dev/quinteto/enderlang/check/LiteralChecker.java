package dev.quinteto.enderlang.check;

import static dev.quinteto.enderlang.runtime.Types.GOLD_NUGGET;
import static dev.quinteto.enderlang.runtime.Types.HOST;
import static dev.quinteto.enderlang.runtime.Types.TEXT;

import dev.quinteto.core.typed.ArrayType;
import dev.quinteto.core.typed.RecordType;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.TypedExpression;
import dev.quinteto.enderlang.runtime.SetType;
import dev.quinteto.enderlang.runtime.Types;
import dev.quinteto.enderlang.syntax.Expr;
import dev.quinteto.enderlang.syntax.TokenType;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the literals of bundles, sets and structures. */
final class LiteralChecker {
    /** How many fields the name of a structure type without a definition lists. */
    private static final int MAX_NAMED_FIELDS = 6;

    private final Checker checker;

    LiteralChecker(Checker checker) {
        this.checker = checker;
    }

    TypedExpression elements(Expr.Elements node, @Nullable StaticType target) {
        boolean isBundle = node.opener() == TokenType.LEFT_BRACKET
                || (node.opener() == TokenType.LEFT_BRACE && target instanceof ArrayType);
        StaticType wanted = target != null && (isBundle ? target instanceof ArrayType : target instanceof SetType)
                ? Inference.elementOf(target)
                : null;
        boolean isFixed = wanted != null && !(wanted instanceof TypeVariable);
        List<TypedExpression> items = new ArrayList<>();
        for (Expr item : node.opener() == TokenType.LEFT_BRACKET ? node.items() : withBareWords(node.items())) {
            items.add(isFixed ? checker.valueFor(item, wanted) : checker.value(item));
        }
        StaticType element = wanted != null && isFixed ? wanted : commonType(items, isBundle);
        if (!isFixed) {
            for (int i = 0; i < items.size(); i++) {
                items.set(i, checker.conversions.implicit(items.get(i), element));
            }
        }
        return new TypedExpression.Literal(
                node.position(), isBundle ? Types.bundleOf(element) : new SetType(element), items, List.of());
    }

    /** If one lone name is no variable, all lone names but those of text variables spell themselves. */
    private List<Expr> withBareWords(List<Expr> items) {
        boolean hasBareWord = false;
        for (Expr item : items) {
            hasBareWord |= item instanceof Expr.Name name && checker.findVariable(name.position(), name.name()) == null;
        }
        if (!hasBareWord) {
            return items;
        }
        List<Expr> spelled = new ArrayList<>();
        for (Expr item : items) {
            spelled.add(
                    item instanceof Expr.Name name && !isTextVariable(name)
                            ? new Expr.Literal(name.position(), name.name(), "")
                            : item);
        }
        return spelled;
    }

    private boolean isTextVariable(Expr.Name name) {
        TypedExpression variable = checker.findVariable(name.position(), name.name());
        return variable != null && variable.type() == TEXT;
    }

    private StaticType commonType(List<TypedExpression> items, boolean isBundle) {
        StaticType common = null;
        boolean hasHostValue = false;
        for (TypedExpression item : items) {
            if (item.type() == HOST) {
                hasHostValue = true;
            } else {
                common = common == null ? item.type() : widen(common, item);
            }
        }
        if (isBundle && hasHostValue) {
            return HOST;
        }
        if (!isBundle && common != null && !Types.suitsSet(common)) {
            throw checker.error(items.get(0).position(), Inference.badSetElement(common));
        }
        return common != null ? common : hasHostValue ? TEXT : new TypeVariable(!isBundle);
    }

    private StaticType widen(StaticType common, TypedExpression item) {
        StaticType type = item.type();
        if (checker.inference.unify(item.position(), common, type)) {
            return common;
        }
        if (Types.isNumber(common) && Types.isNumber(type)) {
            return GOLD_NUGGET;
        }
        if (Types.isBookOrText(common) && Types.isBookOrText(type)) {
            return TEXT;
        }
        throw checker.error(item.position(), "expected {0} like the elements before, but found {1}", common, type);
    }

    TypedExpression armorStand(Expr.ArmorStand node, @Nullable StaticType target) {
        Set<String> names = new LinkedHashSet<>();
        List<TypedExpression> values = new ArrayList<>();
        List<Integer> indexes = new ArrayList<>();
        for (Expr.FieldValue field : node.fields()) {
            if (!names.add(field.name())) {
                throw checker.error(field.position(), TypeResolver.repeatedField(field.name()));
            }
            if (target instanceof RecordType structure) {
                int index = SuffixChecker.fieldIndex(checker, field.position(), structure, field.name());
                indexes.add(index);
                values.add(checker.valueFor(
                        field.value(), structure.fields.get(index).type()));
            } else {
                indexes.add(values.size());
                values.add(checker.value(field.value()));
            }
        }
        RecordType type =
                target instanceof RecordType structure ? structure : typeAsWritten(List.copyOf(names), values);
        for (int i = 0; i < indexes.size() && !(target instanceof RecordType); i++) {
            checker.symbols.declareField(node.fields().get(i).position(), type, i);
        }
        return new TypedExpression.Literal(node.position(), type, values, indexes);
    }

    private static RecordType typeAsWritten(List<String> names, List<TypedExpression> values) {
        List<RecordType.Field> fields = new ArrayList<>();
        for (TypedExpression value : values) {
            fields.add(new RecordType.Field(names.get(fields.size()), value.type()));
        }
        String shown = String.join(", ", names.subList(0, Math.min(names.size(), MAX_NAMED_FIELDS)));
        return RecordType.structural(
                "structure {" + shown + (names.size() > MAX_NAMED_FIELDS ? ", ...}" : "}"), fields);
    }
}
