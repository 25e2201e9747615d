package org.ukihashi.analysis.problem;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ukihashi.engine.aeroelastic.DeckMotion;
import org.ukihashi.engine.aeroelastic.DeckStrip;
import org.ukihashi.engine.aeroelastic.Resonance;
import org.ukihashi.engine.aeroelastic.WindOnBridge;
import org.ukihashi.engine.effect.Attachment;
import org.ukihashi.engine.effect.Effect;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.response.NaturalMode;
import org.ukihashi.engine.solver.WetSystem;
import org.ukihashi.model.WindSection;

/**
 * A case's mean wind on the bridge, as its checks of stability and its report need it.
 *
 * @param meanLoads the mean forces alone, with no damping or stiffness
 * @param resonances those at which a simulation's fit of the flutter derivatives is closest
 */
public record WindForces(
        WindOnBridge onBridge, List<Girder> girders, List<Effect> meanLoads, List<Resonance> resonances) {
    /**
     * One node of a wind section.
     *
     * @param attachment its motion down-wind, upwards and about the girder
     * @param length of girder that it stands for, m
     * @param speed of the mean wind there, m/s
     * @param normal the part of that which is normal to the girder, m/s
     * @param twist the mean angle of attack, rad; 0 if the section's forces are linear in it
     */
    public record Station(Attachment attachment, double length, double speed, double normal, double twist) {}

    /** A wind section. It has strips only if it has flutter derivatives. */
    public record Girder(WindSection section, List<Station> stations, List<DeckStrip> strips) {
        /** The strip in the strongest normal wind. */
        public Optional<DeckStrip> mostExposed() {
            return strips.stream().max(Comparator.comparingDouble(DeckStrip::speed));
        }

        /** How each of a system's modes moves the section. */
        public List<DeckMotion> motions(WetSystem system, List<NaturalMode> modes) {
            double[][] rows = inModes(
                    Attachment.joined(stations.stream().map(Station::attachment).toList()), system, modes);
            return IntStream.range(0, modes.size())
                    .mapToObj(m -> {
                        double[] squares = new double[3];
                        for (int row = 0; row < rows.length; row++) {
                            squares[row % 3] += stations.get(row / 3).length() * rows[row][m] * rows[row][m];
                        }
                        return new DeckMotion(squares[0], squares[1], squares[2], section.getWidth());
                    })
                    .toList();
        }
    }

    /** An attachment's degrees of freedom in some of a system's natural modes: [degree of freedom][mode]. */
    public static double[][] inModes(Attachment attachment, WetSystem system, List<NaturalMode> modes) {
        return Matrices.times(
                system.toWet(attachment.rows()),
                Matrices.transpose(
                        modes.stream().map(NaturalMode::coordinates).toArray(double[][]::new), system.size()));
    }

    /** Whether any section has flutter derivatives. */
    public boolean hasDerivatives() {
        return !onBridge.strips().isEmpty();
    }

    /** The mean twist of each section. */
    public List<double[]> twists() {
        return girders.stream()
                .map(girder ->
                        girder.stations().stream().mapToDouble(Station::twist).toArray())
                .toList();
    }
}
