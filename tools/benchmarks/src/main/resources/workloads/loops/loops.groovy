def gcd(a, b) {
    while (b != 0) {
        def rest = a % b
        a = b
        b = rest
    }
    return a
}

def work() {
    def total = 0
    for (def i = 1; i <= 400; i++) {
        for (def j = 1; j <= 400; j++) {
            total += gcd(i, j)
        }
    }
    return total
}
