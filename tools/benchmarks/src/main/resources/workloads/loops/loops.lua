local function gcd(a, b)
    while b ~= 0 do
        local rest = a % b
        a = b
        b = rest
    end
    return a
end

function work()
    local total = 0
    for i = 1, 400 do
        for j = 1, 400 do
            total = total + gcd(i, j)
        end
    end
    return total
end
