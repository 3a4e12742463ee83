// Sorts linked lists by merging.

var seed = 0;

function random() {
    seed = (seed * 4 + seed + 17) % 256;
    return seed;
}

function merge(a, b) {
    var head = { value: 0, rest: null };
    var tail = head;
    while (a !== null && b !== null) {
        if (a.value <= b.value) {
            tail.rest = a;
            a = a.rest;
        } else {
            tail.rest = b;
            b = b.rest;
        }
        tail = tail.rest;
    }
    if (a === null) {
        tail.rest = b;
    } else {
        tail.rest = a;
    }
    return head.rest;
}

function sort(cells, size) {
    if (size < 2) {
        return cells;
    }
    var half = Math.floor(size / 2);
    var middle = cells;
    for (var i = 1; i < half; i++) {
        middle = middle.rest;
    }
    var second = middle.rest;
    middle.rest = null;
    return merge(sort(cells, half), sort(second, size - half));
}

function work() {
    seed = 2;
    var total = 0;
    for (var trial = 0; trial < 120; trial++) {
        var cells = null;
        for (var i = 0; i < 201; i++) {
            cells = { value: random(), rest: cells };
        }
        cells = sort(cells, 201);
        while (cells !== null) {
            total = (total * 2 + total + cells.value) % 256;
            cells = cells.rest;
        }
    }
    return total;
}
