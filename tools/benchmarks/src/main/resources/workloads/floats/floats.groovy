def work() {
    def total = 0
    for (def row = 0; row < 250; row++) {
        for (def column = 0; column < 250; column++) {
            def cr = column * 3d / 250d - 2d
            def ci = row * 3d / 250d - 1.5d
            def zr = 0d
            def zi = 0d
            def n = 0
            while (n < 100 && zr * zr + zi * zi <= 4d) {
                def t = zr * zr - zi * zi + cr
                zi = 2d * zr * zi + ci
                zr = t
                n++
            }
            total += n
        }
    }
    return total
}
