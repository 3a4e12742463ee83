// Nashorn also takes wrap(...), but then needs some hundred times as long.
function update(entity) {
    entity.x = wrap.applyAsInt(entity.x + entity.speed);
    if (entity.health > 0) entity.health = entity.health - 1; else entity.health = 100;
}
