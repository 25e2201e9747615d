package org.ukihashi.analysis.solve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ukihashi.analysis.finding.CaseFinding;
import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.result.Finding;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.effect.Simulation;
import org.ukihashi.engine.effect.TimeGrid;
import org.ukihashi.engine.numerics.CodePath;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.engine.response.ModalHistory;
import org.ukihashi.engine.response.ModalSpectra;
import org.ukihashi.engine.response.RecordSummary;
import org.ukihashi.engine.sea.WaveComponent;
import org.ukihashi.engine.solver.EnergyLedger;
import org.ukihashi.engine.solver.TimeSolver;

/** A simulation in time. */
public final class TimeAnalysis {
    /**
     * The record and its statistics.
     *
     * @param events what happened to the moorings
     * @param identified the equivalent damping, for a case that identifies it
     * @param energies those of the structure, if a ship strikes it and the whole result is asked for
     * @param spectral the same case in the frequency domain, with its featured channels, if the two must agree
     */
    public record Solved(
            Equilibrium equilibrium,
            CodePath path,
            TimeGrid steps,
            ModalHistory modal,
            List<ChannelStatistics> summary,
            List<WaveComponent> waves,
            List<Simulation.Event> events,
            Optional<Identification.Compared> identified,
            Optional<EnergyLedger.Energies> energies,
            Optional<SpectralAnalysis.Solved> spectral,
            List<Finding> notes)
            implements Solution {
        @Override
        public Optional<ModalHistory> history() {
            return Optional.of(modal);
        }

        @Override
        public List<ChannelStatistics> statistics(List<Channel> channels) {
            return RecordSummary.of(modal, channels, Map.of(), Progress.NONE);
        }

        @Override
        public Optional<TimeGrid> grid() {
            return Optional.of(steps);
        }

        @Override
        public Optional<ModalSpectra> spectra() {
            return spectral.map(SpectralAnalysis.Solved::modal);
        }
    }

    private TimeAnalysis() {}

    /** The steps that a simulation of the problem takes. */
    public static TimeGrid grid(Problem problem) {
        return new Simulator(Equilibrium.of(problem, Optional.empty()), CodePath.TUNED, new Findings()).grid();
    }

    static Solved solve(Equilibrium equilibrium, Request request, Progress progress) {
        Problem problem = equilibrium.problem();
        var notes = new Findings();
        var simulator = new Simulator(equilibrium, request.path(), notes);
        Progress running = progress.part(0, 0.8);
        Optional<Identification> identification = Optional.of(problem)
                .filter(Problem::identifies)
                .map(identifying -> Identification.of(equilibrium, simulator, notes, running.part(0, 0.5)));
        Optional<EnergyLedger.Energies> energies = problem.forces()
                .transit()
                .ship()
                .filter(ship -> request.isWhole() && !problem.identifies())
                .map(ship -> simulator.followEnergy(equilibrium.linear()));
        TimeSolver.Record record = identification.isPresent()
                ? simulator.run(identification.get().equations(), request.listener(), running.part(0.5, 0.7))
                : simulator.run(equilibrium.linear(), request.listener(), running);
        Optional<Identification.Compared> compared = identification
                .filter(found -> request.isWhole())
                .map(found -> found.compare(simulator, record.history(), running.part(0.7, 1)));

        List<ChannelStatistics> summary =
                RecordSummary.of(record.history(), equilibrium.channels(), record.extremes(), progress.part(0.8, 0.95));
        List<Simulation.Event> events = List.copyOf(simulator.simulation().events());
        events.stream()
                .filter(Simulation.Event::unplanned)
                .forEach(event -> notes.add(CaseFinding.MOORING_FAILED, problem.settings(), event.text()));
        TimeSteps.checkResponse(problem, simulator.grid(), record.history(), notes);
        Optional<SpectralAnalysis.Solved> spectral = request.isWhole() && problem.isLinearAndRandom()
                ? Optional.of(SpectralAnalysis.solveLinear(equilibrium, equilibrium.featured(), progress.part(0.95, 1)))
                : Optional.empty();
        spectral.ifPresent(solved -> notes.addAll(solved.notes()));
        return new Solved(
                equilibrium,
                request.path(),
                simulator.grid(),
                record.history(),
                summary,
                request.isWhole() ? waves(problem, simulator.simulation()) : List.of(),
                events,
                compared,
                energies,
                spectral,
                notes.list());
    }

    private static List<WaveComponent> waves(Problem problem, Simulation simulation) {
        return IntStream.range(0, problem.sea().systems().size())
                .boxed()
                .flatMap(s -> simulation.waves(s).stream()
                        .map(wave -> problem.along().origin().local(s, wave)))
                .filter(wave -> wave.amplitude() > 0)
                .toList();
    }
}
