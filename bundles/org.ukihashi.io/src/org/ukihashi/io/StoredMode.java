package org.ukihashi.io;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.structure.Dof;

/**
 * One mode as its file stores it: in the file's units and in each node's output axes. A {@link ModeReader} fills it;
 * afterwards it is only read.
 */
public final class StoredMode {
    /** Heap taken by six values and their map entry. */
    private static final int ROW_BYTES = 136;

    /** A place on a beam: 0 at its first node, 1 at its second. */
    record Section(int element, double station) {}

    private final ModeCollector owner;
    private final int number;
    private final boolean wanted;
    private final Map<Integer, double[]> shapes = new LinkedHashMap<>();
    private final Map<Section, double[]> forces = new LinkedHashMap<>();
    private double eigenvalue = Double.NaN;
    private OptionalDouble mass = OptionalDouble.empty();
    private int nodeCount;
    private int firstNode;

    StoredMode(ModeCollector owner, int number, boolean wanted) {
        this.owner = owner;
        this.number = number;
        this.wanted = wanted;
    }

    /** The file's number for the mode; 0 stands for static displacements. */
    public int number() {
        return number;
    }

    /** The squared natural frequency with its sign, (rad/s)²; NaN if the file does not give it. */
    public double eigenvalue() {
        return eigenvalue;
    }

    /** The natural frequency from the eigenvalue's magnitude, Hz; NaN if the file does not give it. */
    public double frequency() {
        return Math.sqrt(Math.abs(eigenvalue)) / (2 * Math.PI);
    }

    /** The generalised mass, if the file gives it. */
    public OptionalDouble generalisedMass() {
        return mass;
    }

    /** Three translations and three rotations of each node that was kept. The arrays must not be changed. */
    public Map<Integer, double[]> shapes() {
        return Collections.unmodifiableMap(shapes);
    }

    /** Sets the squared natural frequency, (rad/s)². */
    public void setEigenvalue(double value) {
        eigenvalue = finite("the eigenvalue", value)[0];
    }

    /** Sets the natural frequency, Hz. A negative one stands for a negative eigenvalue. */
    public void setFrequency(double hertz) {
        setEigenvalue(4 * Math.PI * Math.PI * hertz * Math.abs(hertz));
    }

    /** Sets the generalised mass that goes with the shape as it is stored. */
    public void setGeneralisedMass(double value) {
        mass = OptionalDouble.of(finite("the generalised mass", value)[0]);
    }

    /**
     * Notes that the file has a shape at this node, and tells whether its values are wanted. Call it once for each node,
     * before {@link #putShape}.
     */
    public boolean offerNode(int node) {
        if (nodeCount++ == 0) {
            firstNode = node;
        }
        return wanted && owner.keeps(node);
    }

    /** Stores a node's three translations and three rotations, and keeps the array. */
    public void putShape(int node, double[] values) {
        owner.budget().take(ROW_BYTES);
        double[] earlier = shapes.put(node, six("the shape of node " + node, values));
        if (earlier != null) {
            nodeCount--;
            if (!Arrays.equals(earlier, values)) {
                throw owner.error("mode " + number + " has two different shapes at node " + node
                        + ". The file mixes several runs or parts that share node numbers: keep one.");
            }
        }
    }

    /**
     * Stores beam forces in the order and with the signs of {@link SectionForces}, and keeps the array.
     *
     * @param station 0 at the element's first node, 1 at its second
     */
    public void putForces(int element, double station, double[] values) {
        if (!(station >= 0 && station <= 1)) {
            throw owner.error("element " + element + " has forces at " + Text.number(station)
                    + " of its length. A station lies between 0 and 1.");
        }
        if (wanted) {
            owner.budget().take(ROW_BYTES);
            forces.put(new Section(element, station + 0.0), six("a force in element " + element, values));
        }
    }

    Map<Section, double[]> forces() {
        return forces;
    }

    /** How many nodes the file gives, kept or not. */
    int nodeCount() {
        return nodeCount;
    }

    /** Whether the other could be a further part of this mode, rather than a mode of another solution. */
    boolean agreesWith(StoredMode other) {
        boolean sameNodes = nodeCount > 0 && other.nodeCount > 0 && firstNode == other.firstNode;
        return !sameNodes && !(Math.abs(eigenvalue - other.eigenvalue) > 1e-5 * Math.abs(eigenvalue));
    }

    void absorb(StoredMode part) {
        int kept = shapes.size() + part.shapes.size();
        shapes.putAll(part.shapes);
        forces.putAll(part.forces);
        firstNode = nodeCount == 0 ? part.firstNode : firstNode;
        nodeCount += part.nodeCount - (kept - shapes.size());
        eigenvalue = Double.isNaN(eigenvalue) ? part.eigenvalue : eigenvalue;
        mass = mass.isPresent() ? mass : part.mass;
    }

    private double[] six(String what, double[] values) {
        if (values.length != Dof.COUNT) {
            throw new IllegalArgumentException(what + " has " + values.length + " values in place of six");
        }
        return finite(what, values);
    }

    private double[] finite(String what, double... values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                throw owner.error("in mode " + number + ", " + what + " is " + Text.number(value)
                        + ". The run failed or the file is damaged: write it again.");
            }
        }
        return values;
    }
}
