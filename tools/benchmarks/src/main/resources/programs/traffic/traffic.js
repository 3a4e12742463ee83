// Simulates the lights and queues of a crossing, with its state in top-level variables.

var phase = 0;
var timer = 0;
var north = 0;
var east = 0;
var passed = 0;
var seed = 0;

function random() {
    seed = (seed * 4 + seed + 17) % 256;
    return seed;
}

function arrive() {
    if (random() < 90 && north < 200) {
        north += 1;
    }
    if (random() > 180 && east < 200) {
        east += 1;
    }
}

function depart() {
    if (phase === 0 && north > 0) {
        north -= 1;
        passed = (passed + 1) % 256;
    }
    if (phase === 2 && east > 0) {
        east -= 1;
        passed = (passed + 3) % 256;
    }
}

function is_over() {
    if (phase === 0) {
        return timer > 30 || (north === 0 && east > 3);
    }
    if (phase === 2) {
        return timer > 20 || (east === 0 && north > 3);
    }
    return timer > 2;
}

function change() {
    timer += 1;
    if (is_over()) {
        timer = 0;
        phase += 1;
        if (phase === 4) {
            phase = 0;
        }
    }
}

function work() {
    seed = 6;
    phase = 0;
    timer = 0;
    north = 0;
    east = 0;
    passed = 0;
    for (var hour = 0; hour < 240; hour++) {
        for (var second = 0; second < 250; second++) {
            arrive();
            depart();
            change();
        }
    }
    return (passed + north + east) % 256;
}
