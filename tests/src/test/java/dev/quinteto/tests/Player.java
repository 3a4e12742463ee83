package dev.quinteto.tests;

import dev.quinteto.Export;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** A host's object, with a member of each kind. */
public final class Player {
    public record Position(int x, int y) {}

    public long gold = 5;
    private int health = 10;
    private double speed = 1.5;
    private DayOfWeek restDay = DayOfWeek.SUNDAY;

    @Export
    public int getHealth() {
        return health;
    }

    public void setHealth(int health) {
        this.health = health;
    }

    public double getSpeed() {
        return speed;
    }

    public void setSpeed(double speed) {
        this.speed = speed;
    }

    public DayOfWeek getRestDay() {
        return restDay;
    }

    public void setRestDay(DayOfWeek restDay) {
        this.restDay = restDay;
    }

    public String getName() {
        return "Ana";
    }

    @Export
    public Position getPosition() {
        return new Position(3, 4);
    }

    public int heal(byte amount) {
        health += amount;
        return health;
    }

    public String say(long number) {
        return "number " + number;
    }

    public String say(String text) {
        return "text " + text;
    }

    public String say(String text, Object... rest) {
        return text + " and " + rest.length + " more";
    }

    public String mix(long first, Object second) {
        return "first";
    }

    public String mix(Object first, long second) {
        return "second";
    }

    public int code(char letter) {
        return letter;
    }

    public int sum(int a, int b, int c, int d) {
        return a + b + c + d;
    }

    public int total(int[] values) {
        return Arrays.stream(values).sum();
    }

    public int twice(IntUnaryOperator step, int start) {
        return step.applyAsInt(step.applyAsInt(start));
    }

    @Override
    public String toString() {
        return "Ana the player";
    }
}
