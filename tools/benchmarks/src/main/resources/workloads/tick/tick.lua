function update(entity)
    entity:setX(wrap(entity:getX() + entity:getSpeed()))
    if entity:getHealth() > 0 then entity:setHealth(entity:getHealth() - 1) else entity:setHealth(100) end
end
