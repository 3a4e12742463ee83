-- Shades a terrain with small helper functions.

local function square(x)
    return x * x
end

local function clamp(x, low, high)
    if x < low then
        return low
    end
    if x > high then
        return high
    end
    return x
end

local function blend(a, b, t)
    return a + (b - a) * t
end

local function ease(t)
    return square(t) * (3.0 - 2.0 * t)
end

local function noise(column, row)
    return (column * 73 + row * 151 + column * row) % 101
end

local function larger(a, b)
    if a > b then
        return a
    end
    return b
end

local function height(column, row)
    local hill = 1.0 - (square(column - 200.0) + square(row - 200.0)) / 40000.0
    return blend(noise(column, row) * 0.5, 100.0, ease(clamp(hill, 0.0, 1.0)))
end

function work()
    local total = 0.0
    local roughest = 0
    for row = 0, 399 do
        for column = 0, 399 do
            total = total + clamp(height(column, row), 10.0, 90.0)
            roughest = larger(roughest, noise(column, row) - noise(column + 1, row))
        end
    end
    return math.floor(total) + roughest
end
