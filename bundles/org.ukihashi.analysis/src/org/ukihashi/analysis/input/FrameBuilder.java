package org.ukihashi.analysis.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.ukihashi.engine.frame.AutomaticSupports;
import org.ukihashi.engine.frame.ChangFoot;
import org.ukihashi.engine.frame.Couplings;
import org.ukihashi.engine.frame.Frame;
import org.ukihashi.engine.frame.FrameSolver;
import org.ukihashi.engine.frame.NodalForces;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.engine.structure.RigidBody;
import org.ukihashi.engine.structure.RigidMotion;
import org.ukihashi.io.frame.FrameFiles;
import org.ukihashi.model.Beam;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.FrameNode;
import org.ukihashi.model.FrameSpring;
import org.ukihashi.model.PileFoot;
import org.ukihashi.model.PointMass;
import org.ukihashi.model.Preload;
import org.ukihashi.model.Stay;
import org.ukihashi.model.Support;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.model.value.Ids;

/** Turns the model's frame, and the bulk data that it may start from, into the engine's. */
public final class FrameBuilder {
    /** The nodes that divide beams are numbered on from the next multiple of this above the model's own. */
    private static final int INNER_NODES = 100_000;

    private static final int MOST_NODES = 200_000;

    private final org.ukihashi.model.Frame model;
    private final Map<Integer, double[]> nodes = new TreeMap<>();
    private final List<Frame.Beam> beams = new ArrayList<>();
    private final Map<Integer, double[][]> masses = new TreeMap<>();
    private final List<Frame.Spring> springs = new ArrayList<>();
    private final List<Frame.Link> links = new ArrayList<>();
    private final Map<Integer, Set<Dof>> supports = new TreeMap<>();
    private final Map<Integer, Ground> grounds = new TreeMap<>();
    private Couplings couplings = Couplings.NONE;
    private boolean lumped;
    private int nextNode;

    private FrameBuilder(org.ukihashi.model.Frame model) {
        this.model = model;
        lumped = model.isLumpedMass();
    }

    /** A frame, and what ties it to the ground if its reactions are wanted. */
    record Built(Frame frame, Map<Integer, Ground> grounds) {}

    /** The frame with the geometric stiffness of its preloads, or an {@link ElementException}. */
    static Built of(org.ukihashi.model.Frame model, double gravity, Consumer<Path> sources, Consumer<String> warnings) {
        return ElementException.within(model, () -> new FrameBuilder(model).build(gravity, sources, warnings));
    }

    private Built build(double gravity, Consumer<Path> sources, Consumer<String> warnings) {
        if (model.getFile() != null) {
            start(ModelFile.resolve(model, model.getFile()), sources, warnings);
        }
        for (FrameNode node : model.getNodes()) {
            if (nodes.put(node.getId(), node.getPosition().toArray()) != null) {
                throw new ElementException(
                        node, "node " + node.getId() + " is defined twice. Give each its own number.");
            }
        }
        nextNode = (nodes.keySet().stream().max(Integer::compare).orElse(0) / INNER_NODES + 1) * INNER_NODES + 1;
        Set<Integer> ids = beams.stream().map(Frame.Beam::id).collect(Collectors.toCollection(HashSet::new));
        for (Beam beam : model.getBeams()) {
            if (!ids.add(beam.getId())) {
                throw new ElementException(
                        beam, "beam " + beam.getId() + " is defined twice. Give each its own number.");
            }
            addBeam(beam);
        }
        for (Stay stay : model.getStays()) {
            if (!ids.add(stay.getId())) {
                throw new ElementException(
                        stay, "a beam or another stay has the number " + stay.getId() + ". Give each its own.");
            }
            IntStream.of(stay.getFrom(), stay.getTo()).forEach(node -> known(stay, node));
            beams.add(Stays.bar(stay, nodes, stay.getPretension()));
        }
        for (PointMass mass : model.getMasses()) {
            double angle = Math.toRadians(mass.getRotation());
            double[][] turn = RigidMotion.toAxes(
                    new double[][] {
                        {Math.cos(angle), Math.sin(angle), 0}, {-Math.sin(angle), Math.cos(angle), 0}, {0, 0, 1}
                    },
                    2);
            double[][] inItsAxes = RigidBody.massMatrix(
                    mass.getMass(),
                    RigidMotion.toGlobal(mass.getOffset().toArray(), -angle),
                    mass.getInertia().toArray());
            double[][] matrix = Matrices.times(Matrices.transpose(turn, Dof.COUNT), Matrices.times(inItsAxes, turn));
            each(
                    mass,
                    mass.getNodes(),
                    node -> Matrices.add(
                            masses.computeIfAbsent(node, key -> new double[Dof.COUNT][Dof.COUNT]), 1, matrix));
        }
        model.getSprings().forEach(this::addSpring);
        model.getLinks()
                .forEach(link -> each(
                        link,
                        link.getFollowers(),
                        node -> links.add(
                                new Frame.Link(known(link, link.getLeader()), node, dofs(link, link.getDofs())))));
        model.getSupports().stream()
                .filter(support -> support.getRotation() == 0)
                .forEach(support ->
                        each(support, support.getNodes(), node -> hold(node, dofs(support, support.getDofs()))));
        model.getFeet().forEach(foot -> each(foot, foot.getNodes(), node -> addFoot(foot, node)));
        var bridge = (Bridge) model.eContainer();
        addGrounds(bridge.getPermanent() != null
                || bridge.getOutput() != null && bridge.getOutput().isReactions());
        var frame = new Frame(nodes, beams, masses, springs, links, supports, lumped, couplings);
        if (model.getFile() != null) {
            frame = automaticallySupported(frame, warnings);
        }
        return new Built(bridge.getPermanent() == null ? preloaded(frame, gravity) : frame, grounds);
    }

    /**
     * Holds what has no stiffness, as NASTRAN does. Mass without stiffness is held only at the ends of rods. Elsewhere it stays free,
     * since water or moorings may hold it.
     */
    private Frame automaticallySupported(Frame frame, Consumer<String> warnings) {
        Set<Integer> rodEnds = beams.stream()
                .filter(beam -> beam.formulation() == Frame.Formulation.ROD)
                .flatMap(beam -> Stream.of(beam.first(), beam.second()))
                .collect(Collectors.toSet());
        AutomaticSupports.Held held = AutomaticSupports.of(frame, rodEnds::contains);
        if (!held.withMass().isEmpty()) {
            warnings.accept(
                    "The rods of " + model.getFile() + " leave "
                            + held.withMass().size()
                            + " nodes without stiffness in some direction, the first being node "
                            + held.withMass().iterator().next()
                            + ". They are held in it, as by NASTRAN's AUTOSPC. Add a support or a spring to say what holds them.");
        }
        return held.frame();
    }

    /** Supports in skew axes become very stiff springs, and so do all others if the reactions are wanted. */
    private void addGrounds(boolean reactions) {
        List<Support> skew = model.getSupports().stream()
                .filter(support -> support.getRotation() != 0)
                .toList();
        if (!reactions && skew.isEmpty()) {
            return;
        }
        Map<Integer, double[]> stiffest =
                NodalForces.stiffest(new Frame(nodes, beams, masses, springs, links, supports, lumped));
        Map<Integer, Double> rotations = new HashMap<>();
        model.getSprings().stream()
                .filter(spring -> !spring.isSetTo() && spring.getRotation() != 0)
                .forEach(spring -> rotations.put(spring.getFrom(), Math.toRadians(spring.getRotation())));
        for (Support support : skew) {
            double rotation = Math.toRadians(support.getRotation());
            each(support, support.getNodes(), node -> {
                springs.add(Ground.support(node, dofs(support, support.getDofs()), rotation, stiffest));
                rotations.put(node, rotation);
            });
        }
        if (reactions) {
            supports.forEach((node, held) -> springs.add(Ground.support(node, held, 0, stiffest)));
            supports.clear();
            springs.stream()
                    .filter(spring -> spring.nodes().length == 1)
                    .forEach(spring -> Matrices.add(
                            grounds.computeIfAbsent(
                                            spring.nodes()[0],
                                            node -> new Ground(
                                                    rotations.getOrDefault(node, 0.0),
                                                    new double[Dof.COUNT][Dof.COUNT]))
                                    .stiffness(),
                            1,
                            spring.stiffness()));
        }
    }

    private void start(Path file, Consumer<Path> sources, Consumer<String> warnings) {
        Units units = Units.of(model.getUnits());
        sources.accept(file);
        Frame read = FrameFiles.read(file, units.metres(), units.kilograms(), sources, warnings);
        nodes.putAll(read.nodes());
        beams.addAll(read.beams());
        masses.putAll(read.masses());
        springs.addAll(read.springs());
        links.addAll(read.links());
        read.supports().forEach(this::hold);
        lumped = read.lumped();
        couplings = read.couplings();
    }

    private int known(EObject element, int node) {
        if (!nodes.containsKey(node)) {
            throw new ElementException(element, "node " + node + " is not in the frame. Add a <node> with that id.");
        }
        return node;
    }

    private void each(EObject element, Ids ids, IntConsumer action) {
        ids.values().forEach(node -> action.accept(known(element, node)));
    }

    private void hold(int node, Set<Dof> dofs) {
        supports.computeIfAbsent(node, key -> new TreeSet<>()).addAll(dofs);
    }

    private static Set<Dof> dofs(EObject element, @Nullable String words) {
        return Stream.of((words == null ? "" : words).split("[\\s,;]+"))
                .filter(word -> !word.isEmpty())
                .map(word -> Arrays.stream(Dof.values())
                        .filter(dof -> dof.label().equalsIgnoreCase(word))
                        .findFirst()
                        .orElseThrow(
                                () -> new ElementException(element, "'" + word + "' is not one of ux uy uz rx ry rz.")))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private void addBeam(Beam beam) {
        double[] start = nodes.get(known(beam, beam.getFrom()));
        double[] span = Matrices.plus(nodes.get(known(beam, beam.getTo())), -1, start);
        boolean vertical = Math.hypot(span[0], span[1]) <= 1e-6 * Math.abs(span[2]);
        double[] towardsY = beam.getYAxis() != null
                ? beam.getYAxis().toArray()
                : vertical ? new double[] {0, 1, 0} : new double[] {-span[1], span[0], 0};
        if (RigidMotion.axes(span, towardsY).isEmpty() || nodes.size() + beam.getDivisions() > MOST_NODES) {
            throw new ElementException(
                    beam,
                    Matrices.norm(span) == 0
                            ? "its two nodes are at the same place."
                            : nodes.size() + beam.getDivisions() > MOST_NODES
                                    ? "it takes the frame beyond " + MOST_NODES + " nodes."
                                    : "its yAxis lies along it.");
        }
        Frame.Section section = Sections.properties(beam.getSection());
        int count = beam.getDivisions();
        int from = beam.getFrom();
        for (int i = 1; i <= count; i++) {
            int to = i == count ? beam.getTo() : nextNode++;
            nodes.putIfAbsent(to, Matrices.plus(start, (double) i / count, span));
            Set<Integer> released = new TreeSet<>();
            dofs(beam, i == 1 ? beam.getReleaseFrom() : null).forEach(dof -> released.add(dof.ordinal()));
            dofs(beam, i == count ? beam.getReleaseTo() : null).forEach(dof -> released.add(Dof.COUNT + dof.ordinal()));
            beams.add(new Frame.Beam(
                    beam.getId(),
                    new double[] {(i - 1.0) / count, (double) i / count},
                    from,
                    to,
                    section,
                    towardsY,
                    released,
                    beam.getAxialForce()));
            from = to;
        }
    }

    private void addSpring(FrameSpring spring) {
        double[] stiffness = DoubleStream.concat(
                        Arrays.stream(spring.getStiffness().toArray()),
                        Arrays.stream(spring.getRotationalStiffness().toArray()))
                .toArray();
        int[] ends = spring.isSetTo()
                ? new int[] {known(spring, spring.getFrom()), known(spring, spring.getTo())}
                : new int[] {known(spring, spring.getFrom())};
        double[][] matrix = new double[Dof.COUNT * ends.length][Dof.COUNT * ends.length];
        double[][] turned = Ground.turned(stiffness, Math.toRadians(spring.getRotation()));
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                matrix[i][j] = (i / Dof.COUNT == j / Dof.COUNT ? 1 : -1) * turned[i % Dof.COUNT][j % Dof.COUNT] + 0.0;
            }
        }
        springs.add(new Frame.Spring(ends, matrix));
    }

    private void addFoot(PileFoot foot, int node) {
        if (foot.isClamped()) {
            hold(node, Set.of(Dof.values()));
            return;
        }
        List<Frame.Beam> piles = beams.stream()
                .filter(beam -> beam.first() == node || beam.second() == node)
                .toList();
        if (piles.size() != 1) {
            throw new ElementException(foot, "one beam must end at node " + node + ", and " + piles.size() + " do.");
        }
        Frame.Beam pile = piles.get(0);
        double[] up =
                Matrices.plus(nodes.get(pile.first() == node ? pile.second() : pile.first()), -1, nodes.get(node));
        springs.add(new Frame.Spring(
                new int[] {node},
                ChangFoot.stiffness(pile.section(), up, pile.towardsY(), foot.getSoilModulus() * foot.getDiameter())));
    }

    /** With the axial forces of weight and preloads, and the righting or capsizing moment of weights on arms. */
    private Frame preloaded(Frame frame, double gravity) {
        if (!model.isWeight() && model.getPreloads().isEmpty()) {
            return frame;
        }
        Map<Integer, double[]> loads = FrameSolver.weights(frame, new double[] {0, 0, model.isWeight() ? -gravity : 0});
        for (Preload preload : model.getPreloads()) {
            each(
                    preload,
                    preload.getNodes(),
                    node -> loads.merge(
                            node,
                            Arrays.copyOf(preload.getForce().toArray(), Dof.COUNT),
                            (a, b) -> Matrices.plus(a, 1, b)));
        }
        List<Frame.Spring> all = new ArrayList<>(springs);
        masses.forEach((node, mass) -> all.add(new Frame.Spring(
                new int[] {node},
                Matrices.symmetric(new RigidBody(node, nodes.get(node), mass, List.of())
                        .weightStiffness(model.isWeight() ? gravity : 0, new double[3])))));
        return frame.with(new FrameSolver(frame).tensioned(loads), all);
    }
}
