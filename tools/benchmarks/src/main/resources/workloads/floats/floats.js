function work() {
    var total = 0;
    for (var row = 0; row < 250; row++) {
        for (var column = 0; column < 250; column++) {
            var cr = column * 3.0 / 250.0 - 2.0;
            var ci = row * 3.0 / 250.0 - 1.5;
            var zr = 0.0;
            var zi = 0.0;
            var n = 0;
            while (n < 100 && zr * zr + zi * zi <= 4.0) {
                var t = zr * zr - zi * zi + cr;
                zi = 2.0 * zr * zi + ci;
                zr = t;
                n++;
            }
            total += n;
        }
    }
    return total;
}
