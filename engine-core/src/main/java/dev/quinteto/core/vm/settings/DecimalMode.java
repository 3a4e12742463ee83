package dev.quinteto.core.vm.settings;

/** The values of {@code quinteto.decimals}: how scripts compute with a host's {@code BigDecimal}. */
public enum DecimalMode {
    FLOAT,
    EXACT
}
