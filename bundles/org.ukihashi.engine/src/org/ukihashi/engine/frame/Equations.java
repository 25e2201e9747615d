package org.ukihashi.engine.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseTriplet;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.element.FrameElement;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.structure.Dof;

/** The frame's free degrees of freedom, numbered so that its matrices have a narrow band, and how all others follow them. */
final class Equations {
    private static final int DEEPEST_LINK = 1000;

    private final Frame frame;
    /** For each node and degree of freedom, its motion as weights by equation. */
    private final Map<Integer, List<Map<Integer, Double>>> terms = new HashMap<>();

    private final Map<Integer, List<FrameElement.Tie>> leaders;
    private final Map<Integer, StiffJoints.Joint> joints = new TreeMap<>();
    private final List<Freedom> freedoms = new ArrayList<>();

    /** The degree of freedom that an equation stands for. */
    record Freedom(int node, Dof dof) {}

    /**
     * Numbers the degrees of freedom that are not held, do not follow, and have some stiffness or mass.
     *
     * @param connections the nodes of each element
     * @param activity by node, a positive number for each degree of freedom that has stiffness or mass
     */
    Equations(
            Frame frame,
            List<int[]> connections,
            List<FrameElement.Tie> ties,
            Map<Integer, double[]> activity,
            Collection<StiffJoints.Joint> stiffJoints) {
        this.frame = frame;
        stiffJoints.forEach(joint -> joints.put(joint.follower(), joint));
        leaders = ties.stream().collect(Collectors.groupingBy(FrameElement.Tie::follower));
        Map<Integer, double[]> active = new HashMap<>();
        activity.forEach((node, sizes) -> activate(node, sizes, active, 0));
        List<int[]> joined = new ArrayList<>(connections);
        for (Couplings.Constraint constraint : frame.couplings().constraints()) {
            constraint
                    .weights()
                    .forEach((node, weights) ->
                            activate(node, Arrays.stream(weights).map(Math::abs).toArray(), active, 0));
            constraint.weights().keySet().forEach(node -> joined.add(new int[] {constraint.follower(), node}));
        }
        for (int node : order(joined)) {
            List<Map<Integer, Double>> weights = new ArrayList<>();
            for (Dof dof : Dof.values()) {
                boolean held = frame.supports().getOrDefault(node, Set.of()).contains(dof);
                if (held && link(node, dof).isPresent()) {
                    throw new InputException(dof.label() + " of node " + node
                            + " is both supported and tied to another node. Support that node instead.");
                }
                boolean free = !held
                        && link(node, dof).isEmpty()
                        && active.getOrDefault(node, new double[Dof.COUNT])[dof.ordinal()] > 0;
                weights.add(free ? Map.of(freedoms.size(), 1.0) : Map.of());
                if (free) {
                    freedoms.add(new Freedom(node, dof));
                }
            }
            terms.put(node, weights);
        }
        Set<Integer> done = new HashSet<>();
        leaders.keySet().forEach(node -> follow(node, done));
        joints.keySet().forEach(node -> follow(node, done));
        if (!frame.couplings().constraints().isEmpty()) {
            constrain();
        }
    }

    /** Removes one equation for each of the frame's constraints, and numbers the rest again. */
    private void constrain() {
        var elimination = new Elimination();
        for (Couplings.Constraint constraint : frame.couplings().constraints()) {
            List<Map<Integer, Double>> parts = new ArrayList<>();
            new TreeMap<>(constraint.weights())
                    .forEach((node, weights) -> IntStream.range(0, Dof.COUNT)
                            .forEach(i -> terms.get(node)
                                    .get(i)
                                    .forEach((equation, weight) -> parts.add(Map.of(equation, weight * weights[i])))));
            elimination.add(parts, equation -> freedoms.get(equation).node() == constraint.follower());
        }
        List<Freedom> all = List.copyOf(freedoms);
        int[] numbers = new int[all.size()];
        freedoms.clear();
        IntStream.range(0, numbers.length).filter(elimination::isKept).forEach(equation -> {
            numbers[equation] = freedoms.size();
            freedoms.add(all.get(equation));
        });
        terms.replaceAll((node, motions) -> motions.stream()
                .map(motion -> {
                    Map<Integer, Double> renumbered = new TreeMap<>();
                    elimination
                            .inKept(List.of(motion))
                            .forEach((equation, weight) -> renumbered.put(numbers[equation], weight));
                    return renumbered;
                })
                .toList());
    }

    private Optional<FrameElement.Tie> link(int node, Dof dof) {
        List<FrameElement.Tie> links = leaders.getOrDefault(node, List.of()).stream()
                .filter(link -> link.dofs().contains(dof))
                .toList();
        if (links.size() > 1) {
            throw new InputException(dof.label() + " of node " + node + " is tied to two nodes. Keep one rigid link.");
        }
        return links.stream().findFirst();
    }

    private void activate(int node, double[] sizes, Map<Integer, double[]> active, int depth) {
        if (depth > DEEPEST_LINK) {
            throw new InputException("the rigid links through node " + node + " form a circle. Remove one.");
        }
        active.merge(node, sizes, (a, b) -> Matrices.plus(a, 1, b));
        for (FrameElement.Tie link : leaders.getOrDefault(node, List.of())) {
            double[] passed = new double[Dof.COUNT];
            link.dofs()
                    .forEach(dof -> Arrays.setAll(
                            passed, i -> passed[i] + sizes[dof.ordinal()] * Math.abs(link.lever()[dof.ordinal()][i])));
            activate(link.leader(), Arrays.stream(passed).map(Math::signum).toArray(), active, depth + 1);
        }
    }

    private void follow(int node, Set<Integer> done) {
        if (!done.add(node)) {
            return;
        }
        for (Dof dof : Dof.values()) {
            link(node, dof).ifPresent(link -> {
                follow(link.leader(), done);
                addLeader(node, dof, link.leader(), link.lever()[dof.ordinal()]);
            });
        }
        Optional.ofNullable(joints.get(node)).ifPresent(joint -> {
            follow(joint.leader(), done);
            terms.put(joint.relative(), List.copyOf(terms.get(node)));
            for (Dof dof : Dof.values()) {
                addLeader(node, dof, joint.leader(), joint.lever()[dof.ordinal()]);
            }
        });
    }

    /** Adds a leader's six degrees of freedom, with the given weights, to one of a node's. */
    private void addLeader(int node, Dof dof, int leader, double[] lever) {
        Map<Integer, Double> sum = new TreeMap<>(terms.get(node).get(dof.ordinal()));
        IntStream.range(0, Dof.COUNT)
                .filter(i -> lever[i] != 0)
                .forEach(i -> terms.get(leader)
                        .get(i)
                        .forEach((equation, weight) -> sum.merge(equation, weight * lever[i], Double::sum)));
        terms.get(node).set(dof.ordinal(), sum);
    }

    /** The reverse Cuthill-McKee order, from a far end of each connected part. */
    private List<Integer> order(List<int[]> connections) {
        Map<Integer, Set<Integer>> neighbours = new TreeMap<>();
        frame.nodes().keySet().forEach(node -> neighbours.put(node, new TreeSet<>()));
        connections.stream()
                // A ground node would join everything to everything, and has no equation anyway.
                .filter(nodes -> Arrays.stream(nodes)
                        .allMatch(node ->
                                frame.supports().getOrDefault(node, Set.of()).size() < Dof.COUNT))
                .forEach(nodes ->
                        Arrays.stream(nodes).forEach(a -> Arrays.stream(nodes).forEach(neighbours.get(a)::add)));
        Set<Integer> order = new LinkedHashSet<>();
        for (int start : neighbours.keySet()) {
            if (!order.contains(start)) {
                List<Integer> part = sweep(start, neighbours);
                part = sweep(part.get(part.size() - 1), neighbours);
                Collections.reverse(part);
                order.addAll(part);
            }
        }
        return List.copyOf(order);
    }

    private static List<Integer> sweep(int start, Map<Integer, Set<Integer>> neighbours) {
        List<Integer> order = new ArrayList<>(List.of(start));
        Set<Integer> seen = new HashSet<>(order);
        for (int i = 0; i < order.size(); i++) {
            neighbours.get(order.get(i)).stream()
                    .sorted(Comparator.comparingInt(node -> neighbours.get(node).size()))
                    .filter(seen::add)
                    .forEachOrdered(order::add);
        }
        return order;
    }

    int count() {
        return freedoms.size();
    }

    Freedom freedom(int equation) {
        return freedoms.get(equation);
    }

    /** An equation's degree of freedom and node, in words. */
    String name(int equation) {
        return freedom(equation).dof().label() + " of node " + freedom(equation).node();
    }

    /** Adds a matrix on some nodes, six rows for each. */
    void add(DMatrixSparseTriplet sum, int[] nodes, double[][] matrix) {
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix.length; j++) {
                double value = matrix[i][j];
                Map<Integer, Double> columns = terms.get(nodes[j / Dof.COUNT]).get(j % Dof.COUNT);
                if (value != 0) {
                    terms.get(nodes[i / Dof.COUNT])
                            .get(i % Dof.COUNT)
                            .forEach((row, a) ->
                                    columns.forEach((column, b) -> sum.addItem(row, column, a * value * b)));
                }
            }
        }
    }

    /** The right-hand side for loads by node. */
    double[] load(Map<Integer, double[]> loads) {
        double[] sum = new double[count()];
        loads.forEach((node, load) -> IntStream.range(0, Dof.COUNT)
                .forEach(i -> terms.get(node).get(i).forEach((equation, weight) -> sum[equation] += weight * load[i])));
        return sum;
    }

    /** A node's motion in each of the solutions: [solution][degree of freedom]. */
    double[][] motion(int node, double[][] solutions) {
        double[][] motion = new double[solutions.length][Dof.COUNT];
        for (int dof = 0; dof < Dof.COUNT; dof++) {
            for (Map.Entry<Integer, Double> term : terms.get(node).get(dof).entrySet()) {
                for (int m = 0; m < solutions.length; m++) {
                    motion[m][dof] += term.getValue() * solutions[m][term.getKey()];
                }
            }
        }
        return motion;
    }
}
