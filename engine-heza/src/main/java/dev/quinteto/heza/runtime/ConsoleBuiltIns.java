package dev.quinteto.heza.runtime;

import dev.quinteto.core.ir.Op;
import dev.quinteto.core.text.Text;
import dev.quinteto.core.value.Nil;
import dev.quinteto.core.vm.run.Run;
import java.time.LocalDateTime;
import java.util.Locale;

/** {@code CLS} and the built-ins that go through the host's console and clock. */
public final class ConsoleBuiltIns {
    private static final int NOON = 12;

    private ConsoleBuiltIns() {}

    @Op
    public static void clear(Run run) {
        run.devices().clearScreen();
    }

    @Op
    public static Object sleep(Run run, double seconds) {
        if (seconds < 0 || !Double.isFinite(seconds)) {
            throw NumberBuiltIns.outOfRange("expected a finite time of 0 or more for 'Wait', but found {0}", seconds);
        }
        run.devices().sleep(seconds);
        return Nil.VALUE;
    }

    @Op
    public static Object awaitKey(Run run) {
        run.devices().awaitKey();
        return Nil.VALUE;
    }

    @Op
    public static boolean isPressed(Run run, Text key) {
        return run.devices().isPressed(key.toString(run));
    }

    /** Gives "Mon 03-Feb-2025". */
    @Op
    public static Text date(Run run) {
        LocalDateTime now = run.devices().now();
        return Text.of(
                run,
                abbreviate(now.getDayOfWeek().name()) + " " + twoDigits(now.getDayOfMonth()) + "-"
                        + abbreviate(now.getMonth().name()) + "-" + now.getYear());
    }

    /** Gives "17:04:09 PM": Heza's clock has 24 hours and yet says which half of the day it is. */
    @Op
    public static Text time(Run run) {
        LocalDateTime now = run.devices().now();
        return Text.of(
                run,
                twoDigits(now.getHour()) + ":" + twoDigits(now.getMinute()) + ":" + twoDigits(now.getSecond())
                        + (now.getHour() < NOON ? " AM" : " PM"));
    }

    private static String abbreviate(String englishName) {
        return englishName.charAt(0) + englishName.substring(1, 3).toLowerCase(Locale.ROOT);
    }

    private static String twoDigits(int number) {
        return (number < 10 ? "0" : "") + number;
    }

    /** A host without a voice speaks by printing, unless the text has just been shown. */
    @Op
    public static Object talk(Run run, Text text, boolean show) {
        String phrase = text.toString(run);
        if (show) {
            run.output().print(phrase + "\n");
        }
        if (!run.devices().speak(phrase) && !show) {
            run.output().print(phrase + "\n");
        }
        return Nil.VALUE;
    }

    /** A host without a microphone hears the next line of input. */
    @Op
    public static Text listen(Run run, boolean notify) {
        if (notify) {
            run.output().print("Escuchando...\n");
        }
        String heard = run.devices().listen();
        return Text.of(run, heard != null ? heard : Inputs.line(run, BuiltIn.EAR.spelling));
    }
}
