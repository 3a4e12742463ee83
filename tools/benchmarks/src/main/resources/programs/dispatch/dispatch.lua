-- A stack machine in one long loop. Its program sums the lengths of Collatz sequences.

local function filled(size, value)
    local items = {}
    for i = 1, size do items[i] = value end
    return items
end

local function execute(code, memory)
    local stack = filled(16, 0)
    local top = 0
    local pc = 0
    local steps = 0
    local running = true
    while running do
        local op = code[pc + 1]
        local operand = code[pc + 2]
        pc = pc + 2
        steps = steps + 1
        if op == 0 then
            running = false
        elseif op == 1 then
            stack[top + 1] = operand
            top = top + 1
        elseif op == 2 then
            stack[top + 1] = memory[operand + 1]
            top = top + 1
        elseif op == 3 then
            top = top - 1
            memory[operand + 1] = stack[top + 1]
        elseif op == 4 then
            top = top - 1
            stack[top] = stack[top] + stack[top + 1]
        elseif op == 5 then
            top = top - 1
            stack[top] = stack[top] - stack[top + 1]
        elseif op == 6 then
            top = top - 1
            stack[top] = stack[top] * stack[top + 1]
        elseif op == 7 then
            top = top - 1
            stack[top] = math.floor(stack[top] / stack[top + 1])
        elseif op == 8 then
            top = top - 1
            stack[top] = stack[top] % stack[top + 1]
        elseif op == 9 then
            top = top - 1
            if stack[top] < stack[top + 1] then
                stack[top] = 1
            else
                stack[top] = 0
            end
        elseif op == 10 then
            pc = operand
        elseif op == 11 then
            top = top - 1
            if stack[top + 1] == 0 then
                pc = operand
            end
        elseif op == 12 then
            stack[top + 1] = stack[top]
            top = top + 1
        elseif op == 13 then
            top = top - 1
        elseif op == 14 then
            local other = stack[top - 1]
            stack[top - 1] = stack[top]
            stack[top] = other
        elseif op == 15 then
            memory[operand + 1] = memory[operand + 1] + 1
        end
    end
    return steps
end

function work()
    local code = {
        2, 0, 11, 64, 2, 0,
        12, 0, 1, 1, 14, 0, 9, 0, 11, 52,
        15, 1, 12, 0, 1, 2, 8, 0, 11, 36,
        1, 3, 6, 0, 1, 1, 4, 0, 10, 6,
        1, 2, 7, 0, 12, 0, 3, 2, 15, 3, 12, 0, 13, 0, 10, 6,
        13, 0, 2, 0, 1, 1, 5, 0, 3, 0, 10, 0,
        0, 0
    }
    local memory = {600, 0, 0, 0}
    local steps = execute(code, memory)
    return steps + memory[2]
end
