// Plays rounds of a battle over the host's list of units.

function distance(a, b) {
    if (a > b) {
        return a - b;
    }
    return b - a;
}

function fight(turn) {
    var score = 0;
    for (var k = 0; k < units.size(); k++) {
        var unit = units.get(k);
        unit.health = 100;
        var reach = distance(unit.x, turn);
        if (unit.kind === 'orc') {
            unit.hurt(unit.speed + 2);
        }
        if (unit.kind === 'troll') {
            unit.hurt('fire');
        }
        if (reach < 20 && unit.armor < 4) {
            unit.hurt(reach, 2);
        }
        if (unit.health < 80) {
            unit.goal = unit.x + unit.speed;
        } else {
            unit.goal = turn;
        }
        score = (score + unit.health + unit.goal) % 256;
    }
    return score;
}

function work() {
    var total = 0;
    for (var turn = 0; turn < 100; turn++) {
        total = (total + fight(turn)) % 256;
    }
    return total;
}
