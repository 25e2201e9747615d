package org.ukihashi.analysis.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.frame.Frame;
import org.ukihashi.engine.frame.FrameSolver;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.LoadHistory;
import org.ukihashi.model.Mooring;
import org.ukihashi.model.MorisonMember;
import org.ukihashi.model.NodalLoad;
import org.ukihashi.model.Pontoon;

/** Solves the model's frame for its modes, with a static correction for every load that the model can put on it. */
final class FrameStructure {
    /** Each correction is a mode more in every solution. */
    private static final int MOST_CORRECTIONS = 1000;

    private FrameStructure() {}

    static Structure of(Bridge bridge, Progress progress) {
        var model = bridge.getFrame();
        List<Path> sources = new ArrayList<>();
        Frame frame = FrameBuilder.of(model, bridge.getSite().getGravity(), sources::add);
        return ElementException.within(model, () -> {
            List<Map<Integer, double[]>> loads = model.isStaticCorrection() ? loads(bridge, frame) : List.of();
            if (loads.size() > MOST_CORRECTIONS) {
                throw new InputException("it needs " + loads.size() + " static corrections, and the limit is "
                        + MOST_CORRECTIONS + ". Use fewer strips, or turn staticCorrection off and use more modes.");
            }
            var solver = new FrameSolver(frame);
            if ((double) solver.size() * (8 * model.getModes() + 4 * loads.size()) * Double.BYTES
                    > 0.7 * Runtime.getRuntime().maxMemory()) {
                throw new InputException(
                        model.getModes() + " modes of " + solver.size()
                                + " degrees of freedom do not fit in memory. Ask for fewer, or allow more with JAVA_OPTS=-Xmx….");
            }
            FrameSolver.Solution solution = solver.solve(model.getModes(), loads, progress);
            String origin =
                    "Frame of " + frame.beams().size() + " elements and " + solver.size() + " degrees of freedom, with "
                            + (solution.basis().modeCount() - solution.trueModes()) + " static corrections";
            return new Structure(
                    solution.basis(),
                    origin,
                    List.of(),
                    List.of(),
                    Map.of(),
                    Optional.of(new Structure.Solved(frame, solution)),
                    sources,
                    List.of());
        });
    }

    /** Unit loads at the nodes of pontoons, moorings and nodal loads, and on the strips of members. */
    private static List<Map<Integer, double[]>> loads(Bridge bridge, Frame frame) {
        Set<Integer> loaded = new TreeSet<>();
        bridge.eAllContents().forEachRemaining(element -> {
            if (element instanceof Pontoon
                    || element instanceof Mooring
                    || element instanceof NodalLoad
                    || element instanceof LoadHistory) {
                loaded.addAll(Structure.namedNodes(element));
            }
        });
        List<Map<Integer, double[]>> loads = new ArrayList<>();
        loaded.stream()
                .filter(frame.nodes()::containsKey)
                .forEach(node ->
                        Arrays.stream(Matrices.identity(Dof.COUNT)).forEach(unit -> loads.add(Map.of(node, unit))));
        for (MorisonMember member : bridge.getMembers()) {
            MemberStrips.of(member, frame.nodes(), Inputs.water(bridge.getSite()), 0, 0)
                    .forEach(strip -> loads.addAll(strip.weights()));
        }
        return loads;
    }
}
