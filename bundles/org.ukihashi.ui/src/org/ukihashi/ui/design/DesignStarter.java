package org.ukihashi.ui.design;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IWorkbenchPage;
import org.ukihashi.concept.layout.Elements;
import org.ukihashi.concept.layout.Numbering;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgeLayout;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.Case;
import org.ukihashi.model.DesignBasis;
import org.ukihashi.model.DesignCombination;
import org.ukihashi.model.Environment;
import org.ukihashi.model.Named;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.edit.Values;
import org.ukihashi.ui.editor.ModelEditor;

/** Adds a design basis with ordinary factors, and the cases that it needs, for its user to adjust. */
public final class DesignStarter {
    private static final String TITLE = "Add a Design Basis";

    private final Bridge bridge;
    private final Case sea;

    private DesignStarter(Bridge bridge) {
        this.bridge = bridge;
        if (bridge.getLayout() == null) {
            throw new InputException(
                    "A design basis can be made only for a bridge that has a layout. For any other, select Design on the Studies page,"
                            + " add one, and fill it in as the manual's page Design describes.");
        }
        sea = bridge.getCases().stream()
                .filter(each -> each.getAnalysis() == Analysis.SPECTRAL
                        && each.getEnvironment() != null
                        && !each.getEnvironment().getWaves().isEmpty())
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "A design basis starts from a storm. Add a spectral case whose environment has waves."));
    }

    /** Asks whether to add a basis, and shows the one that it adds. It is one step of the undo stack. */
    public static void offer(ModelDocument document, IWorkbenchPage page) {
        document.requireIntact();
        var starter = new DesignStarter(document.bridge());
        if (Ui.ask(
                        TITLE,
                        "Add a design basis with ordinary factors for traffic and the storm of case '"
                                + starter.sea.getName()
                                + "'?\n\nIt follows no design code. Read it on the Studies page, and then choose Design.",
                        "Add It")
                .isPresent()) {
            document.change(TITLE, starter::add);
            List<DesignBasis> all = document.bridge().getDesigns();
            DesignBasis added = all.get(all.size() - 1);
            document.select(List.of(added));
            if (page.getActiveEditor() instanceof ModelEditor editor && editor.document() == document) {
                editor.revealForm(added);
            }
        }
    }

    /** Adds a basis to a model that has a layout and a spectral case with waves, or throws an {@link InputException}. */
    public static void addTo(Bridge bridge) {
        new DesignStarter(bridge).add();
    }

    private void add() {
        if (bridge.getPermanent() == null) {
            Elements.add(bridge, "permanent", "ballast", "level");
        }
        EObject driving = addCase("traffic", "traffic", Optional.of(lanes()));
        EObject rest = addCase("at rest", "static", Optional.empty());
        EObject basis = named(
                "design",
                "design",
                "permanentCase",
                rest,
                "yieldStrength",
                420e6,
                "description",
                "A template with ordinary factors and loads. Replace them with those of your project.");
        EObject traffic = Elements.add(basis, "designLoad", "name", "traffic", "loadCase", driving);
        EObject storm = Elements.add(basis, "designLoad", "name", "storm", "loadCase", sea);
        Object[] ultimate = {
            "limitState", "ULS", "permanent", 1.2, "materialFactor", 1.1, "lineFactor", 1.2, "anchorFactor", 1.3
        };
        combine(basis, "Storm", storm, 1.6, ultimate);
        combine(basis, "Traffic", traffic, 1.35, ultimate);
        combine(
                basis,
                "Traffic in use",
                traffic,
                0.7,
                "limitState",
                "SLS",
                "deflection",
                1.5,
                "rotation",
                1,
                "freeboard",
                1);
    }

    /** Two lanes over the whole girder. */
    private EObject lanes() {
        BridgeLayout layout = bridge.getLayout();
        String spans = layout.getSpans().stream()
                .map(group -> Values.text(group, BridgePackage.Literals.SPAN_GROUP__COUNT))
                .collect(Collectors.joining(" + "));
        String beams = Numbering.GIRDER + "-(" + (Numbering.GIRDER - 1) + " + " + layout.getBeamsPerSpan() + " * ("
                + spans + "))";
        EObject traffic = named("environment", "traffic");
        for (EObject lane : List.of(
                Elements.add(
                        traffic,
                        "lane",
                        "name",
                        "slow",
                        "offset",
                        3,
                        "load",
                        13_500,
                        "axles",
                        "300e3 300e3",
                        "spacings",
                        1.2),
                Elements.add(
                        traffic,
                        "lane",
                        "name",
                        "oncoming",
                        "offset",
                        -3,
                        "load",
                        7500,
                        "axles",
                        "200e3 200e3",
                        "spacings",
                        1.2))) {
            Values.set(lane, BridgePackage.Literals.LANE__BEAMS, beams);
        }
        return traffic;
    }

    private static void combine(EObject basis, String name, EObject load, double factor, Object... values) {
        var combination = (DesignCombination) Elements.add(basis, "loadCombination", values);
        combination.setName(name);
        Elements.add(combination, "with", "load", load, "factor", factor);
    }

    private EObject addCase(String name, String analysis, Optional<EObject> environment) {
        var added = (Case) named("case", name, "analysis", analysis);
        added.setMoorings(sea.getMoorings());
        environment.ifPresent(loads -> added.setEnvironment((Environment) loads));
        return added;
    }

    private EObject named(String kind, String name, Object... values) {
        return addNamed(bridge, kind, name, values);
    }

    /** Adds one of the bridge's parts under the name, or under that name with a number if any part has it. */
    static EObject addNamed(Bridge bridge, String kind, String name, Object... values) {
        var added = (Named) Elements.add(bridge, kind, values);
        Set<String> taken = bridge.eContents().stream()
                .filter(part -> part instanceof Environment == added instanceof Environment)
                .map(Schema::name)
                .collect(Collectors.toSet());
        added.setName(Stream.iterate(1, n -> n + 1)
                .map(n -> n == 1 ? name : name + " " + n)
                .filter(free -> !taken.contains(free))
                .findFirst()
                .orElseThrow());
        return added;
    }
}
