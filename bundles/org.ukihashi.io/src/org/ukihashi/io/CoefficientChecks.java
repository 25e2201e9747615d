package org.ukihashi.io;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ukihashi.engine.hydro.RadiationTable;
import org.ukihashi.engine.sea.Water;

/** Checks imported coefficients against what linear wave theory demands of any floating body. */
public final class CoefficientChecks {
    private CoefficientChecks() {}

    /**
     * All findings, warnings first.
     *
     * @param density kg/m³, as the coefficients were scaled
     * @param gravity m/s²
     * @param depth m; infinite for deep water, NaN if it is not known
     */
    public static List<Finding> check(ImportedCoefficients imported, double density, double gravity, double depth) {
        boolean depthKnown = depth > 0;
        var water = new Water(depthKnown ? depth : Double.POSITIVE_INFINITY, density, gravity);
        Optional<RadiationTable> radiation = imported.coefficients().radiation();
        if (radiation.isEmpty()) {
            return List.of(new Finding(
                    Finding.Severity.NOTE,
                    "Completeness",
                    "There is no added mass or damping, so nothing could be checked.",
                    Optional.empty()));
        }
        var curves = new DampingCurves(radiation.get());
        return Stream.of(
                        LongWaveCheck.check(imported, curves, water),
                        HaskindCheck.check(imported, curves, water, depthKnown),
                        SymmetryCheck.check(curves),
                        NegativeDampingCheck.check(curves),
                        SpikeCheck.check(curves),
                        RangeCheck.check(curves))
                .flatMap(Optional::stream)
                .sorted(Comparator.comparing(Finding::severity).reversed())
                .toList();
    }
}
