package org.ukihashi.analysis.describe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.analysis.build.statics.WaterAndMoorings;
import org.ukihashi.analysis.check.Balance;
import org.ukihashi.analysis.check.Checked;
import org.ukihashi.analysis.input.PermanentState;
import org.ukihashi.analysis.input.Stays;
import org.ukihashi.analysis.problem.Channels;
import org.ukihashi.analysis.problem.FloatingHull;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.result.Cell;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.result.Topic;
import org.ukihashi.analysis.solve.Equilibrium;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.effect.Attachment;
import org.ukihashi.engine.frame.Frame;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.statics.SaggingStay;
import org.ukihashi.model.BallastKind;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Pontoon;
import org.ukihashi.model.PontoonType;

/** The masses, how the pontoons float, the stays, and the balance of loads and reactions. */
final class RestTables {
    private final Equilibrium equilibrium;
    private final Problem problem;
    private final Optional<PermanentState> permanent;

    private RestTables(Equilibrium equilibrium) {
        this.equilibrium = equilibrium;
        problem = equilibrium.problem();
        permanent = problem.structure().atRest().permanent();
    }

    static List<Table> of(Checked checked) {
        var tables = new RestTables(checked.solution().equilibrium());
        return Stream.of(
                        Stream.of(
                                tables.masses(),
                                tables.hydrostatics(),
                                tables.ballast(),
                                tables.stays(checked.solution().summary()),
                                tables.reactions()),
                        checked.balance().map(RestTables::balance).stream(),
                        Stream.of(tables.unchecked()))
                .flatMap(some -> some)
                .filter(table -> !table.body().cells().isEmpty())
                .toList();
    }

    private Table masses() {
        Frame frame = permanent
                .map(PermanentState::frame)
                .orElse(problem.structure().asFrame().frame());
        Map<Integer, String> names = new HashMap<>();
        Stream.ofNullable(problem.bridge().getFrame())
                .flatMap(model -> model.getBeams().stream())
                .forEach(beam -> names.put(
                        beam.getId(), "Beams of section " + beam.getSection().getName()));
        Stays.of(problem.bridge()).forEach(stay -> names.put(stay.getId(), "Stays"));
        // Each part's mass in kg, and then its first moments in kg m.
        Map<String, double[]> parts = new LinkedHashMap<>();
        BiConsumer<String, double[]> add = (name, part) -> parts.merge(name, part, (a, b) -> Matrices.plus(a, 1, b));
        for (Frame.Beam beam : frame.beams()) {
            double[] first = Objects.requireNonNull(frame.nodes().get(beam.first()));
            double[] span = Matrices.plus(frame.nodes().get(beam.second()), -1, first);
            add.accept(
                    names.getOrDefault(beam.id(), "Other beams"),
                    Matrices.scaled(
                            beam.section().mass() * Matrices.norm(span),
                            Matrices.joined(new double[] {1}, Matrices.plus(first, 0.5, span))));
        }
        Set<Integer> floating =
                problem.bridge().getPontoons().stream().map(Pontoon::getNode).collect(Collectors.toSet());
        boolean imported = problem.bridge().getModes() != null;
        Map<Integer, double[]> positions =
                problem.structure().basis().geometry().positions();
        new TreeMap<>(imported ? problem.structure().masses() : frame.masses()).forEach((node, mass) -> {
            double[] moments = Matrices.plus(
                    new double[] {mass[1][5], mass[2][3], mass[0][4]},
                    mass[2][2],
                    positions.getOrDefault(node, new double[3]));
            add.accept(
                    floating.contains(node) ? "Pontoons, with their ballast" : "Other masses at nodes",
                    Matrices.joined(new double[] {mass[2][2]}, moments));
        });
        parts.values().removeIf(part -> part[0] == 0);
        parts.values().stream().reduce((a, b) -> Matrices.plus(a, 1, b)).ifPresent(total -> parts.put("Total", total));
        List<List<Object>> rows = new ArrayList<>();
        parts.forEach((name, part) -> rows.add(List.of(
                name,
                Cell.of("{0:6}", part[0] / 1000),
                millimetres(part[1] / part[0]),
                millimetres(part[2] / part[0]),
                millimetres(part[3] / part[0]))));
        return Table.of(
                Topic.AT_REST,
                "Masses and centres of gravity",
                "In global axes, without the added mass of the water. Dead loads that are given as forces have no mass.",
                List.of("Part", "Mass, t", "X, m", "Y, m", "Z, m"),
                rows);
    }

    private static double millimetres(double metres) {
        return Math.rint(1000 * metres) / 1000 + 0.0;
    }

    private Table hydrostatics() {
        double[] dry = equilibrium.system().toDry(equilibrium.linear().position());
        List<List<Object>> rows = new ArrayList<>();
        for (FloatingHull hull : problem.hulls()) {
            Attachment waterLine = hull.waterLine(problem.structure());
            double[] motion = Matrices.times(waterLine.rows(), dry);
            double draft = hull.shape().draft() + problem.tide();
            double area = hull.fullness() * hull.whole().area();
            double[][] plane = hull.whole().waterplane();
            double displaced = hull.volume()
                    + area * (problem.tide() - motion[2])
                    - hull.fullness() * (plane[0][2] * motion[3] - plane[0][1] * motion[4]);
            PontoonType type = hull.pontoon().getType();
            double[] freeboards = hull.shape().planCorners().stream()
                    .mapToDouble(corner -> millimetres(type.getHeight()
                            - draft
                            + Matrices.dot(waterLine.shifted(corner).rows()[2], dry)))
                    .toArray();
            rows.add(List.of(
                    hull.name(),
                    problem.inputs().water().density() * displaced / 1000,
                    area,
                    millimetres(draft - motion[2]),
                    millimetres(Math.toDegrees(motion[3])),
                    millimetres(Math.toDegrees(motion[4])),
                    type.isSetHeight() ? Cell.of("{0}", (Object) freeboards) : "No height given"));
        }
        return Table.of(
                Topic.AT_REST,
                "Hydrostatics",
                "Under all the steady loads of the case. Heel is about the hull's x and trim about its y. The corners are +x +y, −x +y, −x −y and +x −y. A flooded space counts in the displacement."
                        + (permanent.isEmpty()
                                ? " Each pontoon is taken to float at its design draft in still water."
                                : ""),
                List.of(
                        "Pontoon",
                        "Displacement, t",
                        "Waterplane, m²",
                        "Draft, m",
                        "Heel, °",
                        "Trim, °",
                        "Freeboard at the corners, m"),
                rows);
    }

    private Table ballast() {
        List<List<Object>> rows = new ArrayList<>();
        permanent.ifPresent(state -> state.hulls()
                .forEach((name, afloat) -> rows.add(List.of(
                        name,
                        millimetres(afloat.ballast()[0] / 1000),
                        millimetres(afloat.ballast()[1] / 1000),
                        millimetres(afloat.ballast()[2] / 1000),
                        afloat.metacentricHeights()[0],
                        afloat.metacentricHeights()[1]))));
        double stability = permanent.map(PermanentState::stability).orElse(0.0);
        return Table.of(
                Topic.AT_REST,
                "Ballast and stability",
                (permanent.isPresent() && problem.bridge().getPermanent().getBallast() == BallastKind.LEVEL
                                ? "The ballast was found, and is part of the model."
                                : "The ballast is what would have to be added to float level. It is not part of the model.")
                        + " GM is that of the pontoon if it floated free with its pier and the weight on that. The girder may hold a pontoon whose GM is negative, so the whole system decides: it "
                        + (Double.isFinite(stability)
                                ? "would capsize or buckle at " + Text.number(stability, 3)
                                        + " times its permanent loads."
                                : "is stable at any multiple of its permanent loads."),
                List.of(
                        "Pontoon",
                        "Ballast, t",
                        "Times its x, t m",
                        "Times its y, t m",
                        "GM in roll, m",
                        "GM in pitch, m"),
                rows);
    }

    private Table stays(List<ChannelStatistics> summary) {
        List<List<Object>> rows = new ArrayList<>();
        permanent.ifPresent(state -> Stays.of(problem.bridge())
                .forEach(stay -> summary.stream()
                        .filter(row -> row.channel().equals(Channels.name(stay)))
                        .forEach(force -> {
                            SaggingStay cable = Stays.cable(stay, state.frame().nodes());
                            double pretension = state.pretensions().getOrDefault(stay.getId(), 0.0);
                            double atRest = state.tensions()[
                                    problem.structure()
                                            .asFrame()
                                            .divisions(stay.getId())
                                            .get(0)];
                            rows.add(List.of(
                                    Integer.toString(stay.getId()),
                                    Cell.of("{0:6}{1? (tuned)|}", pretension / 1000, stay.isTuned()),
                                    atRest / 1000,
                                    force.min() / 1000,
                                    force.max() / 1000,
                                    cable.tangentModulus(pretension) / 1e9,
                                    force.max() > 0 ? cable.secantModulus(pretension, force.max()) / 1e9 : "-",
                                    atRest > 0 && Stays.mass(stay) > 0
                                            ? cable.frequency(atRest, Stays.mass(stay))
                                            : "-"));
                        })));
        return Table.of(
                Topic.AT_REST,
                "Stays",
                "The pretension is the force with both ends held. The analysis uses Ernst's tangent modulus at that force; the secant modulus goes from there to the greatest force. The frequency is that of a taut string, whose own vibration is not solved.",
                List.of(
                        "Stay",
                        "Pretension, kN",
                        "At rest, kN",
                        "Least, kN",
                        "Greatest, kN",
                        "Tangent modulus, GPa",
                        "Secant modulus, GPa",
                        "Frequency, Hz"),
                rows);
    }

    private Table reactions() {
        double[] dry = equilibrium.system().toDry(equilibrium.linear().position());
        List<List<Object>> rows = new ArrayList<>();
        problem.structure()
                .atRest()
                .grounds()
                .forEach((node, ground) -> rows.add(Stream.<Object>concat(
                                Stream.of(node.toString(), Math.toDegrees(ground.rotation())),
                                Arrays.stream(Matrices.times(
                                                ground.reaction(Attachment.node(
                                                                problem.structure()
                                                                        .basis(),
                                                                node))
                                                        .rows(),
                                                dry))
                                        .mapToObj(RestTables::kilo))
                        .toList()));
        return Table.of(
                Topic.AT_REST,
                "Reactions",
                "What the ground exerts on the structure under all the steady loads, in each support's own axes.",
                List.of("Node", "Axes turned by, °", "fx, kN", "fy, kN", "fz, kN", "mx, kN m", "my, kN m", "mz, kN m"),
                rows);
    }

    private static Cell kilo(double value) {
        return Cell.of("{0:6}", Math.rint(value / 10) / 100 + 0.0);
    }

    private static Table balance(Balance balance) {
        List<String> names = List.of(
                "Weight and dead loads",
                "Buoyancy at the design drafts",
                "Other loads, and the change of buoyancy",
                "Moorings",
                "Reactions",
                "Sum, which should be zero");
        List<double[]> forces = List.of(
                balance.weight(),
                balance.buoyancy(),
                balance.others(),
                balance.moorings(),
                balance.supports(),
                balance.residual());
        return Table.of(
                Topic.AT_REST,
                "Balance of loads and reactions",
                "The steady forces on the whole structure.",
                List.of("Force", "X, kN", "Y, kN", "Z, kN"),
                IntStream.range(0, names.size())
                        .mapToObj(i -> Stream.<Object>concat(
                                        Stream.of(names.get(i)),
                                        Arrays.stream(forces.get(i)).mapToObj(RestTables::kilo))
                                .toList())
                        .toList());
    }

    private Table unchecked() {
        Bridge bridge = problem.bridge();
        boolean modal = bridge.getModes() != null || WaterAndMoorings.hasContinuousPontoon(bridge);
        String remedy = modal ? "Take this from an FE model of the whole structure." : "Add a permanent state.";
        List<List<Object>> rows = new ArrayList<>();
        if (permanent.isEmpty()) {
            rows.add(List.of(
                    "Forces from weight, buoyancy and pretension, which are taken to cancel",
                    modal ? "Add those of the FE model as the values of an envelope's group." : remedy));
            bridge.getPontoons().stream().limit(1).forEach(any -> rows.add(List.of("Ballast and GM", remedy)));
        }
        if (modal) {
            rows.add(List.of(
                    "Buckling, the stability of the whole system, and the balance of loads and reactions", remedy));
        }
        if (problem.hulls().size() < bridge.getPontoons().size()) {
            rows.add(
                    List.of("Whether a keel comes out or touches the bed", "Give each rigid pontoon's type its size."));
        }
        if (bridge.getPontoons().stream().anyMatch(pontoon -> !pontoon.getType().isSetHeight())) {
            rows.add(List.of("Whether a deck goes under", "Give each pontoon's type its height."));
        }
        return Table.of(Topic.AT_REST, "Not checked in this model", "", List.of("What", "How to check it"), rows);
    }
}
