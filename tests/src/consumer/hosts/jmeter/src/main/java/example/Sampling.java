package example;

import java.nio.file.Files;
import java.nio.file.Path;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptEngineManager;
import org.apache.jmeter.protocol.java.sampler.JSR223Sampler;
import org.apache.jmeter.samplers.SampleResult;
import org.apache.jmeter.threads.JMeterContextService;
import org.apache.jmeter.threads.JMeterVariables;
import org.apache.jmeter.util.JMeterUtils;
import org.slf4j.LoggerFactory;

/** Samples each script until it is hot, prints how its first and its last sample ran, and writes to JMeter's log. */
public final class Sampling {
    public static void main(String[] files) throws Exception {
        JMeterUtils.loadJMeterProperties(Files.writeString(Path.of("jmeter.properties"), "").toString());
        JMeterUtils.initLocale();
        JMeterContextService.getContext().setVariables(new JMeterVariables());
        for (String file : files) {
            ScriptEngineFactory factory = new ScriptEngineManager()
                    .getEngineByExtension(file.substring(file.lastIndexOf('.') + 1))
                    .getFactory();
            String language = factory.getNames().get(0);
            Probe probe = new Probe();
            JMeterUtils.getJMeterProperties().put("probe", probe);
            JSR223Sampler sampler = new JSR223Sampler();
            sampler.setName(language);
            sampler.setScriptLanguage(language);
            sampler.setScript(Files.readString(Path.of(file)).replace("probe.", "props.probe.")
                    + factory.getProgram("score(40)"));
            System.out.print(language + " " + sample(sampler) + " " + probe);
            for (int i = 0; i < Probe.CALLS; i++) {
                sample(sampler);
            }
            System.out.println(", then " + sample(sampler) + " " + probe);
        }
        LoggerFactory.getLogger("jmeter").error("the log works");
    }

    private static String sample(JSR223Sampler sampler) {
        SampleResult result = sampler.sample(null);
        if (!result.isSuccessful()) {
            throw new IllegalStateException(result.getResponseMessage());
        }
        return result.getResponseDataAsString();
    }
}
