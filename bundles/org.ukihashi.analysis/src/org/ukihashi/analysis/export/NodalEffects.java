package org.ukihashi.analysis.export;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.analysis.build.ProblemBuilder;
import org.ukihashi.analysis.build.statics.SteadyLoads;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.input.Roads;
import org.ukihashi.analysis.input.Structure;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.engine.effect.Effect;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.kernel.Kernels;
import org.ukihashi.engine.structure.Dof;

/**
 * A case's effects on the degrees of freedom of the loaded nodes instead of on modes. The same case is built again on a
 * basis whose "modes" are those degrees of freedom, which gives each effect's attachment in nodal terms.
 */
final class NodalEffects {
    private final int[] nodes;
    private final List<Effect> effects;

    NodalEffects(Problem problem) {
        Stream<EObject> elements = Stream.of(
                        problem.bridge().getPontoons(),
                        problem.bridge().getWindSections(),
                        problem.bridge().getMembers(),
                        problem.bridge().getWindAreas(),
                        Stream.ofNullable(problem.settings().getMoorings()).toList(),
                        problem.environment().stream().toList())
                .flatMap(List::stream)
                .flatMap(element -> Stream.concat(Stream.of(element), descendants(element)));
        Stream<Integer> onMembers = problem.forces().members().stream()
                .flatMap(morison -> morison.member().strips().stream())
                .flatMap(strip -> strip.weights().get(0).keySet().stream());
        Stream<Integer> atRest = SteadyLoads.loadedNodes(problem).stream();
        Stream<Integer> onBeams = problem.structure().sections().stream()
                .flatMap(sections -> problem.forces().onBeams().stream()
                        .flatMap(load -> sections.atNodes(load.load()).keySet().stream()));
        Stream<Integer> roads = problem.environment().stream()
                .flatMap(environment -> environment.getVehicles().stream())
                .flatMap(vehicle -> Roads.listed(vehicle).stream());
        nodes = Stream.concat(
                        Stream.of(onMembers, onBeams, atRest, roads).flatMap(loaded -> loaded),
                        elements.flatMap(element -> Structure.namedNodes(element).stream()))
                .mapToInt(Integer::intValue)
                .distinct()
                .sorted()
                .toArray();
        if (nodes.length == 0) {
            throw new ElementException(problem.settings(), "it has no pontoon, mooring or load to export.");
        }
        effects = ProblemBuilder.rebuild(problem, problem.structure().onNodes(nodes))
                .effects();
    }

    private static Stream<EObject> descendants(EObject element) {
        return element.eContents().stream().flatMap(child -> Stream.concat(Stream.of(child), descendants(child)));
    }

    /** The loaded nodes, rising. */
    int[] nodes() {
        return nodes;
    }

    int size() {
        return Dof.COUNT * nodes.length;
    }

    /** The nodal loads from each effect's force in its own degrees of freedom. */
    double[] loads(double[][] forces) {
        double[] sum = new double[size()];
        for (int e = 0; e < forces.length; e++) {
            Kernels.BEST.addCombination(forces[e], effects.get(e).attachment().rows(), sum, 0, sum.length);
        }
        return sum;
    }

    /** Adds an effect's matrix, in its own degrees of freedom, to a nodal one. */
    void add(double[][] sum, int effect, double[][] matrix) {
        Matrices.addProjection(sum, matrix, effects.get(effect).attachment().rows());
    }
}
