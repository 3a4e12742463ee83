package dev.quinteto.enderlang.check;

import static dev.quinteto.enderlang.runtime.Types.BOOK;
import static dev.quinteto.enderlang.runtime.Types.EMERALD;
import static dev.quinteto.enderlang.runtime.Types.GOLD_NUGGET;
import static dev.quinteto.enderlang.runtime.Types.HOST;
import static dev.quinteto.enderlang.runtime.Types.MAP;
import static dev.quinteto.enderlang.runtime.Types.NOTHING;
import static dev.quinteto.enderlang.runtime.Types.REDSTONE_TORCH;
import static dev.quinteto.enderlang.runtime.Types.TEXT;

import dev.quinteto.core.ir.Operation;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import dev.quinteto.core.source.Spelling;
import dev.quinteto.core.source.Template;
import dev.quinteto.core.typed.ArrayType;
import dev.quinteto.core.typed.RecordType;
import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.TypedExpression;
import dev.quinteto.enderlang.advice.EnderLangPhrasebook;
import dev.quinteto.enderlang.runtime.BarrelOps;
import dev.quinteto.enderlang.runtime.BooksOps;
import dev.quinteto.enderlang.runtime.PairsOps;
import dev.quinteto.enderlang.runtime.SetType;
import dev.quinteto.enderlang.runtime.SetsOps;
import dev.quinteto.enderlang.runtime.Types;
import dev.quinteto.enderlang.syntax.Expr;
import dev.quinteto.enderlang.syntax.TokenType;
import java.util.List;

/** Checks indexes, members, method calls and postfix increments. */
final class SuffixChecker {
    private final Checker checker;

    SuffixChecker(Checker checker) {
        this.checker = checker;
    }

    /** @param isStoredTo whether this is the left side of {@code =}, whose last index leaves an element type open */
    TypedExpression check(Expr.Postfix node, boolean isStoredTo) {
        List<Expr.Suffix> suffixes = node.suffixes();
        boolean onBarrel = isOnBarrel(node);
        TypedExpression expression =
                onBarrel ? barrel((Expr.MethodCall) suffixes.get(0)) : checker.check(node.subject(), TargetType.NONE);
        for (int i = onBarrel ? 1 : 0; i < suffixes.size(); i++) {
            Expr.Suffix suffix = suffixes.get(i);
            TypedExpression subject = checker.requireValue(expression);
            if (suffix instanceof Expr.Index index) {
                expression = index(subject, index, isStoredTo && i == suffixes.size() - 1);
            } else if (suffix instanceof Expr.Member member) {
                expression = member(subject, member);
            } else if (suffix instanceof Expr.MethodCall call) {
                expression = method(subject, call);
            } else {
                TokenType sign = ((Expr.Increment) suffix).operator();
                expression = new StoreChecker(checker)
                        .increment(suffix.position(), sign, subject, EnderLangExpression.StoreKind.GIVE_OLD_VALUE);
            }
        }
        return expression;
    }

    private TypedExpression index(TypedExpression subject, Expr.Index node, boolean staysOpen) {
        int position = node.position();
        boolean onHost = subject instanceof EnderLangExpression.Erroneous || subject.type() == HOST;
        TypedExpression index = checker.valueFor(node.index(), onHost ? HOST : EMERALD);
        StaticType type = subject.type();
        if (type instanceof ArrayType) {
            StaticType element = staysOpen ? Inference.elementOf(type) : Inference.usedElementOf(type);
            return new TypedExpression.Element(position, element, List.of(subject, index));
        }
        if (type instanceof SetType) {
            return new TypedExpression.Apply(
                    position, Inference.usedElementOf(type), SetsOps.ELEMENT_AT, subject, index);
        }
        if (type == TEXT || type == HOST) {
            return new TypedExpression.Element(position, type == TEXT ? BOOK : HOST, List.of(subject, index));
        }
        throw checker.error(position, "expected a bundle, a text or a set before '[', but found {0}", type);
    }

    private TypedExpression member(TypedExpression subject, Expr.Member node) {
        StaticType type = subject.type();
        int position = node.position();
        if (type instanceof RecordType structure) {
            int field = fieldIndex(checker, position, structure, node.name());
            return new TypedExpression.Field(
                    position, structure.fields.get(field).type(), List.of(subject), field);
        }
        if (type == HOST) {
            return new TypedExpression.HostMember(position, HOST, List.of(subject), node.name());
        }
        List<String> parts = BuiltInMembers.fields(type);
        int part = parts.indexOf(node.name());
        if (part < 0) {
            throw unknownOfBuiltIn(position, "{0} has no field {1}", type, node.name(), parts);
        }
        return new TypedExpression.Apply(
                position, GOLD_NUGGET, part % 2 == 0 ? PairsOps.FIRST : PairsOps.SECOND, subject);
    }

    static int fieldIndex(Checker checker, int position, RecordType structure, String name) {
        checker.symbols.field(position, structure, name);
        int index = structure.indexOf(name);
        if (index < 0) {
            throw unknown(checker, position, "{0} has no field {1}", structure, name, structure.fieldNames());
        }
        return index;
    }

    private ReportedError unknownOfBuiltIn(
            int position, @Template String complaint, StaticType owner, String name, List<String> known) {
        Message missing = Message.of(complaint, owner, Messages.quote(name));
        return checker.error(
                position,
                owner instanceof RecordType ? missing : new EnderLangPhrasebook().unknownMember(missing, name, known));
    }

    private static ReportedError unknown(
            Checker checker,
            int position,
            @Template String complaint,
            Object owner,
            String name,
            Iterable<String> known) {
        return checker.error(
                position, Spelling.suggest(Message.of(complaint, owner, Messages.quote(name)), name, known));
    }

    private TypedExpression method(TypedExpression subject, Expr.MethodCall node) {
        if (subject instanceof EnderLangExpression.Erroneous || subject.type() == HOST) {
            List<TypedExpression> operands = checker.hostArguments(node.arguments());
            operands.add(0, subject);
            return new TypedExpression.HostMethod(node.position(), subject.type(), operands, node.name());
        }
        StaticType type = subject.type();
        List<String> known = BuiltInMembers.methods(type);
        if (!known.contains(node.name())) {
            throw unknownOfBuiltIn(node.position(), "{0} has no method {1}", type, node.name(), known);
        }
        checker.requireArguments(node.position(), node.name(), type instanceof SetType ? 1 : 0, node.arguments());
        if (type == TEXT) {
            TypedExpression upper =
                    TypedExpressions.constant(node.position(), node.name().equals("toUpper"));
            return new TypedExpression.Apply(node.position(), TEXT, BooksOps.MAP_CASE, subject, upper);
        }
        return type == BOOK ? bookMethod(node.position(), subject, node.name()) : setMethod(subject, node);
    }

    private static TypedExpression bookMethod(int position, TypedExpression book, String name) {
        return switch (name) {
            case "toCode" -> new TypedExpression.Coercion(position, EMERALD, book);
            case "toUpper" -> new TypedExpression.Apply(position, BOOK, BooksOps.TO_UPPER, book);
            case "toLower" -> new TypedExpression.Apply(position, BOOK, BooksOps.TO_LOWER, book);
            case "isLetter" -> new TypedExpression.Apply(position, REDSTONE_TORCH, BooksOps.IS_LETTER, book);
            case "isUpper" -> new TypedExpression.Apply(position, REDSTONE_TORCH, BooksOps.IS_UPPER, book);
            case "isLower" -> new TypedExpression.Apply(position, REDSTONE_TORCH, BooksOps.IS_LOWER, book);
            case "isDigit" -> new TypedExpression.Apply(position, REDSTONE_TORCH, BooksOps.IS_DIGIT, book);
            default -> new TypedExpression.Apply(position, REDSTONE_TORCH, BooksOps.IS_SPACE, book);
        };
    }

    private TypedExpression setMethod(TypedExpression set, Expr.MethodCall node) {
        TypedExpression element = checker.valueFor(node.arguments().get(0), Inference.elementOf(set.type()));
        if (node.name().equals("contains")) {
            return new TypedExpression.Apply(node.position(), REDSTONE_TORCH, SetsOps.CONTAINS, set, element);
        }
        Operation change = node.name().equals("add") ? SetsOps.ADD : SetsOps.REMOVE;
        return new TypedExpression.Apply(
                node.position(), NOTHING, change, checker.requireLValue(set, node.position()), element);
    }

    /** A host's object of that name keeps the methods that the built-in one lacks. */
    private boolean isOnBarrel(Expr.Postfix node) {
        return node.subject() instanceof Expr.Name name
                && name.name().equals("barrel")
                && node.suffixes().get(0) instanceof Expr.MethodCall call
                && checker.findVariable(name.position(), name.name()) == null
                && (BuiltInMembers.OF_BARREL.contains(call.name()) || !checker.compilation.hostBinds(name.name()));
    }

    private TypedExpression barrel(Expr.MethodCall node) {
        int position = node.position();
        if (!BuiltInMembers.OF_BARREL.contains(node.name())) {
            throw unknown(checker, position, "{0} has no method {1}", "barrel", node.name(), BuiltInMembers.OF_BARREL);
        }
        boolean appends = node.name().equals("append");
        boolean writes = appends || node.name().equals("write");
        checker.requireArguments(position, node.name(), writes ? 2 : 1, node.arguments());
        TypedExpression file = checker.valueFor(node.arguments().get(0), MAP);
        if (writes) {
            TypedExpression contents =
                    Conversions.printed(position, checker.value(node.arguments().get(1)));
            return new TypedExpression.Apply(
                    position, NOTHING, BarrelOps.WRITE, file, contents, TypedExpressions.constant(position, appends));
        }
        return switch (node.name()) {
            case "read" -> new TypedExpression.Apply(position, TEXT, BarrelOps.READ, file);
            case "lines" -> new TypedExpression.Apply(position, Types.bundleOf(TEXT), BarrelOps.LINES, file);
            default -> new TypedExpression.Apply(position, REDSTONE_TORCH, BarrelOps.EXISTS, file);
        };
    }
}
