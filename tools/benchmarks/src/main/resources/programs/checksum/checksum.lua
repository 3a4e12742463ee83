-- Scrambles a stream of bytes with shifts and sums, and takes its checksum.

local seed = 0

local function random()
    seed = (seed * 4 + seed + 17) % 256
    return seed
end

local function multiply(a, b)
    local product = 0
    while b > 0 do
        local half = math.floor(b / 2)
        if half * 2 ~= b then
            product = (product + a) % 256
        end
        a = a * 2 % 256
        b = half
    end
    return product
end

local function rotate(value)
    return value * 8 % 256 + math.floor(value / 32)
end

local function packet(key)
    local low = 1
    local high = 0
    for i = 0, 200 do
        local scrambled = rotate(multiply(random(), key))
        low = (low + scrambled) % 256
        high = (high + low) % 256
    end
    return (high + rotate(low)) % 256
end

function work()
    seed = 4
    local total = 0
    for key = 1, 249 do
        total = (rotate(total) + packet(key)) % 256
    end
    return total
end
