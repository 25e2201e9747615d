package org.ukihashi.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.spi.RegistryContributor;
import org.eclipse.core.runtime.spi.RegistryStrategy;

/**
 * Runs the command line from a plain class path, which starts much sooner than Equinox does. The start script chooses this when no plug-in of a
 * partner's is installed. The extension points work as they do in Equinox.
 */
public final class DirectStart {
    /** The start script names a file here while Java lists the classes that it loads. They are archived only if that file is made. */
    private static final String SUCCESS_MARK = "ukihashi.successMark";

    private DirectStart() {}

    /** Filled on first use. */
    private static final class Registry {
        private static final IExtensionRegistry OF_PRODUCT = registry();
    }

    public static void main(String[] arguments) throws CoreException {
        RegistryFactory.setDefaultRegistryProvider(() -> Registry.OF_PRODUCT);
        int status = Main.run(arguments, new PrintWriter(System.out, true), new PrintWriter(System.err, true));
        String mark = System.getProperty(SUCCESS_MARK);
        if (mark != null && status == Main.DONE) {
            try {
                Files.createFile(Path.of(mark));
            } catch (IOException full) {
                // The next start tries again.
            }
        }
        System.exit(status);
    }

    private static IExtensionRegistry registry() {
        IExtensionRegistry registry = RegistryFactory.createRegistry(new RegistryStrategy(null, null), null, null);
        for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator)) {
            String bundle = new File(entry).getName().replaceFirst("_.*", "");
            if (bundle.startsWith("org.ukihashi.")) {
                try (var jar = new JarFile(entry, false)) {
                    ZipEntry declarations = jar.getEntry("plugin.xml");
                    if (declarations != null) {
                        registry.addContribution(
                                jar.getInputStream(declarations),
                                new RegistryContributor(bundle, bundle, null, null),
                                false,
                                bundle,
                                null,
                                null);
                    }
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }
        return registry;
    }
}
