package org.ukihashi.engine.aeroelastic;

/**
 * Scanlan's 18 flutter derivatives. With y down-wind, z up, θ lifting the windward edge, B the full width and K = ωB/U, a metre of deck takes
 *
 * <pre>
 * drag   = ½ρU²B  [K P1 y'/U + K P2 Bθ'/U + K² P3 θ + K² P4 y/B + K P5 z'/U + K² P6 z/B]
 * lift   = ½ρU²B  [K H1 z'/U + K H2 Bθ'/U + K² H3 θ + K² H4 z/B + K H5 y'/U + K² H6 y/B]
 * moment = ½ρU²B² [K A1 z'/U + K A2 Bθ'/U + K² A3 θ + K² A4 z/B + K A5 y'/U + K² A6 y/B]
 * </pre>
 *
 * <p>They are in the order of a complex matrix from y/B, z/B and θ to the three forces: its real part row by row, then its imaginary part.
 */
public enum Derivative {
    P4,
    P6,
    P3,
    H6,
    H4,
    H3,
    A6,
    A4,
    A3,
    P1,
    P5,
    P2,
    H5,
    H1,
    H2,
    A5,
    A1,
    A2;

    /** The entries of the matrix. */
    public static final int ENTRIES = 9;

    /** 0 for drag, 1 for lift and 2 for the moment. */
    public int force() {
        return ordinal() % ENTRIES / 3;
    }

    /** 0 for y, 1 for z and 2 for θ. */
    public int motion() {
        return ordinal() % 3;
    }

    /** Whether it goes with the velocity. */
    public boolean isDamping() {
        return ordinal() >= ENTRIES;
    }

    /** The power of K that makes it nearly constant, as it is in the Politecnico di Milano's form. */
    public int power() {
        return isDamping() ? 1 : motion() == 2 ? 2 : 0;
    }

    /** The number of its counterpart in the Politecnico di Milano's form, where the drag's are numbered like the lift's. */
    public int milanNumber() {
        return (isDamping() ? new int[] {5, 1, 2} : new int[] {6, 4, 3})[motion()];
    }

    /** What turns that counterpart into this derivative times K to its {@link #power}. */
    public double fromMilan() {
        return isDamping() ? -1 : motion() == 2 ? 1 : Math.PI / 2;
    }
}
