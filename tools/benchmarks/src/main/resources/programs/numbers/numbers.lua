-- Sorts numbers into primes, palindromes and happy numbers.

local function is_prime(n)
    local divisor = 2
    while divisor * divisor <= n do
        if n % divisor == 0 then
            return false
        end
        divisor = divisor + 1
    end
    return true
end

local function mirror(n)
    local mirrored = 0
    while n > 0 do
        mirrored = mirrored * 10 + n % 10
        n = math.floor(n / 10)
    end
    return mirrored
end

local function is_happy(start)
    local n = start
    while n ~= 1 and n ~= 4 do
        local total = 0
        while n > 0 do
            local last = n % 10
            total = total + last * last
            n = math.floor(n / 10)
        end
        n = total
    end
    return n == 1
end

function work()
    local primes = 0
    local palindromes = 0
    local happy = 0
    for n = 2, 14999 do
        if is_prime(n) then
            primes = primes + 1
        end
        if mirror(n) == n then
            palindromes = palindromes + 1
        end
        if is_happy(n) then
            happy = happy + 1
        end
    end
    return primes * 100000 + palindromes * 1000 + happy
end
