package org.ukihashi.analysis.result;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.util.List;
import java.util.Map;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * What a result was computed from, so that a stale one can be told.
 *
 * @param version the version of Ukihashi
 * @param title the model's name
 * @param description the model's description
 * @param modelFile the model file's name
 * @param modelChecksum SHA-256 of the parts of the model that the case uses, with the chosen values of its variables and before any other override
 * @param overrides the command-line options that changed the case, or an empty text
 * @param inputs SHA-256 of each file that was read, by its path from the model's folder
 * @param design the variant, and the values of the variables
 * @param values the values that a case used; empty for a study, and for a result of version 0.1.0
 */
public record Provenance(
        String version,
        String title,
        String description,
        String modelFile,
        String modelChecksum,
        String overrides,
        Map<String, String> inputs,
        Design design,
        List<ModelValue> values) {
    /** That of a model without variables. */
    public Provenance(
            String version,
            String title,
            String description,
            String modelFile,
            String modelChecksum,
            String overrides,
            Map<String, String> inputs) {
        this(version, title, description, modelFile, modelChecksum, overrides, inputs, Design.PLAIN, List.of());
    }

    /** The same with the values that the case used. */
    public Provenance withValues(List<ModelValue> used) {
        return new Provenance(version, title, description, modelFile, modelChecksum, overrides, inputs, design, used);
    }

    /** The version of Ukihashi that is running: major.minor.micro, and the build's qualifier. */
    public static String currentVersion() {
        Bundle bundle = FrameworkUtil.getBundle(Provenance.class);
        return bundle == null ? OutsideEquinox.VERSION : bundle.getVersion().toString();
    }

    /** The version in the manifest of this class's jar. */
    private static final class OutsideEquinox {
        private static final String VERSION = read();

        private static String read() {
            URL self = Provenance.class.getResource("Provenance.class");
            try {
                return self != null && self.openConnection() instanceof JarURLConnection jar
                        ? String.valueOf(jar.getMainAttributes().getValue("Bundle-Version"))
                        : "development";
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
