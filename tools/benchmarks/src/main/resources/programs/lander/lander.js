// Simulates landings under a simple autopilot, with gravity, drag and fuel.

function throttle(altitude, speed, caution) {
    var wanted = 1.5 + altitude * caution;
    var power = (speed - wanted) * 0.8;
    if (power < 0.0) {
        return 0.0;
    }
    if (power > 1.0) {
        return 1.0;
    }
    return power;
}

function land(start, caution) {
    var altitude = start;
    var speed = 0.0;
    var fuel = 400.0;
    var ticks = 0;
    while (altitude > 0.0) {
        var thrust = 0.0;
        if (fuel > 0.0) {
            thrust = throttle(altitude, speed, caution) * 9000.0;
            fuel -= thrust / 25000.0;
        }
        var drag = 0.4 * speed * speed / (1.0 + altitude / 1000.0);
        speed += (3.7 - (thrust + drag) / (600.0 + fuel)) * 0.1;
        altitude -= speed * 0.1;
        ticks += 1;
    }
    if (speed > 4.0) {
        return 0;
    }
    return ticks + Math.floor(fuel);
}

function work() {
    var score = 0;
    for (var drop = 1; drop < 21; drop++) {
        for (var pilot = 1; pilot < 21; pilot++) {
            score += land(drop * 100.0, pilot * 0.01);
        }
    }
    return score;
}
