package dev.quinteto.hasya.check;

import dev.quinteto.hasya.syntax.Expr;
import dev.quinteto.hasya.syntax.Suffix;
import java.util.List;
import java.util.Set;

/** Adds the names that an expression reads to a set, and gives that set. */
record NamesRead(Set<String> names) implements Expr.Visitor<Set<String>> {
    private Set<String> all(List<Expr> expressions) {
        for (Expr expression : expressions) {
            expression.accept(this);
        }
        return names;
    }

    private Set<String> chain(Expr first, List<Expr.Link> links) {
        first.accept(this);
        for (Expr.Link link : links) {
            link.operand().accept(this);
        }
        return names;
    }

    @Override
    public Set<String> constant(Expr.Constant node) {
        return names;
    }

    @Override
    public Set<String> longDigits(Expr.LongDigits node) {
        return names;
    }

    @Override
    public Set<String> name(Expr.Name node) {
        names.add(node.name());
        return names;
    }

    @Override
    public Set<String> group(Expr.Group node) {
        return node.inner().accept(this);
    }

    @Override
    public Set<String> items(Expr.Items node) {
        return all(node.items());
    }

    @Override
    public Set<String> sign(Expr.Sign node) {
        return node.operand().accept(this);
    }

    @Override
    public Set<String> not(Expr.Not node) {
        return node.operand().accept(this);
    }

    @Override
    public Set<String> logical(Expr.Logical node) {
        return all(node.operands());
    }

    @Override
    public Set<String> comparison(Expr.Comparison node) {
        return chain(node.first(), node.links());
    }

    @Override
    public Set<String> binary(Expr.Binary node) {
        return chain(node.first(), node.links());
    }

    @Override
    public Set<String> power(Expr.Power node) {
        return chain(node.first(), node.links());
    }

    @Override
    public Set<String> postfix(Expr.Postfix node) {
        node.first().accept(this);
        for (Suffix suffix : node.suffixes()) {
            all(suffix.operands());
        }
        return names;
    }
}
