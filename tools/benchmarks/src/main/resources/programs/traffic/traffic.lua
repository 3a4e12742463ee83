-- Simulates the lights and queues of a crossing, with its state in top-level variables.

local phase = 0
local timer = 0
local north = 0
local east = 0
local passed = 0
local seed = 0

local function random()
    seed = (seed * 4 + seed + 17) % 256
    return seed
end

local function arrive()
    if random() < 90 and north < 200 then
        north = north + 1
    end
    if random() > 180 and east < 200 then
        east = east + 1
    end
end

local function depart()
    if phase == 0 and north > 0 then
        north = north - 1
        passed = (passed + 1) % 256
    end
    if phase == 2 and east > 0 then
        east = east - 1
        passed = (passed + 3) % 256
    end
end

local function is_over()
    if phase == 0 then
        return timer > 30 or (north == 0 and east > 3)
    end
    if phase == 2 then
        return timer > 20 or (east == 0 and north > 3)
    end
    return timer > 2
end

local function change()
    timer = timer + 1
    if is_over() then
        timer = 0
        phase = phase + 1
        if phase == 4 then
            phase = 0
        end
    end
end

function work()
    seed = 6
    phase = 0
    timer = 0
    north = 0
    east = 0
    passed = 0
    for hour = 0, 239 do
        for second = 0, 249 do
            arrive()
            depart()
            change()
        end
    end
    return (passed + north + east) % 256
end
