package dev.quinteto.benchmarks;

/** What the game tick updates. Its numbers stay below 256, so that WardScript can take part. */
public final class Entity {
    private int x;
    private int health;
    private final int speed;

    Entity(int number) {
        x = number % 200;
        health = number % 101;
        speed = 1 + number % 9;
    }

    public int getX() {
        return x;
    }

    public void setX(int x) {
        this.x = x;
    }

    public int getHealth() {
        return health;
    }

    public void setHealth(int health) {
        this.health = health;
    }

    public int getSpeed() {
        return speed;
    }
}
