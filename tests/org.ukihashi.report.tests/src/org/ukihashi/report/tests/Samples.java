package org.ukihashi.report.tests;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Envelope;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.analysis.result.Layout;
import org.ukihashi.analysis.result.Provenance;
import org.ukihashi.analysis.result.Response;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.result.Topic;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.response.ModalHistory;
import org.ukihashi.engine.response.ModalSpectra;
import org.ukihashi.engine.response.ModalTransfer;
import org.ukihashi.engine.response.NaturalMode;
import org.ukihashi.engine.sea.WaveComponent;
import org.ukihashi.engine.structure.Geometry;
import org.ukihashi.model.Analysis;

/**
 * A result made by hand: three nodes and two modes. Mode 1 sways the middle node by 1 m, and mode 2 rolls it by 0.01
 * rad. The history is q1 = 0.5 + 2 sin(2π t/8) and q2 = cos(2π t/8), at steps of 0.25 s from t = 100 s.
 */
final class Samples {
    static final String AWKWARD = "=係留, \"<b>&\"";
    static final double OMEGA = 2 * Math.PI / 8;

    private Samples() {}

    static CaseResult full(int samples) {
        double[][] q = new double[2][samples];
        Arrays.setAll(q[0], i -> 0.5 + 2 * Math.sin(OMEGA * 0.25 * i));
        Arrays.setAll(q[1], i -> Math.cos(OMEGA * 0.25 * i));
        double[] tension = Arrays.stream(q[0]).map(sway -> 2e6 + 1e5 * sway).toArray();
        List<Channel> channels = List.of(
                Channel.ofDisplacement("node.1.uy", "m", new double[] {1e-17, 0}),
                Channel.ofDisplacement("node.2.uy", "m", new double[] {1, 0}),
                Channel.ofDisplacement("node.2.rx", "rad", new double[] {0, 0.01}),
                Channel.ofDisplacement(AWKWARD, "m", new double[] {0.5, 0}),
                new Channel("mooring.C.1.force", "N", 2e6, new double[] {1e5, 0}, new double[] {0, 0}, new double[0]),
                Channel.recorded("wave.elevation", "m"));
        double rms = Math.sqrt(0.5);
        List<ChannelStatistics> summary = List.of(
                new ChannelStatistics("node.1.uy", "m", 0, 1e-17, -2e-17, 2e-17, 8),
                new ChannelStatistics("node.2.uy", "m", 0.5, 2 * rms, -1.5, 2.5, 8),
                new ChannelStatistics("node.2.rx", "rad", 0, 0.01 * rms, -0.01, 0.01, 8),
                new ChannelStatistics(AWKWARD, "m", 0.25, rms, -0.75, 1.25, 8),
                new ChannelStatistics("mooring.C.1.force", "N", 2.05e6, 2e5 * rms, 1.85e6, 2.25e6, 8),
                new ChannelStatistics("wave.elevation", "m", 0, rms, -1, 1, 8));
        double[][][] parts = {{{1, 0}}, {{3, 0}, {4, 1}}, {}};
        Response response = new Response(
                Map.of(
                        1,
                        new double[2][6],
                        2,
                        new double[][] {{0, 1, 0, 0, 0, 0}, {0, 0, 0, 0.01, 0, 0}},
                        3,
                        new double[2][6]),
                List.of(new NaturalMode(0, 0, new double[] {1, 0}), new NaturalMode(OMEGA, 0.02, new double[] {0, 1})),
                new double[] {0.5, 0},
                channels,
                Optional.of(new ModalTransfer(
                        1.5,
                        new double[] {0.2 * Math.PI, 0.4 * Math.PI},
                        new double[][] {{0, 1}, {3, 0}},
                        new double[][] {{-2, 0}, {3, 0}})),
                Optional.of(new ModalSpectra(new double[] {0.5, 1, 1.5}, parts, parts)),
                Optional.of(new ModalHistory(
                        100,
                        0.25,
                        q,
                        new double[2][samples],
                        Map.of("wave.elevation", q[1], "mooring.C.1.force", tension))),
                List.of(new WaveComponent(OMEGA, 0.063, 1.5, 1, 0.3)));
        return new CaseResult(
                "storm " + AWKWARD,
                Analysis.TIME,
                new Provenance(
                        "1.2.3",
                        "浮橋 <script>",
                        "",
                        "m.ukihashi",
                        "ab".repeat(32),
                        "--hs 3",
                        Map.of("données/a.f06", "cd".repeat(32))),
                layout(),
                response,
                summary,
                channels.stream().map(Channel::name).toList(),
                List.of(new Envelope(
                        "Lateral displacement uy", "m", new double[] {0, 100}, List.of("node.1.uy", "node.2.uy"))),
                List.of(
                        new Table(
                                Topic.INPUTS,
                                "Site",
                                "",
                                List.of("Quantity", "Value"),
                                List.of(List.of("Depth", "<i>🌊 "), List.of(""))),
                        new Table(Topic.CHECKS, "No rows", "A note.", List.of("A"), List.of())),
                List.of(new Figure(
                        Topic.COEFFICIENTS,
                        "box",
                        "Sway " + AWKWARD,
                        "Frequency (Hz)",
                        "Added mass (kg)",
                        List.of(
                                new Figure.Curve(
                                        "File", Figure.Style.POINTS, new double[] {0.1, 0.2}, new double[] {1e6, 2e6}),
                                new Figure.Curve("Empty", Figure.Style.DASHED, new double[0], new double[0])))),
                List.of("Damping has not decayed <at> 0.3 Hz."));
    }

    private static Layout layout() {
        return new Layout(
                40,
                new Geometry(
                        Map.of(1, new double[] {0, 0, 10}, 2, new double[] {100, 0, 10}, 3, new double[] {200, 0, 10}),
                        List.of(new Geometry.Element(7, new int[] {1, 2}), new Geometry.Element(8, new int[] {1, 2, 3
                        }))),
                List.of(1, 2, 3),
                List.of(new Layout.Hull(AWKWARD, 2, new double[] {100, 0, 0}, 0.1, new double[] {30, 50, 5})),
                List.of(
                        new Layout.Line(
                                "C.1", "chain", 2, new double[][] {{100, 25, -5}, {100, 80, -35}, {100, 150, -40}}),
                        new Layout.Line("F", "fender", 1, new double[][] {{0, 0, 10}, {0, 1, 10}})),
                List.of(new Layout.Arrow("waves", "H 2 m", 1.5)));
    }

    /** A result in which everything that can be empty is. */
    static CaseResult empty() {
        return new CaseResult(
                "",
                Analysis.EQUILIBRIUM,
                new Provenance("", "", "", "", "", "", Map.of()),
                new Layout(Double.POSITIVE_INFINITY, Geometry.EMPTY, List.of(), List.of(), List.of(), List.of()),
                new Response(
                        Map.of(),
                        List.of(),
                        new double[0],
                        List.of(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        List.of()),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of());
    }
}
