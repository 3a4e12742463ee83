package example;

import org.objectweb.asm.ClassWriter;
import org.slf4j.LoggerFactory;

/** Runs the plugin, and then shows that its own ASM and its own log still serve it. */
public final class Server {
    public static void main(String[] files) throws Exception {
        Plugin.main(files);
        LoggerFactory.getLogger("server").info("ASM {}", ClassWriter.class.getPackage().getImplementationVersion());
    }
}
