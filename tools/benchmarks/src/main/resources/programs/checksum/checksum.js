// Scrambles a stream of bytes with shifts and sums, and takes its checksum.

var seed = 0;

function random() {
    seed = (seed * 4 + seed + 17) % 256;
    return seed;
}

function multiply(a, b) {
    var product = 0;
    while (b > 0) {
        var half = Math.floor(b / 2);
        if (half * 2 !== b) {
            product = (product + a) % 256;
        }
        a = a * 2 % 256;
        b = half;
    }
    return product;
}

function rotate(value) {
    return value * 8 % 256 + Math.floor(value / 32);
}

function packet(key) {
    var low = 1;
    var high = 0;
    for (var i = 0; i < 201; i++) {
        var scrambled = rotate(multiply(random(), key));
        low = (low + scrambled) % 256;
        high = (high + low) % 256;
    }
    return (high + rotate(low)) % 256;
}

function work() {
    seed = 4;
    var total = 0;
    for (var key = 1; key < 250; key++) {
        total = (rotate(total) + packet(key)) % 256;
    }
    return total;
}
