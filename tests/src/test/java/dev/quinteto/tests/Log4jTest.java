package dev.quinteto.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.core.LoggerContext;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Log4j 2's {@code ScriptFilter}, which needs a {@code Boolean}. The build allows these three languages in it. */
class Log4jTest {
    @ParameterizedTest
    @EnumSource(names = {"HEZA", "ENDERLANG", "DEVANIX"})
    void aScriptFiltersEvents(Dialect dialect, @TempDir Path folder) throws IOException {
        Path log = folder.resolve("app.log");
        Path configuration = Files.writeString(folder.resolve("log4j2.xml"), """
            <Configuration shutdownHook="disable">
              <Appenders>
                <File name="file" fileName="%s">
                  <PatternLayout pattern="%%p %%m;"/>
                  <ScriptFilter onMatch="ACCEPT" onMismatch="DENY">
                    <Script name="rule" language="%s">logEvent.message.formattedMessage == "keep"</Script>
                  </ScriptFilter>
                </File>
              </Appenders>
              <Loggers><Root level="info"><AppenderRef ref="file"/></Root></Loggers>
            </Configuration>
            """.formatted(log, dialect.language()));
        try (LoggerContext context = new LoggerContext("test", null, configuration.toUri())) {
            context.start();
            Logger logger = context.getLogger("game");
            logger.info("keep");
            logger.error("drop");
            logger.warn("ke{}", "ep");
        }
        assertEquals("INFO keep;WARN keep;", Files.readString(log));
    }
}
