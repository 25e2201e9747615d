package org.ukihashi.analysis.describe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.analysis.problem.WindForces;
import org.ukihashi.analysis.result.Cell;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.result.Topic;
import org.ukihashi.analysis.solve.Equilibrium;
import org.ukihashi.analysis.solve.StabilityInWind;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.aeroelastic.DeckMotion;
import org.ukihashi.engine.aeroelastic.Root;
import org.ukihashi.engine.aeroelastic.Stability;
import org.ukihashi.engine.response.NaturalMode;
import org.ukihashi.model.WindSection;

/** What a flutter case found: the critical speeds, each mode as the wind rises, and the screening for vortex shedding. */
final class FlutterTables {
    /** With the critical point, these take all of a chart's colours. */
    private static final int MOST_CURVES = 5;

    private static final int MOST_ONSETS = 10;

    /** More damping than this would leave no room for the curves that matter. */
    private static final double MOST_PLOTTED = 0.15;

    private final StabilityInWind found;
    private final WindForces wind;
    private final double density;
    private final int count;
    private final double speed;

    FlutterTables(Equilibrium equilibrium) {
        found = equilibrium.inWind().orElseThrow();
        wind = equilibrium.problem().forces().wind().orElseThrow();
        density = equilibrium.problem().bridge().getSite().getAirDensity();
        count = equilibrium.naturalModes().size();
        speed = wind.onBridge().speed();
    }

    List<Table> tables() {
        List<Table> tables = new ArrayList<>(List.of(criticalSpeeds()));
        IntStream.range(0, wind.girders().size())
                .filter(g -> wind.girders().get(g).section().isSetStrouhal())
                .forEach(g -> tables.add(vortices(g)));
        tables.add(Table.of(
                Topic.BRANCHES,
                "Modes in wind",
                "",
                List.of("mode", "wind_speed", "frequency_hz", "damping_ratio"),
                IntStream.range(0, count)
                        .boxed()
                        .flatMap(m -> found.stability().branches().get(m).stream()
                                .map(root -> List.<Object>of(m + 1, root.speed(), hertz(root), root.damping())))
                        .toList()));
        return tables;
    }

    private static double hertz(Root root) {
        return root.omega() / (2 * Math.PI);
    }

    private Table criticalSpeeds() {
        Stability stability = found.stability();
        List<List<Object>> rows = new ArrayList<>();
        stability.onsets().stream()
                .limit(MOST_ONSETS)
                .forEach(onset -> rows.add(List.of(
                        found.isGalloping(onset.root()) ? "Galloping" : "Flutter",
                        onset.root().speed(),
                        onset.root().speed() / speed,
                        hertz(onset.root()),
                        onset.mode() + 1,
                        partners(onset.root()))));
        stability
                .divergence()
                .ifPresent(critical -> rows.add(List.of("Static divergence", critical, critical / speed, 0, "", "")));
        if (stability.onsets().isEmpty()) {
            rows.add(List.of(
                    "No oscillation grows up to", stability.searched(), stability.searched() / speed, "", "", ""));
        }
        return Table.of(
                Topic.WIND,
                "Critical wind speeds",
                "Mean speeds at the reference height, by the p-k method with the pontoons' added mass and damping at each root's frequency. Modes are numbered as in still air."
                        + " The moorings' stiffness and the mean twist are those in the case's own wind of "
                        + Text.number(speed) + " m/s. flutter.csv has every mode at every speed.",
                List.of(
                        "Kind",
                        "Speed, m/s",
                        "Ratio to the case's wind",
                        "Frequency, Hz",
                        "Starts as mode",
                        "Modes with most of the energy"),
                rows);
    }

    private static String partners(Root root) {
        return IntStream.range(0, root.modes().length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -root.share(i)))
                .filter(i -> root.share(i) >= 0.02)
                .limit(4)
                .map(i -> (root.modes()[i] + 1) + " (" + Math.round(100 * root.share(i)) + " %)")
                .collect(Collectors.joining(", "));
    }

    private Table vortices(int index) {
        WindForces.Girder girder = wind.girders().get(index);
        WindSection section = girder.section();
        double exposure = girder.stations().stream()
                        .mapToDouble(WindForces.Station::normal)
                        .max()
                        .orElseThrow()
                / speed;
        List<List<Object>> rows = new ArrayList<>();
        for (int m = 0; m < count; m++) {
            NaturalMode mode = found.modes().get(m);
            DeckMotion motion = found.motions().get(index).get(m);
            double normal = mode.omega() / (2 * Math.PI) * section.getHeight() / section.getStrouhal();
            if (mode.omega() > 0 && motion.isAcrossWind()) {
                rows.add(List.of(
                        m + 1,
                        motion.isTwist() ? "Twist" : "Vertical",
                        mode.omega() / (2 * Math.PI),
                        Cell.of("{0:.2f}", 100 * mode.dampingRatio()),
                        normal,
                        normal / exposure,
                        motion.scruton(mode.dampingRatio(), section.getHeight(), density),
                        normal <= speed * exposure ? "yes" : "no"));
            }
        }
        return Table.of(
                Topic.WIND,
                "Vortex shedding on " + section.getName(),
                "The modes that move the deck across the wind. Vortices meet a mode at U = f D / St, with St = "
                        + Text.number(section.getStrouhal())
                        + ". Scruton's number is 4π ζ m / (ρ D²), or 4π ζ I / (ρ D⁴) in twist, with the damping and the equivalent mass of still air. The lower it is, the larger the motion, which is not computed.",
                List.of(
                        "Mode",
                        "Motion",
                        "Frequency, Hz",
                        "Damping, %",
                        "Normal wind, m/s",
                        "At the reference height, m/s",
                        "Scruton number",
                        "Within the case's wind"),
                rows);
    }

    /** The modes that grow, those that they couple with, and then those whose frequency or damping falls most. */
    private List<Integer> plotted() {
        List<Stability.Onset> onsets = found.stability().onsets();
        ToDoubleFunction<Integer> kept = m -> {
            List<Root> roots = found.stability().branches().get(m);
            return roots.stream()
                    .mapToDouble(root -> Math.min(
                            root.omega() / roots.get(0).omega(),
                            (root.damping() + 0.01) / (roots.get(0).damping() + 0.01)))
                    .min()
                    .orElse(1);
        };
        Stream<Integer> partners = onsets.stream()
                .limit(1)
                .map(Stability.Onset::root)
                .flatMap(root -> IntStream.range(0, root.modes().length)
                        .filter(i -> root.share(i) > 0.1)
                        .mapToObj(i -> root.modes()[i]));
        return Stream.of(
                        onsets.stream().limit(3).map(Stability.Onset::mode),
                        partners,
                        IntStream.range(0, count).boxed().sorted(Comparator.comparingDouble(kept)))
                .flatMap(modes -> modes)
                .distinct()
                .filter(m -> !found.stability().branches().get(m).isEmpty())
                .limit(MOST_CURVES)
                .sorted()
                .toList();
    }

    List<Figure> figures() {
        List<Integer> modes = plotted();
        return List.of(
                figure(
                        "Damping against wind speed",
                        "Damping, % of critical",
                        modes,
                        root -> Math.abs(root.damping()) <= MOST_PLOTTED,
                        root -> 100 * root.damping()),
                figure("Frequency against wind speed", "Frequency, Hz", modes, root -> true, FlutterTables::hertz));
    }

    private Figure figure(
            String title, String label, List<Integer> modes, Predicate<Root> shown, ToDoubleFunction<Root> value) {
        List<Figure.Curve> curves = new ArrayList<>();
        modes.forEach(m -> curves.add(curve(
                "Mode " + (m + 1),
                Figure.Style.LINE,
                found.stability().branches().get(m).stream().filter(shown).toList(),
                value)));
        found.stability()
                .flutter()
                .ifPresent(onset -> curves.add(curve("Critical", Figure.Style.POINTS, List.of(onset.root()), value)));
        return new Figure(
                Topic.WIND,
                "",
                title,
                "Mean wind at the reference height, m/s",
                label,
                curves.stream().filter(curve -> curve.x().length > 0).toList());
    }

    private static Figure.Curve curve(String name, Figure.Style style, List<Root> roots, ToDoubleFunction<Root> value) {
        return new Figure.Curve(
                name,
                style,
                roots.stream().mapToDouble(Root::speed).toArray(),
                roots.stream().mapToDouble(value).toArray());
    }
}
