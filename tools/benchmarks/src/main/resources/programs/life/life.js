// Plays the Game of Life on a board whose edges meet.

function filled(size, value) {
    var items = [];
    for (var i = 0; i < size; i++) items.push(value);
    return items;
}

function grid(height, width) {
    var rows = [];
    for (var i = 0; i < height; i++) rows.push(filled(width, 0));
    return rows;
}

var seed = 0;

function random(limit) {
    seed = (seed * 75 + 74) % 65537;
    return seed % limit;
}

function neighbors(board, row, column) {
    var size = board.length;
    var count = 0;
    for (var i = 0; i < 3; i++) {
        for (var j = 0; j < 3; j++) {
            count += board[(row + i + size - 1) % size][(column + j + size - 1) % size];
        }
    }
    return count - board[row][column];
}

function advance(board, following) {
    var alive = 0;
    for (var row = 0; row < board.length; row++) {
        for (var column = 0; column < board.length; column++) {
            var count = neighbors(board, row, column);
            if (count === 3 || (count === 2 && board[row][column] === 1)) {
                following[row][column] = 1;
                alive += 1;
            } else {
                following[row][column] = 0;
            }
        }
    }
    return alive;
}

function work() {
    seed = 9;
    var board = grid(40, 40);
    var spare = grid(40, 40);
    for (var row = 0; row < 40; row++) {
        for (var column = 0; column < 40; column++) {
            if (random(3) === 0) {
                board[row][column] = 1;
            }
        }
    }
    var total = 0;
    for (var generation = 0; generation < 15; generation++) {
        total += advance(board, spare);
        total += advance(spare, board);
    }
    return total;
}
