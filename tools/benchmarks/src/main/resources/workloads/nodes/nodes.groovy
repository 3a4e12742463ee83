class Tree { def left, right }

def build(depth) {
    def tree = new Tree()
    if (depth > 0) {
        tree.left = build(depth - 1)
        tree.right = build(depth - 1)
    }
    tree
}

def count(tree) { tree == null ? 0 : 1 + count(tree.left) + count(tree.right) }

def work() { count(build(17)) }
