-- Plays rounds of a battle over the host's list of units.

local function distance(a, b)
    if a > b then
        return a - b
    end
    return b - a
end

local function fight(turn)
    local score = 0
    for k = 0, units:size() - 1 do
        local unit = units:get(k)
        unit:setHealth(100)
        local reach = distance(unit:getX(), turn)
        if unit:getKind() == 'orc' then
            unit:hurt(unit:getSpeed() + 2)
        end
        if unit:getKind() == 'troll' then
            unit:hurt('fire')
        end
        if reach < 20 and unit:getArmor() < 4 then
            unit:hurt(reach, 2)
        end
        if unit:getHealth() < 80 then
            unit:setGoal(unit:getX() + unit:getSpeed())
        else
            unit:setGoal(turn)
        end
        score = (score + unit:getHealth() + unit:getGoal()) % 256
    end
    return score
end

function work()
    local total = 0
    for turn = 0, 99 do
        total = (total + fight(turn)) % 256
    end
    return total
end
