function work()
    local size = 1000000
    local composite = {}
    for i = 1, size do composite[i] = false end
    local primes = 0
    for i = 2, size - 1 do
        if not composite[i] then
            primes = primes + 1
            for j = i + i, size - 1, i do composite[j] = true end
        end
    end
    return primes
end
