package dev.quinteto.benchmarks;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The workloads in Java: the yardstick, and the source of the results that all others must give. */
final class PlainJava {
    private record Tree(@Nullable Tree left, @Nullable Tree right) {}

    private PlainJava() {}

    static int fib(int n) {
        return n < 2 ? n : fib(n - 1) + fib(n - 2);
    }

    static int sumOfDivisors() {
        int total = 0;
        for (int i = 1; i <= 400; i++) {
            for (int j = 1; j <= 400; j++) {
                total += gcd(i, j);
            }
        }
        return total;
    }

    private static int gcd(int a, int b) {
        while (b != 0) {
            int rest = a % b;
            a = b;
            b = rest;
        }
        return a;
    }

    static int mandelbrot() {
        int total = 0;
        for (int row = 0; row < 250; row++) {
            for (int column = 0; column < 250; column++) {
                double cr = column * 3.0 / 250.0 - 2.0;
                double ci = row * 3.0 / 250.0 - 1.5;
                double zr = 0;
                double zi = 0;
                int n = 0;
                while (n < 100 && zr * zr + zi * zi <= 4.0) {
                    double t = zr * zr - zi * zi + cr;
                    zi = 2.0 * zr * zi + ci;
                    zr = t;
                    n++;
                }
                total += n;
            }
        }
        return total;
    }

    static int sieve(int size) {
        boolean[] composite = new boolean[size];
        int primes = 0;
        for (int i = 2; i < size; i++) {
            if (!composite[i]) {
                primes++;
                for (int j = i + i; j < size; j += i) {
                    composite[j] = true;
                }
            }
        }
        return primes;
    }

    static int countTree(int depth) {
        return count(build(depth));
    }

    private static Tree build(int depth) {
        return depth == 0 ? new Tree(null, null) : new Tree(build(depth - 1), build(depth - 1));
    }

    private static int count(@Nullable Tree tree) {
        return tree == null ? 0 : 1 + count(tree.left()) + count(tree.right());
    }

    static String plan() {
        StringBuilder plan = new StringBuilder();
        for (int row = 0; row < 250; row++) {
            for (int column = 0; column < 200; column++) {
                plan.append(column < row ? "wall" : "floor").append(" ");
            }
            plan.append("\n");
        }
        return plan.toString();
    }

    static int wrap(int x) {
        return x % 200;
    }

    static void update(Entity entity, IntUnaryOperator wrap) {
        entity.setX(wrap.applyAsInt(entity.getX() + entity.getSpeed()));
        entity.setHealth(entity.getHealth() > 0 ? entity.getHealth() - 1 : 100);
    }
}
