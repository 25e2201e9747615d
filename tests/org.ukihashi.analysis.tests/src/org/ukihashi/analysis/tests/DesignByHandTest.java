package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** One check of each kind against a hand calculation. The bridge is statically determinate, so every sum is textbook mechanics. Units are SI. */
class DesignByHandTest extends DesignBench {
    private static final double G = 9.80665;
    private static final double SPAN = 50;
    private static final double YIELD = 355e6;

    /** The box of 4 × 3 m between the middles of its 20 mm plates, and the tube of 4 m with a wall of 40 mm. */
    private static final double AREA = 2 * (4 + 3) * 0.02;

    private static final double INERTIA = 2 * 4 * 0.02 * 1.5 * 1.5 + 2 * 0.02 * Math.pow(3, 3) / 12;
    private static final double MODULUS = INERTIA / 1.5;
    private static final double PIER_AREA = Math.PI * (4 * 4 - 3.92 * 3.92) / 4;
    private static final double PIER_MODULUS = Math.PI * (Math.pow(4, 4) - Math.pow(3.92, 4)) / 64 / 2;
    private static final double MASS_PER_METRE = 7850 * AREA + 2800;

    /** The pier carries half of each span, and itself. */
    private static final double PIER_LOAD = G * (MASS_PER_METRE * SPAN + 7850 * PIER_AREA * 10);

    private static final double HEAVE_STIFFNESS = 1025 * G * 400;

    /** The displacement less the lines' pull, with a third of each span in place of the half that the pontoon carries. */
    private static final double MOVING_MASS = 1025 * 1600
            - 2 * Math.sqrt(Math.pow(tension(50), 2) - Math.pow(pull(50), 2)) / G
            - MASS_PER_METRE * SPAN / 3;

    /** The horizontal force in a rigid catenary of 294 m and 1 kN/m, whose fairlead is 280 m from its anchor and at a height above the bed. */
    private static double pull(double height) {
        double low = 1;
        double high = 1000;
        while (high - low > 1e-9) {
            double a = (low + high) / 2;
            double hanging = Math.sqrt(height * height + 2 * height * a);
            if (294 - hanging + a * Math.log((a + height + hanging) / a) < 280) {
                low = a;
            } else {
                high = a;
            }
        }
        return 1000 * low;
    }

    /** T = H + w h. */
    private static double tension(double height) {
        return pull(height) + 1000 * height;
    }

    private Executable near(double expected, double share, String state, String check, String text) {
        return () -> assertEquals(expected, highest(state, check, text), share * expected, state + " " + check);
    }

    @Test
    void theUltimateLimitState() throws IOException {
        Cli call = design();
        assertSays(call, "Passes", "none is left out");
        double moment = (1.2 * G * MASS_PER_METRE + 1.35 * 9000) * SPAN * SPAN / 8 + 1.35 * 600e3 * SPAN / 4;
        double pier = 1.2 * PIER_LOAD + 1.35 * (9000 * SPAN + 600e3);
        double line = 1.2 * tension(50) + 1.6 * (tension(51) - tension(50));

        // The hinge sways when λ P × 2 / L reaches the spring's stiffness.
        double buckling = 1e6 * SPAN / 2 / 2e6;

        // Den Hartog: a span gallops when ½ ρ U B |dCL/dα| reaches its damping 2 ζ ω m.
        // Shear in the webs lowers its frequency.
        double shear = Math.pow(Math.PI / SPAN, 2) * 2.6 * INERTIA / (2 * 3 * 0.02);
        double bending = Math.pow(Math.PI / SPAN, 2) * Math.sqrt(2.1e11 * INERTIA / MASS_PER_METRE / (1 + shear));
        double galloping = 4 * 0.05 * bending * MASS_PER_METRE / (1.25 * 20 * 5);

        // Mathieu: the sway grows from an amplitude of 4 Nc √(ζ² + (Ω/2ω − 1)²), with Nc = k L / 2.
        double mass = MOVING_MASS + 1025 * 400;
        double sway = Math.sqrt(1e6 / mass);
        double onset =
                4 * 1e6 * SPAN / 2 * Math.hypot(0.05 + 2e5 / (2 * mass * sway), 2 * Math.PI / 4 / (2 * sway) - 1);
        assertAll(
                near(moment / MODULUS / (YIELD / 1.1), 0.005, "ULS", "girder stress", "Traffic"),
                near(pier / PIER_AREA / (YIELD / 1.1), 0.005, "ULS", "pier stress", "Traffic"),
                near(line / (1e6 / 1.5), 0.002, "ULS", "line capacity", "Tide"),
                near(line / (8e5 / 1.3), 0.002, "ULS", "anchor capacity", "Tide"),
                near(4 / buckling, 0.002, "ULS", "buckling", ""),
                near(1.5 * 30 / galloping, 0.01, "ULS", "flutter margin", ""),
                near(1.4 * 0.5 * 2e6 / onset, 0.01, "ULS", "parametric resonance", ""),
                () -> assertFalse(call.err().contains("warning"), call.err()));
    }

    @Test
    void theServiceabilityLimitState() throws IOException {
        design();
        double sinking = 0.7 * (9000 * SPAN + 600e3) / HEAVE_STIFFNESS;

        // The slope at an abutment is greatest with both spans loaded and the axle near the hinge: P x (L² − x²) / 6 EI
        // L from bending, x from the hinge.
        double stiffness = 2.1e11 * INERTIA;
        double axle = IntStream.rangeClosed(0, 50)
                .mapToDouble(x -> 600e3
                        * (x * (SPAN * SPAN - x * x) / (6 * stiffness * SPAN)
                                + (1 - x / SPAN) / HEAVE_STIFFNESS / SPAN))
                .max()
                .orElseThrow();
        double slope = 0.7 * (axle + 9000 * Math.pow(SPAN, 3) / (24 * stiffness) + 9000 / HEAVE_STIFFNESS);

        // The pontoon heaves as one mass on a spring, with the damper and 5 % of critical damping.
        double mass = MOVING_MASS + 1025 * 1000;
        double omega = 2 * Math.PI / 8;
        double damping = 2e5 + 2 * 0.05 * Math.sqrt(HEAVE_STIFFNESS * mass);
        double heave = 0.25 * HEAVE_STIFFNESS / Math.hypot(HEAVE_STIFFNESS - mass * omega * omega, damping * omega);
        assertAll(
                near(sinking / 0.4, 0.005, "SLS", "deflection", ""),
                near(slope / Math.toRadians(1), 0.005, "SLS", "rotation", ""),
                near(omega * omega * heave / 0.5, 0.01, "SLS", "acceleration", ""),
                near((2 + sinking) / 3, 0.001, "SLS", "freeboard", ""),
                // One sea of the climate closes the road, for 0.5 % of the year.
                near(0.005 * 365.25 * 24 / 60, 1e-6, "SLS", "hours of closure", ""));
    }

    @Test
    void theAccidentalLimitState() throws IOException {
        design();

        // The bow is soft and the bridge stiff, so the ship meets a wall: F = v √(k m). The pier of 10 m is a
        // cantilever from the pontoon.
        double impact = 2 * Math.sqrt(2e5 * 2e6);

        // A fifth of the hull is lost, and the rest of the waterplane makes up for it.
        double sinking = 4 * 0.2 / 0.8;
        assertAll(
                near(
                        (PIER_LOAD / PIER_AREA + pull(50) * 10 / PIER_MODULUS) / YIELD,
                        0.01,
                        "ALS",
                        "pier stress",
                        "Line failure"),
                near((0.5 + sinking) / 3, 0.005, "ALS", "freeboard", "Flooding"),
                near(
                        (PIER_LOAD / PIER_AREA + impact * 10 / PIER_MODULUS) / YIELD,
                        0.02,
                        "ALS",
                        "pier stress",
                        "Impact"));
    }

    @Test
    void theFatigueLimitState() throws IOException {
        design();

        // Each lorry is one cycle of P L / 4 at midspan. Each lorry and each tide is one of the line's tension. The
        // waves are too low to count.
        double range = 200e3 * SPAN / 4 / MODULUS / 1e6;
        double ofTides = 700 * Math.pow((tension(51) - tension(49)) / 1e6, 3);
        double ofLorries = 1e6 * Math.pow((tension(50) - tension(50 - 200e3 / HEAVE_STIFFNESS)) / 1e6, 3);
        assertAll(
                near(2 * 100 * 1e6 * Math.pow(range, 3) / 1e12, 0.002, "FLS", "girder fatigue", ""),
                near(2 * 100 * (ofTides + ofLorries) / 316, 0.015, "FLS", "line fatigue", ""));
    }
}
