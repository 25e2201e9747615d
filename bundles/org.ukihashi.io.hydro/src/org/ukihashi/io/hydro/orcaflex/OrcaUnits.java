package org.ukihashi.io.hydro.orcaflex;

import java.util.Map;

/** The units of an OrcaFlex model in SI. They need not be consistent: a force need not be a mass times an acceleration. */
record OrcaUnits(double metres, double kilograms, double newtons, double gravity) {
    private static final double G = 9.80665;
    private static final double POUND = 0.45359237;
    private static final Map<String, Double> LENGTHS =
            Map.of("mm", 1e-3, "cm", 1e-2, "m", 1.0, "km", 1e3, "in", 0.0254, "ft", 0.3048);
    private static final Map<String, Double> MASSES =
            Map.of("kg", 1.0, "te", 1e3, "lb", POUND, "kp", 1e3 * POUND, "kip", 1e3 * POUND);
    private static final Map<String, Double> FORCES = Map.of(
            "n",
            1.0,
            "kn",
            1e3,
            "mn",
            1e6,
            "kgf",
            G,
            "tef",
            1e3 * G,
            "lbf",
            POUND * G,
            "kpf",
            1e3 * POUND * G,
            "kipf",
            1e3 * POUND * G);

    /** From the section General. */
    static OrcaUnits of(YamlNode general) {
        String system = general.get("UnitsSystem").choice(Map.of("si", "SI", "us", "US", "user", "User"));
        if (!system.equals("User")) {
            return system.equals("SI")
                    ? new OrcaUnits(1, 1e3, 1e3, G)
                    : new OrcaUnits(0.3048, 1e3 * POUND, 1e3 * POUND * G, G);
        }
        double metres = general.get("LengthUnits").choice(LENGTHS);
        return new OrcaUnits(
                metres,
                general.get("MassUnits").choice(MASSES),
                general.get("ForceUnits").choice(FORCES),
                general.get("g").number() * metres);
    }

    /** The factor of a mass, with one length for each of so many rotations. */
    double mass(int rotations) {
        return kilograms * Math.pow(metres, rotations);
    }

    /** The factor of a force per length, with one length for each of so many rotations. */
    double forcePerLength(int rotations) {
        return newtons * Math.pow(metres, rotations - 1);
    }
}
