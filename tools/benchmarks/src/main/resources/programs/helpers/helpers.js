// Shades a terrain with small helper functions.

function square(x) {
    return x * x;
}

function clamp(x, low, high) {
    if (x < low) {
        return low;
    }
    if (x > high) {
        return high;
    }
    return x;
}

function blend(a, b, t) {
    return a + (b - a) * t;
}

function ease(t) {
    return square(t) * (3.0 - 2.0 * t);
}

function noise(column, row) {
    return (column * 73 + row * 151 + column * row) % 101;
}

function larger(a, b) {
    if (a > b) {
        return a;
    }
    return b;
}

function height(column, row) {
    var hill = 1.0 - (square(column - 200.0) + square(row - 200.0)) / 40000.0;
    return blend(noise(column, row) * 0.5, 100.0, ease(clamp(hill, 0.0, 1.0)));
}

function work() {
    var total = 0.0;
    var roughest = 0;
    for (var row = 0; row < 400; row++) {
        for (var column = 0; column < 400; column++) {
            total += clamp(height(column, row), 10.0, 90.0);
            roughest = larger(roughest, noise(column, row) - noise(column + 1, row));
        }
    }
    return Math.floor(total) + roughest;
}
