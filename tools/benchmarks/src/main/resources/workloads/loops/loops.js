function gcd(a, b) {
    while (b != 0) {
        var rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

function work() {
    var total = 0;
    for (var i = 1; i <= 400; i++) {
        for (var j = 1; j <= 400; j++) {
            total += gcd(i, j);
        }
    }
    return total;
}
