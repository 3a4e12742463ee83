// Smooths and sums readings, of which some are whole numbers and some are not.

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

function mean(values) {
    var total = 0;
    for (var k = 0; k < values.length; k++) {
        var value = values[k];
        total += value;
    }
    return total / values.length;
}

function largest(values) {
    var best = values[0];
    for (var k = 0; k < values.length; k++) {
        var value = values[k];
        if (value > best) {
            best = value;
        }
    }
    return best;
}

function smooth(values, limit) {
    for (var i = 1; i < values.length - 1; i++) {
        if (values[i] > limit) {
            values[i] = (values[i - 1] + values[i + 1]) / 2;
        } else if (values[i] < 5) {
            values[i] = 50;
        }
    }
}

function work() {
    seed = 11;
    var readings = filled(2000, 0);
    var total = 0;
    for (var day = 0; day < 60; day++) {
        for (var i = 0; i < 2000; i++) {
            if (i % 3 === 0) {
                readings[i] = random(400) * 0.25;
            } else {
                readings[i] = random(100);
            }
        }
        smooth(readings, mean(readings) * 1.5);
        total += mean(readings) + largest(readings);
    }
    return Math.floor(total * 1000);
}
