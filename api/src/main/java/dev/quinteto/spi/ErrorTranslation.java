package dev.quinteto.spi;

import java.io.Serializable;

/**
 * The words that an exception puts round its diagnostic, in a language other than English. Not for hosts.
 *
 * @param messageWithPlace what {@code getMessage()} returns
 * @param callTemplate a line of the rendered stack, in which <code>{0}</code> stands for the call
 */
public record ErrorTranslation(String messageWithPlace, String callTemplate) implements Serializable {}
