package org.ukihashi.ui.preview;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ukihashi.analysis.build.mooring.ChainRestraint;
import org.ukihashi.analysis.build.mooring.Moorings;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.input.Inputs;
import org.ukihashi.analysis.input.Structure;
import org.ukihashi.analysis.problem.WaveSystems;
import org.ukihashi.concept.layout.Expansion;
import org.ukihashi.concept.layout.LayoutSummary;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.numerics.Polyline;
import org.ukihashi.engine.sea.WaveSystem;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgeLayout;
import org.ukihashi.model.Chain;
import org.ukihashi.model.ChainType;
import org.ukihashi.model.ClusterLine;
import org.ukihashi.model.CurvePoint;
import org.ukihashi.model.CurveSpring;
import org.ukihashi.model.Environment;
import org.ukihashi.model.FenderType;
import org.ukihashi.model.Frame;
import org.ukihashi.model.ImportedModes;
import org.ukihashi.model.LayoutHull;
import org.ukihashi.model.PlateSection;
import org.ukihashi.model.Pontoon;
import org.ukihashi.model.PontoonType;
import org.ukihashi.model.Section;
import org.ukihashi.model.SpanGroup;
import org.ukihashi.model.Variable;
import org.ukihashi.model.Waves;
import org.ukihashi.model.internal.Generated;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.model.validation.ModelValidator;
import org.ukihashi.model.validation.Severity;
import org.ukihashi.report.chart.Axis;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.report.chart.Palette;
import org.ukihashi.report.chart.Series;
import org.ukihashi.ui.Wording;
import org.ukihashi.ui.document.Places;

/** The charts beside the forms, from the same code that a run uses. What cannot be shown is an {@link InputException}. */
public final class Previews {
    private static final int POINTS = 240;

    private final EObject subject;
    private final Bridge model;
    private final Bridge bridge;
    private final Supplier<Structure> structure;
    private final boolean computed;

    /**
     * Expands the layout, so make it off the UI thread.
     *
     * @param subject what {@link #subject} gave, in a copy of the model
     * @param computed whether the panel solver's coefficients are on the disk. A preview never starts the solver.
     */
    public Previews(EObject subject, Supplier<Structure> structure, boolean computed) {
        this.computed = computed;
        model = (Bridge) EcoreUtil.getRootContainer(subject);
        this.structure = structure;
        bridge = Expansion.plainOf(model);
        this.subject = bridge == model ? subject : inExpanded(subject, model, bridge);
    }

    /** A layout's line is shown by the first chain that it makes. */
    private static EObject inExpanded(EObject subject, Bridge model, Bridge plain) {
        if (subject instanceof ClusterLine) {
            return Schema.all(plain).stream()
                    .filter(made -> Generated.maker(made, model).equals(Optional.of(subject)))
                    .findFirst()
                    .orElse(subject);
        }
        return subject instanceof Bridge
                ? plain
                : EcoreUtil.isAncestor(model.getLayout(), subject)
                        ? subject
                        : Places.find(plain, Places.of(subject)).orElse(subject);
    }

    /** The element whose chart belongs beside this one's form. */
    public static Optional<EObject> subject(EObject element) {
        if (element instanceof Variable || element instanceof BridgeLayout) {
            return Optional.of(EcoreUtil.getRootContainer(element));
        }
        if (element instanceof Section
                || element instanceof PlateSection
                || element instanceof LayoutHull
                || element instanceof Environment
                || element instanceof FenderType
                || element instanceof CurveSpring
                || element instanceof Chain
                || element instanceof ChainType
                || element instanceof ImportedModes
                || element instanceof Frame
                || element instanceof ClusterLine
                || element instanceof PontoonType) {
            return Optional.of(element);
        }
        return Stream.concat(
                        element.eCrossReferences().stream()
                                .filter(used -> used instanceof FenderType
                                        || used instanceof Environment
                                        || used instanceof Section
                                        || used instanceof PontoonType),
                        Stream.ofNullable(element.eContainer()))
                .findFirst()
                .flatMap(Previews::subject);
    }

    /** The preview, or an {@link InputException} that says what it lacks. */
    public Preview preview() {
        if (subject instanceof ClusterLine || subject instanceof Bridge && bridge.getLayout() != null) {
            throw new InputException("No preview while the layout has an error, or makes nothing of this part.");
        }
        if (subject instanceof Bridge) {
            return new BridgePreview(bridge, structure).preview();
        }
        if (subject instanceof PontoonType type) {
            return hull(type);
        }
        requireValid(subject);
        if (subject instanceof Section section) {
            return SectionPreview.of(section);
        }
        if (subject instanceof PlateSection plates) {
            return SectionPreview.of(plates);
        }
        if (subject instanceof LayoutHull hull) {
            return HullPreview.of(hull.getType(), OptionalDouble.of(hull.getHeight()), floating(made -> made == hull));
        }
        return subject instanceof Chain || subject instanceof ChainType ? line() : Preview.of(chart());
    }

    /** The outline, and the damping as soon as there are coefficients. */
    private Preview hull(PontoonType type) {
        List<Chart> charts = new ArrayList<>();
        List<String> facts = new ArrayList<>();
        if (HullPreview.hasSize(type)) {
            Predicate<LayoutHull> ofType = hull ->
                    hull.getType() != null && Schema.name(hull.getType()).equals(type.getName());
            OptionalDouble height = type.isSetHeight()
                    ? OptionalDouble.of(type.getHeight())
                    : Stream.ofNullable(model.getLayout())
                            .flatMap(layout -> layout.getHulls().stream())
                            .filter(ofType)
                            .mapToDouble(LayoutHull::getHeight)
                            .min();
            Preview outline = HullPreview.of(type, height, floating(ofType));
            charts.addAll(outline.charts());
            facts.addAll(outline.facts());
        }
        try {
            requireValid(type);
            if (type.getPanels() != null && !computed) {
                throw new InputException(
                        "The damping shows once the model has its coefficients. Choose Bridge > Compute Coefficients.");
            }
            charts.add(ImportCharts.coefficients(
                    new Inputs(bridge).hull(type).imported().coefficients()));
        } catch (InputException e) {
            if (charts.isEmpty()) {
                throw e;
            }
            facts.add(e instanceof ElementException own ? own.reason() : String.valueOf(e.getMessage()));
        }
        return new Preview(charts, facts);
    }

    /** How the layout's pontoons of some kinds float. */
    private List<LayoutSummary.Floating> floating(Predicate<LayoutHull> kind) {
        Set<Integer> nodes = bridge.getPontoons().stream()
                .filter(pontoon -> Generated.maker(pontoon, model)
                        .filter(maker -> maker instanceof SpanGroup spans && kind.test(spans.getHull()))
                        .isPresent())
                .map(Pontoon::getNode)
                .collect(Collectors.toSet());
        return LayoutSummary.of(bridge).stream()
                .flatMap(summary -> summary.pontoons().stream())
                .filter(each -> nodes.contains(each.node()))
                .toList();
    }

    private Chart chart() {
        if (subject instanceof Environment environment) {
            return waves(environment.getWaves());
        }
        if (subject instanceof FenderType type) {
            return curve("Reaction of " + type.getName(), "Compression", type.getPoints());
        }
        if (subject instanceof CurveSpring spring) {
            return curve("Force of " + spring.getName(), "Displacement", spring.getPoints());
        }

        // A frame's static corrections follow its modes, and are no natural frequencies.
        long modes = structure
                .get()
                .solved()
                .map(frame -> frame.solution().trueModes())
                .orElse(Integer.MAX_VALUE);
        return ImportCharts.frequencies(DoubleStream.of(structure.get().basis().eigenvalues())
                .limit(modes)
                .map(value -> Math.sqrt(Math.max(0, value)) / (2 * Math.PI))
                .toArray());
    }

    /** A chain type is shown by the first line that has it. */
    private Preview line() {
        Chain chain = Schema.all(bridge).stream()
                .filter(Chain.class::isInstance)
                .map(Chain.class::cast)
                .filter(each ->
                        each == subject || new ChainRestraint(each).types().contains(subject))
                .findFirst()
                .orElseThrow(() -> new InputException("Lay a line of this type to see its shape and pretension."));
        requireValid(chain);
        return LinePreview.of(chain, structure.get());
    }

    private void requireValid(EObject element) {
        List<EObject> used = new ArrayList<>(List.of(element, bridge.getSite() == null ? bridge : bridge.getSite()));
        Schema.all(element).forEach(part -> used.addAll(part.eCrossReferences()));
        ModelValidator.validate(bridge).stream()
                .filter(finding ->
                        finding.severity() == Severity.ERROR && EcoreUtil.isAncestor(used, finding.element()))
                .findFirst()
                .ifPresent(finding -> {
                    throw new InputException(
                            "No preview while " + Wording.describe(finding.element()) + " has an error.");
                });
    }

    private Chart waves(List<Waves> all) {
        if (all.isEmpty()) {
            throw new InputException("Add waves to see their spectrum.");
        }
        List<WaveSystem> systems =
                all.stream().map(waves -> WaveSystems.of(waves)).toList();
        double shortest = systems.stream().mapToDouble(WaveSystem::period).min().orElseThrow();
        boolean regular = systems.stream().allMatch(WaveSystem.Regular.class::isInstance);
        double[] x = steps(0, regular ? 3 * shortest : 3.5 / shortest);
        List<Series> series = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            DoubleUnaryOperator curve;
            if (systems.get(i) instanceof WaveSystem.Irregular sea) {
                curve = hertz -> 2 * Math.PI * sea.spectrum().density(2 * Math.PI * hertz);
            } else if (regular && systems.get(i) instanceof WaveSystem.Regular wave) {
                curve = time -> wave.height() / 2 * Math.cos(2 * Math.PI * time / wave.period() + wave.phase());
            } else {
                continue;
            }
            series.add(new Series(
                    WaveSystems.describe(all.get(i)),
                    Series.Style.LINE,
                    Palette.curve(i),
                    x,
                    DoubleStream.of(x).map(curve).toArray()));
        }
        return regular
                ? new Chart("Wave at the origin", new Axis("Time", "s"), new Axis("Elevation", "m"), series)
                : new Chart("Wave spectrum", new Axis("Frequency", "Hz"), new Axis("Density", "m²/Hz"), series);
    }

    private static Chart curve(String title, String quantity, List<CurvePoint> points) {
        Polyline curve = Moorings.curve(points);
        return new Chart(
                title,
                new Axis(quantity, "m"),
                new Axis("Force", "N"),
                List.of(
                        new Series("", Series.Style.LINE, Palette.BLUE, curve.x(), curve.y()),
                        new Series("", Series.Style.POINTS, Palette.BLUE, curve.x(), curve.y())));
    }

    static double[] steps(double from, double to) {
        return IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i -> from + (to - from) * i / POINTS)
                .toArray();
    }
}
