package org.ukihashi.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.io.text.MemoryBudget;

/**
 * Receives what a {@link CoefficientReader} finds, in any order. Values are SI and follow {@link Coefficients}: modes
 * count from 0, entry (i, j) is the load in mode i from motion in mode j, frequencies are in rad/s, headings in rad, and
 * amplitudes go with exp(+iωt) relative to the elevation at the origin. Entries that are never given are zero.
 */
public final class CoefficientCollector {
    /** The most modes in one set: a hundred rigid bodies. */
    public static final int MAX_MODES = 600;

    /** A constant of the run that files may state. */
    public enum Constant {
        /** Of the water, kg/m³. */
        DENSITY,
        /** m/s². */
        GRAVITY,
        /** By which non-dimensional results are scaled, m. */
        LENGTH_SCALE,
        /** Of the water, m; infinite in deep water. */
        DEPTH
    }

    final Path file;
    final MemoryBudget budget;
    final Map<Constant, Double> stated = new EnumMap<>(Constant.class);
    final Map<Integer, double[]> referencePoints = new TreeMap<>();
    final Set<String> warnings = new LinkedHashSet<>();
    final Set<Path> sources = new LinkedHashSet<>();
    final SparseTable radiation = new SparseTable(this, "added mass or damping");
    final SparseTable excitation = new SparseTable(this, "excitation");
    final List<SparseTable.Entry> zeroFrequency = new ArrayList<>();
    final List<SparseTable.Entry> infiniteFrequency = new ArrayList<>();
    final List<SparseTable.Entry> stiffness = new ArrayList<>();
    SparseTable drift = new SparseTable(this, "mean drift");
    QtfTable qtf = new QtfTable();
    final Set<Double> unsolved = new TreeSet<>();
    int modeCount;
    int bodyCount;

    private final CoefficientOptions options;

    CoefficientCollector(Path file, CoefficientOptions options) {
        this.file = file;
        this.options = options;
        budget = new MemoryBudget(file, "Check the mode numbers and use fewer frequencies");
        sources.add(file);
    }

    /** Records a constant that the results state. The first value for each is kept. */
    public void state(Constant constant, double value) {
        if (!(value > 0 && (value < 1e9 || constant == Constant.DEPTH))) {
            throw error("the " + label(constant) + " is given as " + Text.number(value)
                    + ". It must be positive: correct the file.");
        }
        stated.putIfAbsent(constant, value);
    }

    /** Records a constant that was found beside non-dimensional results, unless the user overrides such files. */
    public void stateFromCompanion(Constant constant, double value, Path companion) {
        if (stated.containsKey(constant)) {
            return;
        }
        sources.add(companion);
        OptionalDouble given = given(constant);
        boolean overridden = given.isPresent() && options.overridesCompanions();
        if (given.isPresent() && Math.abs(given.getAsDouble() / value - 1) > 1e-3) {
            warn(companion + " gives the " + label(constant) + " as " + Text.number(value, 6) + " and you as "
                    + Text.number(given.getAsDouble(), 6) + ". " + (overridden ? "Yours" : "The file's")
                    + " is used to scale the coefficients.");
        }
        state(constant, overridden ? given.getAsDouble() : value);
    }

    /** The value to scale with: as stated so far, else as the user gave it, else the usual one, with a warning. */
    public double constant(Constant constant) {
        double usual = switch (constant) {
            case DENSITY -> 1025;
            case GRAVITY -> 9.80665;
            case LENGTH_SCALE -> 1;
            case DEPTH -> Double.POSITIVE_INFINITY;
        };
        if (!stated.containsKey(constant) && given(constant).isEmpty()) {
            warn("The coefficient files do not state the " + label(constant) + ": " + Text.number(usual, 6)
                    + " is assumed, in SI units.");
        }
        return stated.getOrDefault(constant, given(constant).orElse(usual));
    }

    /** Stores added mass and damping. At zero and at infinite frequency only the added mass is kept. */
    public void putRadiation(double omega, int i, int j, double addedMass, double damping) {
        if (omega == 0 || omega == Double.POSITIVE_INFINITY) {
            putEntry(omega == 0 ? zeroFrequency : infiniteFrequency, i, j, addedMass);
        } else {
            radiation.add(omega, mode(i), mode(j), addedMass, damping);
        }
    }

    /** Stores the first-order load per metre of wave amplitude. Zero and infinite frequency are ignored. */
    public void putExcitation(double omega, double heading, int i, double real, double imaginary) {
        if (omega != 0 && omega != Double.POSITIVE_INFINITY) {
            excitation.add(omega, heading, mode(i), real, imaginary);
        }
    }

    /** Stores the mean load per square metre of wave amplitude. Zero and infinite frequency are ignored. */
    public void putMeanDrift(double omega, double heading, int i, double value) {
        if (omega != 0 && omega != Double.POSITIVE_INFINITY) {
            drift.add(omega, heading, mode(i), value, 0);
        }
    }

    /**
     * Stores one entry of a {@link DifferenceQtf}; its mirror image follows as the conjugate.
     *
     * @param omegas of the first wave and the second
     * @param headings of the first wave and the second
     */
    public void putQtf(double[] omegas, double[] headings, int i, double real, double imaginary) {
        if (!(omegas[0] > 0 && omegas[1] > 0 && Double.isFinite(omegas[0] + omegas[1] + real + imaginary))) {
            throw error("the QTF of mode " + (i + 1) + " is not a finite number at positive frequencies. Solve again.");
        }
        budget.take(128);
        qtf.add(omegas, headings, mode(i), real, imaginary);
    }

    /** Notes a frequency that the file lists without added mass and damping, as where the solver failed. */
    public void markUnsolved(double omega) {
        unsolved.add(omega);
    }

    /** Stores hydrostatic stiffness. */
    public void putStiffness(int i, int j, double value) {
        putEntry(stiffness, i, j, value);
    }

    /** Says how many rigid bodies there are. Unless told, every six modes are taken for one. */
    public void setBodyCount(int count) {
        if (count < 1 || count > MAX_MODES / Dof.COUNT) {
            throw error(
                    "the number of bodies is " + count + ". It must lie between 1 and " + MAX_MODES / Dof.COUNT + ".");
        }
        bodyCount = count;
    }

    /** Stores the point about which a body, counted from 0, rotates: x, y, z in the source's axes, m. */
    public void putReferencePoint(int body, double[] point) {
        referencePoints.put(body, point.clone());
    }

    /** Adds a warning, as a sentence. */
    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Records a further file that was read, so that results can tell when it changes. */
    public void addSource(Path source) {
        sources.add(source);
    }

    InputException error(String message) {
        return new InputException(file + ": " + message);
    }

    /** A collector for a separate drift file, which falls back on the constants of this one. */
    CoefficientCollector forDriftFile(Path driftFile) {
        CoefficientOptions inherited = options;
        if (stated.containsKey(Constant.DENSITY)) {
            inherited = inherited.withDensity(constant(Constant.DENSITY));
        }
        if (stated.containsKey(Constant.GRAVITY)) {
            inherited = inherited.withGravity(constant(Constant.GRAVITY));
        }
        if (stated.containsKey(Constant.LENGTH_SCALE)) {
            inherited = inherited.withLengthScale(constant(Constant.LENGTH_SCALE));
        }
        return new CoefficientCollector(driftFile, inherited);
    }

    void takeDrift(CoefficientCollector other) {
        if (other.drift.isEmpty()) {
            throw other.error("the file holds no mean drift. Name one that does, such as WAMIT's .8.");
        }
        drift = other.drift;
        qtf = other.qtf;
        modeCount = Math.max(modeCount, other.modeCount);
        warnings.addAll(other.warnings);
        sources.addAll(other.sources);
    }

    private OptionalDouble given(Constant constant) {
        return switch (constant) {
            case DENSITY -> options.density();
            case GRAVITY -> options.gravity();
            case LENGTH_SCALE -> options.lengthScale();
            case DEPTH -> OptionalDouble.empty();
        };
    }

    private void putEntry(List<SparseTable.Entry> matrix, int i, int j, double value) {
        if (!Double.isFinite(value)) {
            throw error("entry (" + (i + 1) + ", " + (j + 1) + ") of the "
                    + (matrix == stiffness ? "stiffness" : "limiting added mass")
                    + " is not a finite number. Solve again.");
        }
        budget.take(56);
        matrix.add(new SparseTable.Entry(mode(i), mode(j), value, 0));
    }

    private int mode(int index) {
        if (index < 0 || index >= MAX_MODES) {
            throw error("there is a mode numbered " + (index + 1L) + ". Modes run from 1 to at most " + MAX_MODES
                    + ": check the columns.");
        }
        modeCount = Math.max(modeCount, index + 1);
        return index;
    }

    private static String label(Constant constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
