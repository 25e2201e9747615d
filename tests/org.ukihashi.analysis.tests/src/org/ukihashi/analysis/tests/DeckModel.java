package org.ukihashi.analysis.tests;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.analysis.Analyser;
import org.ukihashi.analysis.Overrides;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.result.Topic;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.statistics.Density;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.testing.TestData;

/**
 * A straight deck in the wind of the IABSE Task Group 3.1 benchmark, as imported modes in a scratch folder. The inputs are those of the
 * reference data's aeroelastic/README.md. The wind blows towards +Y, so the twist θ that lifts the windward edge is −rx.
 */
final class DeckModel {
    static final double AIR = 1.22;
    static final double SECTION_WIDTH = 31;
    static final double SECTION_MASS = 22_740;
    static final double SECTION_INERTIA = 2.47e6;
    static final double GIRDER_WIDTH = 27;
    static final String GUSTS = "turbulence='vonKarman' intensities='0.1 0 0.05' lengthScales='200 200 20'";

    /** The static coefficients. The drag refers to the width, so the section is given that as its height. */
    static final String PLATE = Text.format(" liftSlope='%s' momentSlope='%s' ", 2 * Math.PI, Math.PI / 2);

    static final String STOREBAELT =
            " drag='0.077' dragSlope='0.27' lift='0.067' liftSlope='4.37' moment='0.028' momentSlope='1.17' ";
    private static final String STEP_2A =
            " drag='0.0463' dragSlope='-0.1507' lift='-0.2062' liftSlope='4.2284' moment='0.1202' momentSlope='1.2247' ";

    private static final double GIRDER_LENGTH = 500;
    private static final double VERTICAL_EI = 1.2e13;

    /** A mode with its frequency in Hz. The shape gives y, z and θ at a node's number. */
    record Mode(String name, double frequency, double mass, IntFunction<double[]> shape) {}

    private final Path folder;
    private final List<Mode> modes;
    private final String structure;
    private final String decays;
    private final String output;

    /** Writes the modes' files, for nodes at the given X that are numbered from 1. */
    DeckModel(
            Path folder,
            double[] nodes,
            List<Mode> modes,
            double damping,
            double width,
            String section,
            String decays,
            String output) {
        this.folder = folder;
        this.modes = modes.stream()
                .sorted(Comparator.comparingDouble(Mode::frequency))
                .toList();
        this.decays = decays;
        this.output = output;
        var positions = new StringBuilder("node,x,y,z\n");
        IntStream.range(0, nodes.length).forEach(i -> positions.append(Text.format("%d,%s,0,10%n", i + 1, nodes[i])));
        var frequencies = new StringBuilder("mode,frequency_hz,modal_mass\n");
        var shapes = new StringBuilder("mode,node,ux,uy,uz,rx,ry,rz\n");
        for (Mode mode : modes) {
            frequencies.append(Text.format("%d,%s,%s%n", number(mode.name()), mode.frequency(), mode.mass()));
            for (int node = 1; node <= nodes.length; node++) {
                double[] shape = mode.shape().apply(node);
                shapes.append(Text.format(
                        "%d,%d,0,%s,%s,%s,0,0%n", number(mode.name()), node, shape[0], shape[1], -shape[2]));
            }
        }
        Models.put(folder.resolve("nodes.csv"), positions.toString());
        Models.put(folder.resolve("modes.csv"), frequencies.toString());
        Models.put(folder.resolve("mode_shapes.csv"), shapes.toString());
        structure = Text.format(
                """
                <site airDensity='%s'/>
                <modes file='modes.csv' units='m-kg-N' includesAddedMass='false' includesHydrostatics='false' includesLinearMoorings='false'/>
                <damping basis='dry' ratio='%s'/>
                <windSection name='deck' nodes='%s' width='%s' height='%4$s' %s/>
                """,
                AIR,
                damping,
                IntStream.rangeClosed(1, nodes.length)
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining(" ")),
                width,
                section);
    }

    /** One metre of deck in a fully coherent wind, as in step 1.1. The motions are some of y, z and theta. */
    static DeckModel section(Path folder, String section, String... motions) {
        List<Mode> all = List.of(
                new Mode("y", 0.052, SECTION_MASS, node -> new double[] {1, 0, 0}),
                new Mode("z", 0.1, SECTION_MASS, node -> new double[] {0, 1, 0}),
                new Mode("theta", 0.278, SECTION_INERTIA, node -> new double[] {0, 0, 1}));
        return new DeckModel(
                folder,
                new double[] {0, 1},
                all.stream()
                        .filter(mode -> List.of(motions).contains(mode.name()))
                        .toList(),
                0.003,
                SECTION_WIDTH,
                section + " admittance='davenport'",
                "0 0 0",
                "");
    }

    /** The suspension bridge of step 2a. */
    static DeckModel step2a(Path folder, boolean lumped) {
        Map<String, double[]> shapes = new HashMap<>();
        rows("step2a_mode_shapes.csv")
                .forEach(row -> shapes.put(
                        row.get("mode") + " " + row.get("node"),
                        Stream.of("y", "z", "theta")
                                .mapToDouble(column -> TestData.number(row, column))
                                .toArray()));
        return new DeckModel(
                folder,
                rows("step2a_nodes.csv").stream()
                        .mapToDouble(row -> TestData.number(row, "x"))
                        .toArray(),
                rows("step2a_modes.csv").stream()
                        .map(row -> new Mode(
                                "mode" + row.get("mode"),
                                TestData.number(row, "frequency_hz"),
                                TestData.number(row, "modal_mass"),
                                node -> Objects.requireNonNull(shapes.get(row.get("mode") + " " + node))))
                        .toList(),
                0.003,
                SECTION_WIDTH,
                STEP_2A + measured(folder, "step2a") + " admittance='davenport' lumped='" + lumped + "'",
                "10 10 6.5",
                "");
    }

    /** The pinned girder with its nine sines, in the reference's case of the given name. The elements' number is a multiple of four. */
    static DeckModel girder(Path folder, String name, int elements) {
        List<Mode> modes = new ArrayList<>();
        for (int n = 1; n <= 3; n++) {
            double wave = n * Math.PI / GIRDER_LENGTH;
            IntToDoubleFunction sine = node -> Math.sin(wave * GIRDER_LENGTH * (node - 1) / elements);
            double mass = 17_000 * GIRDER_LENGTH / 2;
            modes.add(new Mode("y" + n, wave * wave * Math.sqrt(4e12 / 17_000) / (2 * Math.PI), mass, node ->
                    new double[] {sine.applyAsDouble(node), 0, 0}));
            modes.add(new Mode("z" + n, wave * wave * Math.sqrt(VERTICAL_EI / 17_000) / (2 * Math.PI), mass, node ->
                    new double[] {0, sine.applyAsDouble(node), 0}));
            modes.add(new Mode(
                    "theta" + n, wave * Math.sqrt(2.1e11 / 1.2e6) / (2 * Math.PI), 1.2e6 * GIRDER_LENGTH / 2, node ->
                            new double[] {0, 0, sine.applyAsDouble(node)}));
        }
        String section = switch (name) {
            case "girder-qs" -> STOREBAELT;
            case "girder-qs-davenport" -> STOREBAELT + "admittance='davenport'";
            case "girder-measured" -> STOREBAELT + measured(folder, "storebaelt") + " admittance='davenport'";
            case "girder-plate" -> PLATE + "derivatives='flatPlate' admittance='liepmann'";
            default -> throw new IllegalArgumentException(name);
        };
        int quarter = elements / 4 + 1;
        var model = new DeckModel(
                folder,
                IntStream.rangeClosed(0, elements)
                        .mapToDouble(i -> GIRDER_LENGTH * i / elements)
                        .toArray(),
                modes,
                0.005,
                GIRDER_WIDTH,
                section,
                "10 10 6.5",
                Text.format("""
                <output nodes='%1$d %2$d'>
                  <channel name='y.mid' node='%1$d' motion='uy'/><channel name='y.quarter' node='%2$d' motion='uy'/>
                  <channel name='z.mid' node='%1$d' motion='uz'/><channel name='z.quarter' node='%2$d' motion='uz'/>
                  <channel name='theta.mid' node='%1$d' motion='rx'/><channel name='theta.quarter' node='%2$d' motion='rx'/>
                  <channel name='z_acceleration.quarter' node='%2$d' motion='az'/>
                  <channel name='z_windward_edge.mid' node='%1$d' motion='uz' offset='0 %3$s 0'/>
                </output>
                """, elements / 2 + 1, quarter, -GIRDER_WIDTH / 2));
        // Element 1 stands for the quarter point, with EI times each mode's curvature there.
        Models.put(
                folder.resolve("mode_forces.csv"),
                "mode,element,station,N,Qy,Qz,Mx,My,Mz\n"
                        + modes.stream()
                                .map(mode -> Text.format(
                                        "%d,1,0,0,0,0,0,%s,0%n",
                                        model.number(mode.name()),
                                        2
                                                * Math.PI
                                                * mode.frequency()
                                                * Math.sqrt(17_000 * VERTICAL_EI)
                                                * mode.shape().apply(quarter)[1]))
                                .collect(Collectors.joining()));
        return model;
    }

    /** The attributes of a section that takes one of the reference's tables as it stands. */
    static String measured(Path folder, String name) {
        Models.put(
                folder.resolve("derivatives.csv"),
                Models.read(TestData.reference("aeroelastic/derivatives_" + name + ".csv")));
        return " derivatives='table' derivativeTable='derivatives.csv' form='polimi' liftPositive='up' ";
    }

    /** The rows of a file of the reference. */
    static List<Map<String, String>> rows(String file) {
        return TestData.rows(TestData.reference("aeroelastic/" + file));
    }

    /** A mode's place among those in still air, from 1. */
    int number(String mode) {
        return modes.stream().map(Mode::name).toList().indexOf(mode) + 1;
    }

    /** The model with the one case "c". The attributes are those of the wind and of the case. */
    Analyser analyser(double speed, String wind, String settings, String children) {
        return Analyser.of(ModelFile.load(Models.put(
                folder.resolve("deck.ukihashi"),
                Text.format(
                        """
                <ukihashi:Bridge xmlns:ukihashi='urn:ukihashi:model:1'>
                %s<environment name='e'><wind speed='%s' exponent='0' %s %s/></environment>
                <case name='c' environment='e' %s>%s</case>
                %s</ukihashi:Bridge>
                """,
                        structure,
                        speed,
                        wind,
                        wind.contains("turbulence") ? "horizontalDecays='" + decays + "'" : "",
                        settings,
                        children,
                        output))));
    }

    /** Runs a case in the benchmark's gusts, at a mean speed in m/s. */
    CaseResult run(double speed, String settings) {
        return analyser(speed, GUSTS, settings, "").run("c", Overrides.NONE, Progress.NONE);
    }

    /** A channel's one-sided density per Hz, at a frequency in Hz that the result was solved at. */
    static double density(CaseResult result, String channel, double frequency) {
        Density density = result.response()
                .spectra()
                .orElseThrow()
                .density(result.response().channel(channel).orElseThrow());
        return IntStream.range(0, density.omegas().length)
                .filter(k -> Math.abs(density.omegas()[k] - 2 * Math.PI * frequency) < 1e-9)
                .mapToDouble(k -> 2 * Math.PI * density.values()[k])
                .findFirst()
                .orElseThrow();
    }

    /** The frequency in Hz or the damping ratio of a mode, by its number, at a speed in m/s that a flutter case stepped to. */
    static double branch(CaseResult result, int mode, double speed, boolean frequency) {
        Table table = result.tables().stream()
                .filter(own -> own.topic() == Topic.BRANCHES)
                .findFirst()
                .orElseThrow();
        return table.body().cells().stream()
                .map(row -> row.stream()
                        .mapToDouble(cell -> cell.number().orElseThrow())
                        .toArray())
                .filter(row -> row[0] == mode && Math.abs(row[1] - speed) < 1e-6)
                .mapToDouble(row -> row[frequency ? 2 : 3])
                .findFirst()
                .orElseThrow(() -> new AssertionError("Mode " + mode + " was not followed to " + speed + " m/s."));
    }
}
