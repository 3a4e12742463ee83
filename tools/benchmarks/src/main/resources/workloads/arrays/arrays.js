function work() {
    var size = 1000000;
    var composite = new Uint8Array(size);
    var primes = 0;
    for (var i = 2; i < size; i++) {
        if (!composite[i]) {
            primes++;
            for (var j = i + i; j < size; j += i) {
                composite[j] = 1;
            }
        }
    }
    return primes;
}
