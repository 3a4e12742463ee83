-- Simulates landings under a simple autopilot, with gravity, drag and fuel.

local function throttle(altitude, speed, caution)
    local wanted = 1.5 + altitude * caution
    local power = (speed - wanted) * 0.8
    if power < 0.0 then
        return 0.0
    end
    if power > 1.0 then
        return 1.0
    end
    return power
end

local function land(start, caution)
    local altitude = start
    local speed = 0.0
    local fuel = 400.0
    local ticks = 0
    while altitude > 0.0 do
        local thrust = 0.0
        if fuel > 0.0 then
            thrust = throttle(altitude, speed, caution) * 9000.0
            fuel = fuel - thrust / 25000.0
        end
        local drag = 0.4 * speed * speed / (1.0 + altitude / 1000.0)
        speed = speed + (3.7 - (thrust + drag) / (600.0 + fuel)) * 0.1
        altitude = altitude - speed * 0.1
        ticks = ticks + 1
    end
    if speed > 4.0 then
        return 0
    end
    return ticks + math.floor(fuel)
end

function work()
    local score = 0
    for drop = 1, 20 do
        for pilot = 1, 20 do
            score = score + land(drop * 100.0, pilot * 0.01)
        end
    end
    return score
end
