def work() {
    def size = 1000000
    def composite = new boolean[size]
    def primes = 0
    for (def i = 2; i < size; i++) {
        if (!composite[i]) {
            primes++
            for (def j = i + i; j < size; j += i) {
                composite[j] = true
            }
        }
    }
    return primes
}
