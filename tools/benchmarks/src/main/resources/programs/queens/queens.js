// Counts the ways to place queens on boards of several sizes, by backtracking.

function filled(size, value) {
    var items = [];
    for (var i = 0; i < size; i++) items.push(value);
    return items;
}

var tried = 0;

function safe(columns, row, column) {
    for (var earlier = 0; earlier < row; earlier++) {
        var gap = row - earlier;
        var other = columns[earlier];
        if (other === column || other === column - gap || other === column + gap) {
            return false;
        }
    }
    return true;
}

function place(columns, row) {
    if (row === columns.length) {
        return 1;
    }
    var found = 0;
    for (var column = 0; column < columns.length; column++) {
        tried += 1;
        if (safe(columns, row, column)) {
            columns[row] = column;
            found += place(columns, row + 1);
        }
    }
    return found;
}

function solve(size) {
    var columns = filled(size, 0);
    return place(columns, 0);
}

function work() {
    tried = 0;
    var solutions = 0;
    for (var size = 4; size < 10; size++) {
        solutions += solve(size);
    }
    return tried * 1000 + solutions;
}
