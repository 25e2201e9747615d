package org.ukihashi.ui.start;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;
import org.ukihashi.concept.BridgeGenerator;
import org.ukihashi.concept.Concept;
import org.ukihashi.concept.layout.Expansion;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.internal.ModelReader;
import org.ukihashi.model.internal.ModelWriter;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.Wording;
import org.ukihashi.ui.design.ConceptVariables;
import org.ukihashi.ui.design.DesignStarter;

/** Loads the classes that opening a model needs, in the background, so that the first model does not hold up the window for them. */
public final class WarmUp {
    private WarmUp() {}

    /** Generates, writes, reads and expands a small bridge in memory, and loads the editor's classes. */
    public static void start() {
        Job job = Job.createSystem("Prepare the editor", (ICoreRunnable) monitor -> {
            var concept = new Concept(Map.of());
            Bridge bridge = BridgeGenerator.withLayout(concept, "bridge");
            ConceptVariables.addTo(bridge, concept);
            DesignStarter.addTo(bridge);
            String text = new String(new ModelWriter(bridge, path -> path).bytes(), StandardCharsets.UTF_8);
            Expansion.of(ModelReader.read("bridge", text)).findings().forEach(Wording::of);
            Wording.describe(bridge);
            Stream.of(Ui.ID, Ui.ID + ".diagram")
                    .flatMap(name -> Stream.ofNullable(Platform.getBundle(name)))
                    .forEach(WarmUp::load);
        });
        job.setPriority(Job.DECORATE);
        job.schedule();
    }

    private static void load(Bundle bundle) {
        for (String file : bundle.adapt(BundleWiring.class)
                .listResources(
                        "org/ukihashi",
                        "*.class",
                        BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE)) {
            try {
                // Asking for its methods links the class and loads those that they name, and runs none of its code.
                bundle.loadClass(file.replace(".class", "").replace('/', '.')).getDeclaredMethods();
            } catch (ClassNotFoundException e) {
                ILog.get().warn("The installation is damaged: " + file + " cannot be loaded.", e);
            }
        }
    }
}
