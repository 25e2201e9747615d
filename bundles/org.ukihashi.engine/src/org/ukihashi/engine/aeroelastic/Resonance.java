package org.ukihashi.engine.aeroelastic;

import org.ukihashi.engine.numerics.Matrices;

/**
 * A mode of the bridge, at whose frequency the {@link RationalFit} must be close.
 *
 * @param omega rad/s
 * @param motion how it moves a stretch of girder that has flutter derivatives
 */
public record Resonance(double omega, DeckMotion motion) {
    /** The same mode at about the frequency that a deck's stiffness gives it in a normal wind in m/s. Other modes are taken to stand still. */
    public Resonance inWind(Deck deck, double speed) {
        double shifted = omega;
        for (int pass = 0; pass < 2 && omega > 0; pass++) {
            double[] z = deck.impedance(speed, shifted);
            double added = z[Derivative.P4.ordinal()] * motion.lateral()
                    + z[Derivative.H4.ordinal()] * motion.vertical()
                    + z[Derivative.A3.ordinal()] * motion.twist();
            // Near divergence the estimate fails, and a mode flutters before it has lost half its frequency.
            shifted = Math.sqrt(Math.max(omega * omega / 4, omega * omega + added));
        }
        return new Resonance(shifted, motion);
    }

    /** How much it counts among the modes that move the deck in y, in z and in θ. A slow mode responds most to gusts. */
    double[] importance() {
        return Matrices.scaled(1 / (omega * omega), new double[] {motion.lateral(), motion.vertical(), motion.twist()});
    }
}
