package org.ukihashi.concept.chain;

/** The steel that chains, clumps and stays are taken to be made of. */
public final class Steel {
    /** Its density, kg/m³. */
    public static final double DENSITY = 7850;

    private Steel() {}
}
