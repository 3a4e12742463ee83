-- Evaluates arithmetic by recursive descent.

local source = ''
local position = 1

local function peek()
    while source:sub(position, position) == ' ' do
        position = position + 1
    end
    return source:sub(position, position)
end

local function number()
    local value = 0
    while source:sub(position, position) >= '0' and source:sub(position, position) <= '9' do
        value = value * 10 + tonumber(source:sub(position, position))
        position = position + 1
    end
    return value
end

local expression

local function factor()
    if peek() == '(' then
        position = position + 1
        local value = expression()
        position = position + 1
        return value
    end
    return number()
end

local function term()
    local value = factor()
    while peek() == '*' do
        position = position + 1
        value = value * factor() % 10007
    end
    return value
end

function expression()
    local value = term()
    while peek() == '+' or peek() == '-' do
        local operator = peek()
        position = position + 1
        if operator == '+' then
            value = (value + term()) % 10007
        else
            value = (value + 10007 - term()) % 10007
        end
    end
    return value
end

function work()
    local formulas = {
        '12 + 34 * (5 - 2) * 78;',
        '(1 + 2) * (3 + 4) * (5 + 6) - 789;',
        '((((9 * 8) + 7) * 6) - 5) * 4321 + 1000 * 10;',
        '365 * 24 * 60 - (17 + 4 * (1999 - 1066));'
    }
    local total = 0
    for i = 0, 2999 do
        source = formulas[i % 4 + 1]
        position = 1
        total = total + expression()
    end
    return total
end
