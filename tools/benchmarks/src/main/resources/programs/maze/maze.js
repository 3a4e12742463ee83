// Finds the distances in random mazes by breadth-first search.

function filled(size, value) {
    var items = [];
    for (var i = 0; i < size; i++) items.push(value);
    return items;
}

var seed = 0;

function random(limit) {
    seed = (seed * 75 + 74) % 65537;
    return seed % limit;
}

function explore(walls, size, start) {
    var across = [1, 0, -1, 0];
    var down = [0, 1, 0, -1];
    var distance = filled(size * size, 0);
    var queue = filled(size * size, 0);
    queue[0] = start;
    distance[start] = 1;
    var head = 0;
    var tail = 1;
    var total = 0;
    while (head < tail) {
        var cell = queue[head];
        head += 1;
        total += distance[cell];
        for (var way = 0; way < 4; way++) {
            var column = cell % size + across[way];
            var row = Math.floor(cell / size) + down[way];
            if (column >= 0 && column < size && row >= 0 && row < size) {
                var neighbor = row * size + column;
                if (!walls[neighbor] && distance[neighbor] === 0) {
                    distance[neighbor] = distance[cell] + 1;
                    queue[tail] = neighbor;
                    tail += 1;
                }
            }
        }
    }
    return total;
}

function work() {
    seed = 5;
    var size = 60;
    var walls = filled(size * size, false);
    var total = 0;
    for (var maze = 0; maze < 20; maze++) {
        for (var cell = 0; cell < size * size; cell++) {
            walls[cell] = random(100) < 25;
        }
        total += explore(walls, size, 30 * size + 30);
    }
    return total;
}
