package org.ukihashi.analysis.describe;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ukihashi.analysis.check.Checked;
import org.ukihashi.analysis.problem.Channels;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Envelope;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.analysis.result.Finding;
import org.ukihashi.analysis.result.Provenance;
import org.ukihashi.analysis.result.Response;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.solve.BucklingAnalysis;
import org.ukihashi.analysis.solve.Equilibrium;
import org.ukihashi.analysis.solve.ShownPart;
import org.ukihashi.analysis.solve.Solution;
import org.ukihashi.analysis.solve.TrafficAnalysis;
import org.ukihashi.engine.frame.StaticFrame;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.model.Analysis;

/** Turns a checked solution into a result: its response, its tables and its figures. */
public final class Description {
    private static final int MOST_DISTRIBUTIONS = 12;

    private Description() {}

    public static CaseResult of(Checked checked, Provenance provenance) {
        Solution solution = checked.solution();
        Problem problem = solution.problem();
        Equilibrium equilibrium = solution.equilibrium();
        Channels outputs = equilibrium.channelSet().outputs();
        ShownPart part = ShownPart.of(equilibrium);
        List<ChannelStatistics> summary = part.summary(solution.summary());
        Optional<StaticFrame.Buckling> buckling =
                solution instanceof BucklingAnalysis.Solved solved ? Optional.of(solved.buckling()) : Optional.empty();
        Response wet = response(solution, part);
        Response response = buckling.map(shapes -> BucklingShapes.inPlaceOfModes(wet, shapes))
                .orElse(wet);
        var method = new MethodTables(checked);

        List<Table> tables = new ArrayList<>(InputTables.of(problem, method.settings()));
        tables.addAll(LayoutTables.of(problem));
        tables.addAll(SavedPlots.tables(problem.bridge()));
        tables.addAll(method.tables());
        tables.addAll(SeaTables.of(problem, response));
        tables.add(AppliedLoadTable.of(checked.loads()));
        tables.addAll(RestTables.of(checked));
        tables.add(buckling.map(BucklingShapes::table).orElseGet(() -> ModeTable.of(problem, response)));
        tables.addAll(HullTables.of(problem));
        tables.addAll(MooringTables.of(problem, solution.summary()));

        var lines = new LineTables(problem, solution.summary());
        tables.addAll(lines.tables());

        List<Figure> figures = new ArrayList<>(method.figures());
        figures.addAll(SeaTables.figures(problem));
        List<Channel> named = part.channels(equilibrium.channels(outputs.named()));
        if (!named.isEmpty()
                && (response.history().isPresent() || response.spectra().isPresent())) {
            tables.add(PeakFigures.table(response, named, problem.settings().getDuration()));
            named.stream()
                    .limit(MOST_DISTRIBUTIONS)
                    .forEach(channel -> figures.add(PeakFigures.distribution(response, channel)));
        }
        figures.addAll(HullFigures.of(problem));
        figures.addAll(MooringTables.figures(problem));
        figures.addAll(lines.figures());
        TransitTables.addTo(solution, tables, figures);
        List<ChannelStatistics> rows = new ArrayList<>(summary);
        rows.addAll(StressTables.addTo(solution, tables, figures));
        rows.addAll(ParametricTables.addTo(solution, tables, figures));
        if (problem.is(Analysis.FLUTTER)) {
            var flutter = new FlutterTables(equilibrium);
            tables.addAll(flutter.tables());
            figures.addAll(flutter.figures());
        }
        problem.forces().wind().ifPresent(wind -> {
            tables.addAll(WindTables.tables(wind));
            figures.addAll(WindTables.figures(wind));
        });

        List<Envelope> envelopes = new ArrayList<>(Envelopes.of(problem.structure(), outputs));
        envelopes.addAll(Envelopes.ofStresses(problem.structure(), outputs));
        if (solution instanceof TrafficAnalysis.Solved solved) {
            var traffic = new TrafficTables(solved, summary);
            tables.addAll(traffic.tables(envelopes));
            figures.addAll(traffic.figures(envelopes, outputs));
        }
        return new CaseResult(
                problem.settings().getName(),
                problem.settings().getAnalysis(),
                provenance,
                Layouts.of(problem),
                response,
                List.copyOf(rows),
                featured(equilibrium),
                List.copyOf(envelopes),
                List.copyOf(tables),
                List.copyOf(figures),
                Finding.texts(checked.findings()),
                checked.findings());
    }

    private static Response response(Solution solution, ShownPart part) {
        Equilibrium equilibrium = solution.equilibrium();
        Map<Integer, double[][]> shapes = new TreeMap<>();
        solution.problem()
                .wetMotions(equilibrium.system())
                .forEach((node, motion) -> shapes.put(
                        node,
                        Matrices.transpose(motion.rows(), equilibrium.system().size())));
        return new Response(
                shapes,
                equilibrium.naturalModes(),
                equilibrium.linear().position(),
                part.channels(equilibrium.channels()),
                solution.transfer(),
                solution.spectra(),
                solution.history().map(part::history),
                solution.waves());
    }

    /** The channels that go to series.csv. Of a member, only the total force, and of a line the tension at its ends, is worth a column of its own. */
    private static List<String> featured(Equilibrium equilibrium) {
        Stream<String> readings = equilibrium.channelSet().readings(equilibrium.linear()).stream()
                .map(Channel::name)
                .filter(name -> !name.startsWith("line.") || name.endsWith(".anchor.tension"))
                .filter(name -> !name.matches("member\\..*\\.(drag|inertia)\\.f[xy]"));
        return Stream.concat(equilibrium.channelSet().outputs().featured().stream(), readings)
                .toList();
    }
}
