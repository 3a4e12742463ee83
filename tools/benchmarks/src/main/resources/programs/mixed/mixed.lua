-- Smooths and sums readings, of which some are whole numbers and some are not.

local function filled(size, value)
    local items = {}
    for i = 1, size do items[i] = value end
    return items
end

local seed = 0

local function random(limit)
    seed = (seed * 75 + 74) % 65537
    return seed % limit
end

local function mean(values)
    local total = 0
    for k = 1, #values do
        local value = values[k]
        total = total + value
    end
    return total / #values
end

local function largest(values)
    local best = values[1]
    for k = 1, #values do
        local value = values[k]
        if value > best then
            best = value
        end
    end
    return best
end

local function smooth(values, limit)
    for i = 1, #values - 1 - 1 do
        if values[i + 1] > limit then
            values[i + 1] = (values[i] + values[i + 2]) / 2
        elseif values[i + 1] < 5 then
            values[i + 1] = 50
        end
    end
end

function work()
    seed = 11
    local readings = filled(2000, 0)
    local total = 0
    for day = 0, 59 do
        for i = 0, 1999 do
            if i % 3 == 0 then
                readings[i + 1] = random(400) * 0.25
            else
                readings[i + 1] = random(100)
            end
        end
        smooth(readings, mean(readings) * 1.5)
        total = total + (mean(readings) + largest(readings))
    end
    return math.floor(total * 1000)
end
