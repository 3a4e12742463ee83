function update(entity) {
    entity.x = wrap(entity.x + entity.speed);
    if (entity.health > 0) entity.health = entity.health - 1; else entity.health = 100;
}
