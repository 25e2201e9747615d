package org.ukihashi.analysis.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ukihashi.analysis.build.statics.SteadyLoads;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.input.Units;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Provenance;
import org.ukihashi.analysis.result.Response;
import org.ukihashi.analysis.solve.EffectForces;
import org.ukihashi.analysis.solve.Request;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.NaturalMode;
import org.ukihashi.io.export.Content;
import org.ukihashi.io.export.ExportRequest;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.UnitSystem;

/** Solves as much of a case as an export needs, and gives its content. */
public final class Exports {
    private Exports() {}

    /** Solves and checks the case just as a run does. The listener is that of a {@link Request}. */
    @FunctionalInterface
    public interface Run {
        CaseResult solve(Optional<Consumer<EffectForces>> listener);
    }

    /** @param run is not called for a frame, for matrices or for moorings */
    public static Content content(
            Content.Kind kind, Problem problem, Run run, Provenance provenance, ExportRequest request) {
        var modes = problem.bridge().getModes();
        UnitSystem system = modes == null ? UnitSystem.MKG_N : modes.getUnits();
        Units units = Units.of(system);
        List<String> notes = List.of(
                "Written by Ukihashi " + provenance.version() + " from " + provenance.modelFile() + ", case "
                        + (problem.settings().getName() + " " + provenance.overrides()).strip() + ".",
                "Global axes; units " + system.getLiteral() + ".");
        if (request.firstId() < 1 || request.firstId() > 99_000_000) {
            throw new InputException("The first id is " + request.firstId() + ", and must be from 1 to 99000000.");
        }
        if (kind == Content.Kind.FRAME) {
            List<String> ofFrame = Stream.concat(
                            notes.stream(),
                            Stream.of(
                                            "The loads, among them the permanent ones and the stays' pretension, are left out. Stays are pinned beams with Ernst's modulus, and supports that give reactions are stiff springs.")
                                    .filter(note -> !problem.structure()
                                                    .atRest()
                                                    .grounds()
                                                    .isEmpty()
                                            || problem.bridge().getPermanent() != null))
                    .toList();
            return problem.structure()
                    .solved()
                    .map(solved -> new Content.FrameModel(
                            ofFrame, solved.frame(), solved.solution().trueModes()))
                    .orElseThrow(() -> new InputException(provenance.modelFile() + " has no <frame> to write."));
        }
        if (kind == Content.Kind.MOORINGS) {
            return ExportedLines.of(problem, notes.get(0));
        }
        if (kind == Content.Kind.MATRICES) {
            return FeMatrices.of(problem, units, notes, request.firstId());
        }
        if (kind == Content.Kind.LOADS || kind == Content.Kind.HISTORIES) {
            Analysis analysis = problem.settings().getAnalysis();
            if (analysis != Analysis.TIME && analysis != Analysis.EQUILIBRIUM) {
                throw new ElementException(
                        problem.settings(),
                        "it has no instant to take loads from. Choose a case whose analysis is 'time' or 'static'.");
            }
            var loads = new FeLoads(problem, units);
            notes = Stream.concat(notes.stream(), atRest(problem)).toList();
            CaseResult result = run.solve(Optional.of(loads::listen));
            return kind == Content.Kind.LOADS
                    ? loads.atInstant(result, request, notes)
                    : loads.overTime(result, request, notes);
        }
        CaseResult result = run.solve(Optional.empty());
        List<String> origin = notes.subList(0, 1);
        return switch (kind) {
            case ANIMATION -> Animations.of(result, request, origin);
            case MODES -> modes(result.response(), origin);
            default -> series(result, request, origin);
        };
    }

    private static Content modes(Response response, List<String> notes) {
        double[][] coordinates =
                response.modes().stream().map(NaturalMode::coordinates).toArray(double[][]::new);
        Map<Integer, double[][]> shapes = new TreeMap<>();
        response.shapes().forEach((node, shape) -> shapes.put(node, Matrices.times(coordinates, shape)));
        return new Content.Modes(
                notes,
                response.modes().stream()
                        .mapToDouble(mode -> mode.omega() / (2 * Math.PI))
                        .toArray(),
                response.modes().stream().mapToDouble(NaturalMode::dampingRatio).toArray(),
                shapes);
    }

    private static Content series(CaseResult result, ExportRequest request, List<String> notes) {
        Samples window = Samples.of(result, request, Integer.MAX_VALUE);
        Map<String, double[]> values = new LinkedHashMap<>();
        for (String name : request.channels().isEmpty() ? result.featured() : request.channels()) {
            values.put(
                    name,
                    Arrays.copyOfRange(
                            window.history().series(Samples.channel(result, name)), window.first(), window.end()));
        }
        return new Content.Series(notes, window.times(), values);
    }

    /** What the nodal loads hold of the bridge at rest, and what they leave out. */
    private static Stream<String> atRest(Problem problem) {
        List<String> notes = new ArrayList<>();
        boolean permanent = problem.bridge().getPermanent() != null;
        if (permanent) {
            notes.add("The loads are the total, with weight, buoyancy and pretension. Apply no gravity with them.");
        }
        if (permanent && problem.structure().sections().isPresent()
                || problem.environment().filter(SteadyLoads::areIn).isPresent()) {
            notes.add(
                    "Loads on beams, temperatures and the stays' pretension are equivalent nodal loads, which give the right motions. Their fixed-end forces are left out, so the FE model's beam forces lack them.");
        }
        if (problem.environment()
                .filter(environment -> !environment.getSettlements().isEmpty())
                .isPresent()) {
            notes.add(
                    "A settlement is the forces that it puts on the frame. The motion of the support itself is left out.");
        }
        return notes.stream();
    }
}
