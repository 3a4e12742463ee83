// Evaluates arithmetic by recursive descent.

var source = '';
var position = 0;

function peek() {
    while (source.charAt(position) === ' ') {
        position += 1;
    }
    return source.charAt(position);
}

function number() {
    var value = 0;
    while (source.charAt(position) >= '0' && source.charAt(position) <= '9') {
        value = value * 10 + Number(source.charAt(position));
        position += 1;
    }
    return value;
}

function factor() {
    if (peek() === '(') {
        position += 1;
        var value = expression();
        position += 1;
        return value;
    }
    return number();
}

function term() {
    var value = factor();
    while (peek() === '*') {
        position += 1;
        value = value * factor() % 10007;
    }
    return value;
}

function expression() {
    var value = term();
    while (peek() === '+' || peek() === '-') {
        var operator = peek();
        position += 1;
        if (operator === '+') {
            value = (value + term()) % 10007;
        } else {
            value = (value + 10007 - term()) % 10007;
        }
    }
    return value;
}

function work() {
    var formulas = [
        '12 + 34 * (5 - 2) * 78;',
        '(1 + 2) * (3 + 4) * (5 + 6) - 789;',
        '((((9 * 8) + 7) * 6) - 5) * 4321 + 1000 * 10;',
        '365 * 24 * 60 - (17 + 4 * (1999 - 1066));'
    ];
    var total = 0;
    for (var i = 0; i < 3000; i++) {
        source = formulas[i % 4];
        position = 0;
        total += expression();
    }
    return total;
}
