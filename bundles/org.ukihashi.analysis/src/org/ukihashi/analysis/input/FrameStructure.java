package org.ukihashi.analysis.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.analysis.cache.CacheFolder;
import org.ukihashi.analysis.finding.CaseFinding;
import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.analysis.result.Finding;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.frame.BeamSections;
import org.ukihashi.engine.frame.Frame;
import org.ukihashi.engine.frame.FrameSolver;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Case;
import org.ukihashi.model.Environment;
import org.ukihashi.model.MorisonMember;
import org.ukihashi.model.Vehicle;
import org.ukihashi.model.file.ModelFile;

/**
 * Solves the model's frame for its modes, once, and adds a static correction for every load that a case can put on it.
 * Cases with the same loaded nodes share their corrections.
 */
public final class FrameStructure {
    /** Each correction is a mode more in every solution. */
    private static final int MOST_CORRECTIONS = 1000;

    /** A road takes three corrections at each of its nodes. */
    private static final int MOST_ROAD_NODES = 600;

    /** A frame with fewer degrees of freedom is solved as quickly as it is read from disk. */
    private static final int LEAST_CACHED = 100;

    /** A frame with a permanent state gets its real modes with that state. Until then, these few serve to draw and check it. */
    private static final int PREVIEW_MODES = 6;

    private static final int MOST_SOLVERS = 4;

    private final Bridge bridge;
    private final Frame frame;
    private final BeamSections sections;
    private final Map<Integer, Ground> grounds;
    /** The frame's solver, and those of the same frame in its permanent states. */
    private final Map<Frame, FrameSolver> solvers = new IdentityHashMap<>();

    private final List<Path> sources = new ArrayList<>();
    private final Findings fileFindings = new Findings();
    private final Map<Loading, Structure> corrected = new HashMap<>();

    /**
     * What decides the corrections.
     *
     * @param nodes those with pontoons, moorings, nodal loads or reactions
     * @param road those over which vehicles drive
     * @param level of the water on the members, m
     */
    private record Loading(Set<Integer> nodes, Set<Integer> road, double level) {}

    private FrameStructure(Bridge bridge) {
        this.bridge = bridge;
        FrameBuilder.Built built = FrameBuilder.of(
                bridge.getFrame(), bridge.getSite().getGravity(), sources::add, fileFindings.ofFile(bridge.getFrame()));
        frame = built.frame();
        grounds = built.grounds();
        sections = new BeamSections(frame);
    }

    /** The frame with the corrections that every case needs. */
    static Structure of(Bridge bridge, Progress progress) {
        var frame = new FrameStructure(bridge);
        return frame.structure(frame.loading(List.of(), 0, false), progress);
    }

    /** The frame with the corrections that a case needs. */
    Structure forCase(Case settings) {
        return structure(loading(settings), Progress.NONE);
    }

    /**
     * The same on a basis that holds the given deflections whole.
     *
     * @param deflections each by node, m and rad
     * @param links the geometric stiffness that the case's own loads give the rigid links
     */
    public synchronized Structure forCase(
            Case settings,
            Optional<PermanentState> permanent,
            List<Map<Integer, double[]>> deflections,
            List<Frame.Spring> links,
            Progress progress) {
        return ElementException.within(
                bridge.getFrame(),
                () -> solve(
                        loading(settings),
                        bridge.getFrame().getModes(),
                        deflections,
                        new AtRest(grounds, permanent, links),
                        progress));
    }

    /** A value that is equal for cases that get the same static corrections. */
    public Object correctionsOf(Case settings) {
        return loading(settings);
    }

    private Loading loading(Case settings) {
        Environment environment = settings.getEnvironment();
        return loading(
                Stream.<EObject>concat(Stream.ofNullable(settings.getMoorings()), Stream.ofNullable(environment))
                        .toList(),
                environment == null ? 0 : environment.getTide(),
                settings.getAnalysis() == Analysis.TIME || settings.getAnalysis() == Analysis.IDENTIFICATION);
    }

    /** The loading of the pontoons and of what the given mooring sets and environments hold. */
    private Loading loading(List<EObject> parts, double tide, boolean inTime) {
        // A continuous pontoon's coefficients are computed in the modes, so all its cases must have the same ones.
        boolean shared = bridge.getPontoonTypes().stream()
                .anyMatch(type -> type.getPanels() != null && type.getPanels().getFlexibleNodes() != null);
        Set<Integer> nodes = new TreeSet<>();
        Set<Integer> road = new TreeSet<>();
        List<EObject> holders = shared
                ? Stream.<EObject>concat(bridge.getMooringSets().stream(), bridge.getEnvironments().stream())
                        .toList()
                : parts;
        Stream.concat(bridge.getPontoons().stream(), holders.stream().flatMap(part -> part.eContents().stream()))
                .forEach(element -> {
                    if (!(element instanceof Vehicle vehicle)) {
                        nodes.addAll(Structure.namedNodes(element));
                    } else if (inTime || shared) {
                        road.addAll(Roads.along(Roads.listed(vehicle), sections));
                    }
                });
        nodes.addAll(grounds.keySet());
        nodes.retainAll(bridge.getFrame().isStaticCorrection() ? frame.nodes().keySet() : Set.of());
        road.retainAll(bridge.getFrame().isStaticCorrection() ? frame.nodes().keySet() : Set.of());
        road.removeAll(nodes);
        return new Loading(
                nodes,
                road,
                shared || bridge.getMembers().isEmpty() || !bridge.getFrame().isStaticCorrection() ? 0 : tide);
    }

    private synchronized Structure structure(Loading loading, Progress progress) {
        boolean preview = bridge.getPermanent() != null;
        int modes = Math.min(bridge.getFrame().getModes(), preview ? PREVIEW_MODES : Integer.MAX_VALUE);
        return corrected.computeIfAbsent(
                preview ? new Loading(Set.of(), Set.of(), 0) : loading,
                key -> ElementException.within(
                        bridge.getFrame(),
                        () -> solve(
                                key, modes, List.of(), new AtRest(grounds, Optional.empty(), List.of()), progress)));
    }

    private Structure solve(
            Loading loading, int modes, List<Map<Integer, double[]>> deflections, AtRest atRest, Progress progress) {
        Frame solved = atRest.permanent().map(PermanentState::frame).orElse(frame);
        boolean fresh = !solvers.containsKey(solved);
        FrameSolver solver =
                solvers.containsKey(solved) ? Objects.requireNonNull(solvers.get(solved)) : new FrameSolver(solved);
        List<Map<Integer, double[]>> loads =
                bridge.getFrame().isStaticCorrection() ? loads(loading) : new ArrayList<>();
        if (loads.size() > MOST_CORRECTIONS) {
            throw new InputException("it needs " + loads.size() + " static corrections, and the limit is "
                    + MOST_CORRECTIONS + ". Use fewer strips, or turn staticCorrection off and use more modes.");
        }
        loads.addAll(axleLoads(loading.road()));
        if ((double) solver.size() * (8 * modes + 4 * loads.size()) * Double.BYTES
                > 0.7 * Runtime.getRuntime().maxMemory()) {
            throw new InputException(modes + " modes of " + solver.size()
                    + " degrees of freedom do not fit in memory. Ask for fewer, or allow more with JAVA_OPTS=-Xmx….");
        }
        if (fresh && bridge.eResource() != null && solver.size() >= LEAST_CACHED) {
            FrameModes.prepare(
                    solved, solver, modes, new CacheFolder(ModelFile.resolve(bridge, ".modes")), progress.part(0, 0.9));
        }
        if (fresh && solvers.size() >= MOST_SOLVERS) {
            solvers.clear();
        }
        solvers.put(solved, solver);
        FrameSolver.Solution solution = solver.solve(modes, loads, deflections, progress.part(0.9, 1));
        String origin =
                "Frame of " + frame.beams().size() + " elements and " + solver.size() + " degrees of freedom, with "
                        + (solution.basis().modeCount() - solution.trueModes()) + " static corrections";
        Stream<Finding> rounded = solver.stiffestIfRounded(modes).stream()
                .map(place -> CaseFinding.FRAME_TOO_STIFF.about(bridge.getFrame(), place));
        return new Structure(
                solution.basis(),
                origin,
                List.of(),
                List.of(),
                Map.of(),
                Optional.of(new Structure.Solved(solved, solution, this)),
                Optional.of(solved == frame ? sections : new BeamSections(solved)),
                atRest,
                sources,
                Stream.concat(fileFindings.list().stream(), rounded).toList());
    }

    /** An axle's weight reaches a node as a vertical force and as moments about the two level axes. */
    private static List<Map<Integer, double[]>> axleLoads(Set<Integer> road) {
        if (road.size() > MOST_ROAD_NODES) {
            throw new InputException("vehicles drive over " + road.size()
                    + " of its nodes, and the limit for their static correction is " + MOST_ROAD_NODES
                    + ". Give them a shorter stretch as their nodes, or use longer beams.");
        }
        double[][] units = Matrices.identity(Dof.COUNT);
        return road.stream()
                .flatMap(node -> Stream.of(Dof.UZ, Dof.RX, Dof.RY).map(dof -> Map.of(node, units[dof.ordinal()])))
                .toList();
    }

    /** Unit loads at the loaded nodes, and on the strips of members. */
    private List<Map<Integer, double[]>> loads(Loading loading) {
        List<Map<Integer, double[]>> loads = new ArrayList<>();
        loading.nodes()
                .forEach(node ->
                        Arrays.stream(Matrices.identity(Dof.COUNT)).forEach(unit -> loads.add(Map.of(node, unit))));
        Water still = Inputs.water(bridge.getSite());
        var water = new Water(still.depth() + loading.level(), still.density(), still.gravity());
        for (MorisonMember member : bridge.getMembers()) {
            MemberStrips.onBeams(MemberStrips.of(member, frame.nodes(), water, loading.level(), 0), sections)
                    .forEach(strip -> loads.addAll(strip.weights()));
        }
        return loads;
    }
}
