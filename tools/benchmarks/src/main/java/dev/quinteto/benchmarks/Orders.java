package dev.quinteto.benchmarks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The input of the {@code rule} program: for each order, the variables that the rule reads. */
final class Orders {
    private static final int COUNT = 5_000;
    private static final List<String> TIERS = List.of("gold", "silver", "basic");

    private Orders() {}

    static List<Map<String, Object>> create() {
        return IntStream.range(0, COUNT).mapToObj(Orders::variables).toList();
    }

    /** The maps are HashMaps, as a JSON parser would give. Their numbers stay below 256 for WardScript. */
    private static Map<String, Object> variables(int number) {
        Map<String, Object> address = new HashMap<>(Map.of("country", number % 4 == 0 ? "ES" : "MX"));
        Map<String, Object> customer =
                new HashMap<>(Map.of("tier", TIERS.get(number % 3), "years", number % 7, "address", address));
        Map<String, Object> shipping =
                new HashMap<>(Map.of("method", number % 5 < 2 ? "pickup" : "courier", "weight", number % 29));
        Map<String, Object> order =
                new HashMap<>(Map.of("total", number * 37 % 250, "items", 1 + number % 11, "shipping", shipping));
        return new HashMap<>(Map.of("customer", customer, "order", order, "limit", 15));
    }
}
