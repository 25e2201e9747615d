package org.ukihashi.ui.results.movie;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Layout;
import org.ukihashi.study.design.StoredCheck;
import org.ukihashi.ui.StoredResult;
import org.ukihashi.ui.results.ResultPane;
import org.ukihashi.ui.results.Worker;
import org.ukihashi.ui.results.scene.Colouring;

/** The list that chooses what the colours in the 3D view mean: nothing, a section force of the case, or a design's utilisations. */
final class ColourChoice {
    private static final String PLAIN = "Plain colours";

    private final Combo list;
    private final SceneCanvas canvas;
    private final Worker worker;
    private final Map<String, Supplier<Colouring>> choices = new LinkedHashMap<>();
    private String chosen = PLAIN;

    ColourChoice(Combo list, SceneCanvas canvas, Consumer<String> failed) {
        this.list = list;
        this.canvas = canvas;
        worker = new Worker(list, failed);
        list.addListener(SWT.Selection, event -> choose(list.getText()));
    }

    /** Offers what suits the bridge in sight, and keeps the choice if it still can. */
    void offer(Layout layout, Optional<CaseResult> result, List<StoredResult> designs) {
        choices.clear();
        choices.put(PLAIN, () -> Colouring.NONE);
        designs.forEach(design -> choices.put(
                utilisation(design.caseName()),
                () -> Colouring.byUtilisation(
                        design.caseName() + (design.isStale() ? " (stale)" : ""),
                        StoredCheck.read(design.folder()),
                        layout)));
        result.ifPresent(shown -> shown.envelopes().stream()
                .filter(envelope -> envelope.unit().startsWith("N"))
                .forEach(envelope -> choices.put(envelope.quantity(), () -> Colouring.byForce(shown, envelope))));
        choose(chosen);
    }

    void chooseDesign(String design) {
        choose(utilisation(design));
    }

    private void choose(String name) {
        chosen = name;
        List<String> names = List.copyOf(choices.keySet());
        ResultPane.offer(list, names, Math.max(0, names.indexOf(name)));
        worker.run(choices.getOrDefault(name, () -> Colouring.NONE), canvas::colour);
    }

    private static String utilisation(String design) {
        return "Utilisation: " + design;
    }
}
