package org.ukihashi.io.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.ukihashi.engine.frame.Frame;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.io.mooring.MooringSystem;

/**
 * What an exporter is given. All of it is in global axes, with six degrees of freedom a node. What goes back to an FE
 * program is in that model's units; the rest is in SI. No array may be changed.
 */
public interface Content {
    /** Lines that say where the content comes from and how to use it. Each is plain text with no line break. */
    List<String> notes();

    /** The kinds of content, as the attribute {@code content} of an extension names them in lower case. */
    enum Kind {
        /** {@link Matrices}. */
        MATRICES,
        /** {@link Loads} with one instant, inertia included. */
        LOADS,
        /** {@link Loads} over time, without the structure's own inertia. */
        HISTORIES,
        /** {@link Animation}. */
        ANIMATION,
        /** {@link Modes}. */
        MODES,
        /** {@link Series}. */
        SERIES,
        /** {@link FrameModel}. */
        FRAME,
        /** {@link Moorings}. */
        MOORINGS
    }

    /**
     * What the water and the moorings add to an FE model before its eigenvalue run.
     *
     * @param firstId the first number that is free for elements
     */
    record Matrices(List<String> notes, int firstId, List<Block> masses, List<Block> stiffnesses) implements Content {}

    /**
     * A symmetric matrix on some nodes.
     *
     * @param title what it is, in words
     */
    record Block(String title, int[] nodes, double[][] matrix) {}

    /**
     * Forces and moments at nodes.
     *
     * @param firstId the first number that is free for load sets and tables
     * @param times s, from zero
     * @param values by node, [time][degree of freedom]
     */
    record Loads(List<String> notes, int firstId, double[] times, Map<Integer, double[][]> values) implements Content {
        /** The degrees of freedom that are ever loaded. */
        public List<History> histories() {
            List<History> histories = new ArrayList<>();
            values.forEach((node, samples) -> Arrays.stream(Dof.values())
                    .map(dof -> new History(
                            node,
                            dof,
                            Arrays.stream(samples)
                                    .mapToDouble(load -> load[dof.ordinal()])
                                    .toArray()))
                    .filter(history -> Arrays.stream(history.values()).anyMatch(value -> value != 0))
                    .forEach(histories::add));
            return histories;
        }
    }

    /** The load on one degree of freedom at each time. */
    record History(int node, Dof dof, double[] values) {}

    /**
     * Moving points that are joined into cells.
     *
     * @param times s
     * @param points [point][x, y, z] at rest, m
     * @param lines the points of each polyline
     * @param faces the corners of each polygon
     * @param displacements for the index of a time, [point][x, y, z] in m
     */
    record Animation(
            List<String> notes,
            double[] times,
            double[][] points,
            List<int[]> lines,
            List<int[]> faces,
            IntFunction<double[][]> displacements)
            implements Content {}

    /**
     * Wet modes of unit mass.
     *
     * @param shapes by node, [mode][degree of freedom]
     */
    record Modes(List<String> notes, double[] hertz, double[] dampingRatios, Map<Integer, double[][]> shapes)
            implements Content {}

    /** The mooring lines of a case at rest, in SI units. The water's depth, density and gravity are stated. */
    record Moorings(List<String> notes, MooringSystem system) implements Content {}

    /** The built-in frame, in SI units, and the number of modes that it is solved for. */
    record FrameModel(List<String> notes, Frame frame, int modeCount) implements Content {}

    /**
     * Histories of channels.
     *
     * @param times s
     * @param values by channel name, one for each time
     */
    record Series(List<String> notes, double[] times, Map<String, double[]> values) implements Content {}
}
