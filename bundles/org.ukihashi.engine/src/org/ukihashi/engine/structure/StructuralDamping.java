package org.ukihashi.engine.structure;

/** The damping of each mode, per unit of its mass. */
@FunctionalInterface
public interface StructuralDamping {
    /** No damping. */
    StructuralDamping NONE = (mode, omega) -> 0;

    /** 2ζω in 1/s for the mode with the given index, counted from the lowest, and frequency in rad/s. */
    double coefficient(int mode, double omega);

    /** Whether it acts on the imported modes instead of the wet ones. */
    default boolean isDry() {
        return false;
    }

    /** The same law on the imported modes. */
    default StructuralDamping onDryModes() {
        StructuralDamping law = this;
        return new StructuralDamping() {
            @Override
            public double coefficient(int mode, double omega) {
                return law.coefficient(mode, omega);
            }

            @Override
            public boolean isDry() {
                return true;
            }
        };
    }

    /** Shares of critical: the listed ones for the lowest modes, and the ratio for the others. */
    static StructuralDamping modal(double ratio, double[] lowest) {
        return (mode, omega) -> 2 * omega * (mode < lowest.length ? lowest[mode] : ratio);
    }

    /** αM + βK, with α in 1/s and β in s. */
    static StructuralDamping rayleigh(double alpha, double beta) {
        return (mode, omega) -> alpha + beta * omega * omega;
    }
}
