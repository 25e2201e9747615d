package org.ukihashi.ui.results.scene;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Envelope;
import org.ukihashi.analysis.result.Layout;
import org.ukihashi.engine.structure.Geometry;
import org.ukihashi.report.plot.ShownUnit;
import org.ukihashi.study.design.StoredCheck;
import org.ukihashi.study.design.UtilisationDrawing;
import org.ukihashi.ui.results.Part;

/**
 * Colours that say something about the parts of the bridge.
 *
 * @param colours 0xRRGGBB by the name of a {@link Part}
 * @param legend what each colour means, in rising order
 */
public record Colouring(String title, Map<String, Integer> colours, List<Key> legend) {
    /** The parts in their own colours. */
    public static final Colouring NONE = new Colouring("", Map.of(), List.of());

    /** From low to high, and from light to dark. */
    private static final List<Integer> RAMP = List.of(0xFFF7BC, 0xFEC44F, 0xEC7014, 0xB3001B, 0x54002B);

    /** One colour of the legend. */
    public record Key(String text, int colour) {}

    /** Each beam of the girder by the value farthest from zero that a section force reaches in it, in five even bands up to the largest. */
    public static Colouring byForce(CaseResult result, Envelope envelope) {
        Set<String> channels = Set.copyOf(envelope.channels());
        Map<String, Double> sizes = new HashMap<>();
        result.summary().stream()
                .filter(row -> channels.contains(row.channel()))
                .forEach(row -> Part.ofSection(row.channel())
                        .ifPresent(beam -> sizes.merge(
                                beam.name(), Math.max(Math.abs(row.min()), Math.abs(row.max())), Math::max)));
        double band = sizes.values().stream().reduce(1e-9, Math::max) / RAMP.size();
        Map<String, Integer> colours = new HashMap<>();
        sizes.forEach((beam, size) -> colours.put(beam, RAMP.get(Math.min(RAMP.size() - 1, (int) (size / band)))));
        return new Colouring(
                envelope.quantity() + ", largest size in the case",
                colours,
                IntStream.range(0, RAMP.size())
                        .mapToObj(i ->
                                new Key("Up to " + ShownUnit.withPrefix((i + 1) * band, envelope.unit()), RAMP.get(i)))
                        .toList());
    }

    /** Each part by its highest utilisation, in the colours of the calculation report. A beam also shows the checks at its two nodes. */
    public static Colouring byUtilisation(String design, List<StoredCheck> checks, Layout layout) {
        Map<String, Double> checked = new HashMap<>();
        checks.forEach(check -> check.part().ifPresent(part -> checked.merge(part, check.utilisation(), Math::max)));
        Map<String, Double> highest = new HashMap<>(checked);
        for (Geometry.Element element : layout.geometry().elements()) {
            IntStream.of(element.nodes())
                    .mapToObj(node -> Part.node(node).name())
                    .filter(checked::containsKey)
                    .forEach(node ->
                            highest.merge(Part.beam(element.id()).name(), checked.getOrDefault(node, 0.0), Math::max));
        }
        Map<String, Integer> colours = new HashMap<>();
        highest.forEach(
                (part, value) -> colours.put(part, UtilisationDrawing.COLOURS.get(UtilisationDrawing.band(value))));
        return new Colouring(
                "Utilisation in " + design,
                colours,
                IntStream.range(1, UtilisationDrawing.BANDS.size())
                        .mapToObj(i -> new Key(UtilisationDrawing.BANDS.get(i), UtilisationDrawing.COLOURS.get(i)))
                        .toList());
    }
}
