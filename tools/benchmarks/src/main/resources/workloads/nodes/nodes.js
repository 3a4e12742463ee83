function build(depth) {
    if (depth == 0) return {left: null, right: null};
    return {left: build(depth - 1), right: build(depth - 1)};
}

function count(tree) { return tree === null ? 0 : 1 + count(tree.left) + count(tree.right); }

function work() { return count(build(17)); }
