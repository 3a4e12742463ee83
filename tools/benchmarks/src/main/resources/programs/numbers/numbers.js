// Sorts numbers into primes, palindromes and happy numbers.

function is_prime(n) {
    var divisor = 2;
    while (divisor * divisor <= n) {
        if (n % divisor === 0) {
            return false;
        }
        divisor += 1;
    }
    return true;
}

function mirror(n) {
    var mirrored = 0;
    while (n > 0) {
        mirrored = mirrored * 10 + n % 10;
        n = Math.floor(n / 10);
    }
    return mirrored;
}

function is_happy(start) {
    var n = start;
    while (n !== 1 && n !== 4) {
        var total = 0;
        while (n > 0) {
            var last = n % 10;
            total += last * last;
            n = Math.floor(n / 10);
        }
        n = total;
    }
    return n === 1;
}

function work() {
    var primes = 0;
    var palindromes = 0;
    var happy = 0;
    for (var n = 2; n < 15000; n++) {
        if (is_prime(n)) {
            primes += 1;
        }
        if (mirror(n) === n) {
            palindromes += 1;
        }
        if (is_happy(n)) {
            happy += 1;
        }
    }
    return primes * 100000 + palindromes * 1000 + happy;
}
