package dev.quinteto.tests;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/** A host object whose members declare the types of their elements. */
public final class Shop {
    public final List<Short> sizes = new ArrayList<>();
    public final List<BigDecimal> prices = new ArrayList<>();
    public final Map<DayOfWeek, Boolean> open = new EnumMap<>(DayOfWeek.class);
    public final Map<String, List<Integer>> orders = new HashMap<>(Map.of("ana", new ArrayList<>()));
    public final AtomicReference<Integer> visitors = new AtomicReference<>(0);
    public final Receipt receipt = new Receipt("total 5");
    public final List<Object> received = new ArrayList<>();
    public List<Integer> ratings = List.of();
    public Object anything = true;

    private final Map<String, Integer> stock = new LinkedHashMap<>(Map.of("apples", 3));

    /** Text with members of its own. */
    public record Receipt(String text) implements CharSequence {
        public int lines() {
            return 1;
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public char charAt(int index) {
            return text.charAt(index);
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }

    public Map<String, Integer> getStock() {
        return stock;
    }

    public void post(Receipt posted) {
        received.add(posted);
    }

    public void show(String text) {
        received.add(text);
    }

    public void show(Object any) {
        received.add(List.of(any));
    }

    public void send(byte[] bytes) {
        received.add(bytes);
    }

    public void withCounts(Consumer<List<Integer>> filler) {
        List<Integer> counts = new ArrayList<>();
        filler.accept(counts);
        received.add(counts);
    }
}
