package dev.quinteto.devanix.check;

import dev.quinteto.devanix.syntax.Stmt;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Orders the types of one block so that each comes after those that it contains, and finds the cycles. This is Gabow's
 * search for strongly connected components, with its own stack, since a chain of types can be very long.
 */
final class Containment {
    /** One type, or all the types of a cycle in text order. */
    record Group(List<Stmt.TypeDeclaration> members, boolean isCycle) {}

    private static final class Node {
        final Stmt.TypeDeclaration declaration;
        final List<Node> unexplored = new ArrayList<>();
        int trailIndex = -1;
        boolean isGrouped;
        boolean closesCycle;

        Node(Stmt.TypeDeclaration declaration) {
            this.declaration = declaration;
        }
    }

    private final List<Group> groups = new ArrayList<>();

    /** The types that have been reached and are in no group yet. */
    private final List<Node> trail = new ArrayList<>();

    /** The indexes in the trail at which a group may start. */
    private final Deque<Integer> starts = new ArrayDeque<>();

    private final Deque<Node> path = new ArrayDeque<>();

    private Containment() {}

    static List<Group> innermostFirst(Map<String, Stmt.TypeDeclaration> byName) {
        Map<String, Node> nodes = new LinkedHashMap<>();
        byName.forEach((name, declaration) -> nodes.put(name, new Node(declaration)));
        for (Node node : nodes.values()) {
            link(node, node.declaration.fixed(), nodes);
            Stmt.Choices choices = node.declaration.choices();
            if (choices != null) {
                choices.all().forEach(choice -> link(node, choice.fields(), nodes));
            }
        }
        Containment search = new Containment();
        nodes.values().forEach(search::exploreFrom);
        return search.groups;
    }

    private static void link(Node node, List<Stmt.Declarator> fields, Map<String, Node> nodes) {
        for (Stmt.Declarator field : fields) {
            Node part = nodes.get(field.type().name());
            if (part != null) {
                node.unexplored.add(part);
            }
        }
    }

    private void exploreFrom(Node root) {
        reach(root);
        while (!path.isEmpty()) {
            Node node = path.element();
            if (node.unexplored.isEmpty()) {
                finish(path.pop());
            } else {
                reach(node.unexplored.remove(node.unexplored.size() - 1));
            }
        }
    }

    private void reach(Node node) {
        if (node.trailIndex < 0) {
            node.trailIndex = trail.size();
            starts.push(trail.size());
            trail.add(node);
            path.push(node);
        } else if (!node.isGrouped) {
            node.closesCycle = true;
            while (starts.element() > node.trailIndex) {
                starts.pop();
            }
        }
    }

    private void finish(Node node) {
        if (starts.element() != node.trailIndex) {
            return;
        }
        List<Node> group = trail.subList(starts.pop(), trail.size());
        List<Stmt.TypeDeclaration> members = new ArrayList<>();
        for (Node member : group) {
            member.isGrouped = true;
            members.add(member.declaration);
        }
        members.sort(Comparator.comparingInt(Stmt::position));
        groups.add(new Group(members, node.closesCycle));
        group.clear();
    }
}
