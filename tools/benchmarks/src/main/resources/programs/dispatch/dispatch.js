// A stack machine in one long loop. Its program sums the lengths of Collatz sequences.

function filled(size, value) {
    var items = [];
    for (var i = 0; i < size; i++) items.push(value);
    return items;
}

function execute(code, memory) {
    var stack = filled(16, 0);
    var top = 0;
    var pc = 0;
    var steps = 0;
    var running = true;
    while (running) {
        var op = code[pc];
        var operand = code[pc + 1];
        pc += 2;
        steps += 1;
        switch (op) {
            case 0:
                running = false;
                break;
            case 1:
                stack[top] = operand;
                top += 1;
                break;
            case 2:
                stack[top] = memory[operand];
                top += 1;
                break;
            case 3:
                top -= 1;
                memory[operand] = stack[top];
                break;
            case 4:
                top -= 1;
                stack[top - 1] = stack[top - 1] + stack[top];
                break;
            case 5:
                top -= 1;
                stack[top - 1] = stack[top - 1] - stack[top];
                break;
            case 6:
                top -= 1;
                stack[top - 1] = stack[top - 1] * stack[top];
                break;
            case 7:
                top -= 1;
                stack[top - 1] = Math.floor(stack[top - 1] / stack[top]);
                break;
            case 8:
                top -= 1;
                stack[top - 1] = stack[top - 1] % stack[top];
                break;
            case 9:
                top -= 1;
                if (stack[top - 1] < stack[top]) {
                    stack[top - 1] = 1;
                } else {
                    stack[top - 1] = 0;
                }
                break;
            case 10:
                pc = operand;
                break;
            case 11:
                top -= 1;
                if (stack[top] === 0) {
                    pc = operand;
                }
                break;
            case 12:
                stack[top] = stack[top - 1];
                top += 1;
                break;
            case 13:
                top -= 1;
                break;
            case 14:
                var other = stack[top - 2];
                stack[top - 2] = stack[top - 1];
                stack[top - 1] = other;
                break;
            case 15:
                memory[operand] += 1;
                break;
        }
    }
    return steps;
}

function work() {
    var code = [
        2, 0, 11, 64, 2, 0,
        12, 0, 1, 1, 14, 0, 9, 0, 11, 52,
        15, 1, 12, 0, 1, 2, 8, 0, 11, 36,
        1, 3, 6, 0, 1, 1, 4, 0, 10, 6,
        1, 2, 7, 0, 12, 0, 3, 2, 15, 3, 12, 0, 13, 0, 10, 6,
        13, 0, 2, 0, 1, 1, 5, 0, 3, 0, 10, 0,
        0, 0
    ];
    var memory = [600, 0, 0, 0];
    var steps = execute(code, memory);
    return steps + memory[1];
}
