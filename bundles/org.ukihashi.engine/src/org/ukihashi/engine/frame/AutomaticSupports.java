package org.ukihashi.engine.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixSparseCSC;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.element.FrameElement;
import org.ukihashi.engine.element.MassElement;
import org.ukihashi.engine.numerics.Eigenpairs;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.structure.Dof;

/**
 * Holds the directions in which a node has no stiffness, as NASTRAN's AUTOSPC does. The joint of a plane truss has such a direction
 * across the plane. They are the null vectors of the node's 3 × 3 stiffness in translation, and of that in rotation.
 *
 * @noreference This class is not intended to be referenced by clients.
 */
public final class AutomaticSupports {
    /** Terms that cancel to this share leave no stiffness. It is the default of NASTRAN's PARAM EPZERO. */
    private static final double CANCELLED = 1e-8;
    /** A stiffness below this share of the node's largest is left by rounding. */
    private static final double ROUNDING = 1e-14;

    private final Frame frame;
    private final Equations equations;
    private final DMatrixSparseCSC stiffness;
    private final DMatrixSparseCSC mass;

    /**
     * A frame with such directions held.
     *
     * @param withMass the nodes at which a direction that has mass was held
     */
    public record Held(Frame frame, Set<Integer> withMass) {}

    private AutomaticSupports(Frame frame) {
        this.frame = frame;
        List<FrameElement> elements = Stream.concat(
                        FrameElements.of(frame),
                        frame.masses().entrySet().stream()
                                .map(entry -> new MassElement(new int[] {entry.getKey()}, entry.getValue())))
                .toList();
        List<FrameMatrices.Part> stiffnesses = new ArrayList<>();
        List<FrameMatrices.Part> masses = new ArrayList<>();
        for (FrameElement element : elements) {
            stiffnesses.add(new FrameMatrices.Part(element.nodes(), element.stiffness()));
            element.geometricStiffness()
                    .ifPresent(matrix -> stiffnesses.add(new FrameMatrices.Part(element.nodes(), matrix)));
            element.mass().ifPresent(matrix -> masses.add(new FrameMatrices.Part(element.nodes(), matrix)));
        }
        equations = new Equations(
                frame,
                List.of(),
                elements.stream().flatMap(element -> element.tie().stream()).toList(),
                FrameMatrices.activity(frame, stiffnesses, masses),
                List.of());
        stiffness = FrameMatrices.assemble(equations, stiffnesses);
        mass = FrameMatrices.assemble(equations, masses);
    }

    /**
     * Holds every direction that has neither stiffness nor mass.
     *
     * @param evenWithMass the nodes at which a direction without stiffness is held although it has mass. There, as in NASTRAN, a direction also counts as having none if its stiffness is below 10⁻⁸ of that across it.
     */
    public static Held of(Frame frame, IntPredicate evenWithMass) {
        return new AutomaticSupports(frame).hold(evenWithMass);
    }

    private Held hold(IntPredicate evenWithMass) {
        Map<List<Integer>, List<Integer>> triples = new LinkedHashMap<>();
        for (int equation = 0; equation < equations.count(); equation++) {
            Equations.Freedom freedom = equations.freedom(equation);
            triples.computeIfAbsent(List.of(freedom.node(), freedom.dof().ordinal() / 3), key -> new ArrayList<>())
                    .add(equation);
        }
        List<Couplings.Constraint> constraints =
                new ArrayList<>(frame.couplings().constraints());
        Map<Integer, Set<Dof>> supports = new TreeMap<>(frame.supports());
        Set<Integer> withMass = new TreeSet<>();
        for (List<Integer> rows : triples.values()) {
            int node = equations.freedom(rows.get(0)).node();
            double[][] block = block(stiffness, rows);
            double[][] inertia = block(mass, rows);
            for (double[] direction : Eigenpairs.of(block).vectors()) {
                boolean massless = isNull(inertia, direction, CANCELLED);
                if (evenWithMass.test(node)
                        ? isNull(block, direction, CANCELLED)
                        : massless && isNull(block, direction, ROUNDING)) {
                    double[] weights = new double[Dof.COUNT];
                    IntStream.range(0, direction.length)
                            .forEach(i ->
                                    weights[equations.freedom(rows.get(i)).dof().ordinal()] = direction[i]);
                    if (Matrices.peak(weights) == 1) {
                        Set<Dof> held = new TreeSet<>(supports.getOrDefault(node, Set.of()));
                        held.add(Dof.values()[Matrices.peakIndex(weights)]);
                        supports.put(node, held);
                    } else {
                        constraints.add(new Couplings.Constraint(node, Map.of(node, weights)));
                    }
                    if (!massless) {
                        withMass.add(node);
                    }
                }
            }
        }
        return new Held(
                new Frame(
                        frame.nodes(),
                        frame.beams(),
                        frame.masses(),
                        frame.springs(),
                        frame.links(),
                        supports,
                        frame.lumped(),
                        new Couplings(constraints, frame.couplings().masses())),
                withMass);
    }

    private double[][] block(DMatrixSparseCSC matrix, List<Integer> rows) {
        double[][] block = rows.stream()
                .map(i -> rows.stream().mapToDouble(j -> matrix.get(i, j)).toArray())
                .toArray(double[][]::new);
        if (!Arrays.stream(block).flatMapToDouble(Arrays::stream).allMatch(value -> Math.abs(value) < 1e100)) {
            throw new InputException(
                    "the stiffness or the mass at " + equations.name(rows.get(0))
                            + " is too large to compute with. Check the exponents of the sections, materials and masses there.");
        }
        return Matrices.symmetric(block);
    }

    private static boolean isNull(double[][] block, double[] direction, double cancelled) {
        double largest = Arrays.stream(block).mapToDouble(Matrices::peak).max().orElse(0);
        double uncancelled = IntStream.range(0, block.length)
                .mapToDouble(i -> Math.abs(block[i][i]) * direction[i] * direction[i])
                .sum();
        return Math.abs(Matrices.dot(direction, Matrices.times(block, direction)))
                <= Math.max(ROUNDING * largest, cancelled * uncancelled);
    }
}
