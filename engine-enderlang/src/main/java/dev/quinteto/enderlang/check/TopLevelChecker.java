package dev.quinteto.enderlang.check;

import static dev.quinteto.enderlang.runtime.Types.NOTHING;

import dev.quinteto.core.typed.StaticType;
import dev.quinteto.core.typed.TypedExpression;
import dev.quinteto.core.typed.TypedStatement;
import dev.quinteto.enderlang.syntax.Item;
import dev.quinteto.enderlang.syntax.Stmt;
import java.util.ArrayList;
import java.util.List;

/** Puts the items of a script in run order, and checks them and then whatever they never needed. */
final class TopLevelChecker {
    private final Checker checker;
    private final List<Item> items;
    private final StatementChecker statements;
    private final List<TypedStatement> main = new ArrayList<>();

    /** The routines and structure definitions, in text order. */
    private final List<Item> definitions = new ArrayList<>();

    TopLevelChecker(Checker checker, List<Item> items) {
        this.checker = checker;
        this.items = items;
        this.statements = new StatementChecker(checker);
    }

    CheckedSource check() {
        announce(items);
        int last = items.size() - 1;
        Stmt.Evaluate ending = last >= 0 && items.get(last) instanceof Stmt.Evaluate evaluate ? evaluate : null;
        checkInRunOrder(ending == null ? items : items.subList(0, last));
        TypedExpression result = ending == null ? null : statements.command(ending.expression());
        List<TypedStatement> kept = checkDefinitions();
        checker.symbols.finish(checker.routines.defined());
        checker.compilation.diagnostics().stopOnErrors();
        if (ending != null) {
            main.add(new TypedStatement.Return(ending.position(), result));
        }
        main.addAll(0, kept);
        return new CheckedSource(
                checker.routines.defined(), main, result == null ? NOTHING : result.type(), checker.inference);
    }

    /** Routines, structure definitions and anvils are known from the start. */
    private void announce(List<Item> group) {
        for (Item item : group) {
            announce(item);
        }
    }

    private void announce(Item item) {
        if (item instanceof Item.Section section) {
            announce(section.items());
        } else if (item instanceof Item.Routine routine) {
            checker.routines.announce(routine);
            definitions.add(item);
        } else if (item instanceof Stmt.Structure structure) {
            if (new DeclarationChecker(checker)
                    .name(structure.position(), structure.name(), structure.end(), new NamedType(structure, null))) {
                definitions.add(item);
            }
        } else if (item instanceof Stmt.Anvil anvil) {
            main.add(statements.check(anvil));
        }
    }

    private void checkInRunOrder(List<Item> all) {
        int lastSection = -1;
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i) instanceof Item.Section section && !section.isSpawn()) {
                lastSection = i;
                if (section.isBedrock()) {
                    checkSection(section);
                }
            }
        }
        Item.Section waiting = null;
        for (int i = 0; i < all.size(); i++) {
            Item item = all.get(i);
            if (item instanceof Item.Section spawn && spawn.isSpawn()) {
                waiting = spawn;
            } else if (item instanceof Item.Section section && !section.isBedrock()) {
                checkSection(section);
            } else {
                checkItem(item);
            }
            if (waiting != null && i >= lastSection) {
                checkSection(waiting);
                waiting = null;
            }
        }
    }

    private void checkSection(Item.Section section) {
        for (Item item : section.items()) {
            checkItem(section.isBedrock() ? asConstant(item) : item);
        }
    }

    private static Item asConstant(Item item) {
        return item instanceof Stmt.Variable variable
                ? new Stmt.Variable(variable.position(), true, variable.type(), variable.name(), variable.value())
                : item;
    }

    private void checkItem(Item item) {
        if (item instanceof Stmt statement && !(item instanceof Stmt.Structure || item instanceof Stmt.Anvil)) {
            main.add(statements.check(statement));
        }
    }

    /** Gives the actions that keep the structure types for later evals. */
    private List<TypedStatement> checkDefinitions() {
        List<TypedStatement> kept = new ArrayList<>();
        for (Item item : definitions) {
            if (item instanceof Stmt.Structure structure) {
                StaticType type = new TypeResolver(checker).findStructure(structure.position(), structure.name());
                if (type != null) {
                    kept.add(PersistentSymbols.persistStructure(structure.position(), structure.name(), type));
                }
            } else {
                checker.routines.checkIfUnneeded((Item.Routine) item);
            }
        }
        for (Item item : definitions) {
            if (item instanceof Item.Routine routine && routine.body() == null) {
                checker.routines.checkPrototype(routine);
            }
        }
        return kept;
    }
}
