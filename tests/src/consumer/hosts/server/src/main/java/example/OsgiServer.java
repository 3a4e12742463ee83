package example;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.osgi.launch.Equinox;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;

/** Starts the bundles that the property {@code bundles} lists, and runs the first as the plugin. */
public final class OsgiServer {
    public static void main(String[] files) throws Exception {
        Framework framework = new Equinox(Map.of(Constants.FRAMEWORK_STORAGE, "equinox"));
        framework.start();
        try {
            List<Bundle> bundles = new ArrayList<>();
            for (String jar : System.getProperty("bundles").split(File.pathSeparator)) {
                bundles.add(framework.getBundleContext().installBundle(Path.of(jar).toUri().toString()));
            }
            for (Bundle bundle : bundles) {
                bundle.start();
            }
            bundles.get(0).loadClass("example.Plugin").getMethod("main", String[].class).invoke(null, (Object) files);
        } finally {
            framework.stop();
            framework.waitForStop(0);
        }
    }
}
