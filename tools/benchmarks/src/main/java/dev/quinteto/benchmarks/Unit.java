package dev.quinteto.benchmarks;

import java.util.List;

/** The bean of the {@code beans} program. Its numbers stay below 256, so that WardScript can take part. */
public final class Unit {
    private static final List<String> KINDS = List.of("orc", "elf", "troll", "goblin");

    private final String kind;
    private final int x;
    private final int speed;
    private final int armor;
    private int health = 100;
    private int goal;

    Unit(int number) {
        kind = KINDS.get(number % KINDS.size());
        x = number * 7 % 100;
        speed = 1 + number % 5;
        armor = number % 7;
    }

    public String getKind() {
        return kind;
    }

    public int getX() {
        return x;
    }

    public int getSpeed() {
        return speed;
    }

    public int getArmor() {
        return armor;
    }

    public int getHealth() {
        return health;
    }

    public void setHealth(int health) {
        this.health = health;
    }

    public int getGoal() {
        return goal;
    }

    public void setGoal(int goal) {
        this.goal = goal;
    }

    public void hurt(int damage) {
        health -= damage;
    }

    public void hurt(String spell) {
        health -= spell.length();
    }

    public void hurt(int damage, int times) {
        health -= damage * times;
    }
}
