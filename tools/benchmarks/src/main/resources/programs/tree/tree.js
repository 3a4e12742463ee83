// Fills binary search trees, and looks keys up in them.

var seed = 0;

function random() {
    seed = (seed * 4 + seed + 17) % 256;
    return seed;
}

function insert(node, key) {
    if (node === null) {
        return { key: key, count: 1, left: null, right: null };
    }
    if (key < node.key) {
        node.left = insert(node.left, key);
    } else if (key > node.key) {
        node.right = insert(node.right, key);
    } else {
        node.count += 1;
    }
    return node;
}

function occurrences(node, key) {
    var found = 0;
    while (node !== null) {
        if (key === node.key) {
            found = node.count;
            break;
        }
        if (key < node.key) {
            node = node.left;
        } else {
            node = node.right;
        }
    }
    return found;
}

function depth(node) {
    if (node === null) {
        return 0;
    }
    var left = depth(node.left);
    var right = depth(node.right);
    if (left > right) {
        return left + 1;
    }
    return right + 1;
}

function work() {
    seed = 1;
    var total = 0;
    for (var trial = 0; trial < 150; trial++) {
        var root = null;
        for (var i = 0; i < 201; i++) {
            root = insert(root, Math.floor(random() / 2));
        }
        for (var key = 0; key < 100; key++) {
            total = (total + occurrences(root, key)) % 256;
        }
        total = (total + depth(root)) % 256;
    }
    return total;
}
