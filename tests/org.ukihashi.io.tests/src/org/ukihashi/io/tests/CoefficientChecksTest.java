package org.ukihashi.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ukihashi.engine.hydro.Coefficients;
import org.ukihashi.engine.hydro.RadiationTable;
import org.ukihashi.io.CoefficientChecks;
import org.ukihashi.io.CoefficientOptions;
import org.ukihashi.io.CoefficientRepair;
import org.ukihashi.io.Finding;
import org.ukihashi.io.Formats;
import org.ukihashi.io.ImportedCoefficients;
import org.ukihashi.testing.TestData;

/** The seven-span pontoon is sound, and each fault that is put into it is found and, where possible, repaired. */
class CoefficientChecksTest {
    private final ImportedCoefficients pontoon =
            Formats.readCoefficients(TestData.checkout("examples/seven-span/pontoon.1"), CoefficientOptions.DEFAULT);
    private final RadiationTable radiation = pontoon.coefficients().radiation().orElseThrow();

    private List<Finding> warnings(Coefficients coefficients) {
        return CoefficientChecks.check(pontoon.with(coefficients), 1025, 9.80665, 40).stream()
                .filter(finding -> finding.severity() == Finding.Severity.WARNING)
                .toList();
    }

    private Finding found(String check, Coefficients coefficients) {
        return warnings(coefficients).stream()
                .filter(finding -> finding.check().equals(check))
                .findFirst()
                .orElseThrow();
    }

    /** The fault is a warning, and is gone after the repair that the finding offers. */
    private String repairs(String check, Coefficients faulty) {
        CoefficientRepair.Repaired repaired =
                found(check, faulty).repair().orElseThrow().apply(faulty);
        assertTrue(warnings(repaired.coefficients()).stream()
                .noneMatch(finding -> finding.check().equals(check)));
        assertTrue(repaired.change().startsWith("Repaired"), repaired.change());
        assertNotNull(found(check, faulty), "the original stays as it was");
        return repaired.change();
    }

    @Test
    void ordinaryFaultsAreNotes() {
        assertEquals(List.of(), warnings(pontoon.coefficients()));
        String shown = Inspection.of(TestData.checkout("examples/seven-span/pontoon.1"), "--depth", "40")
                .out();
        assertTrue(shown.contains("note: Damping falls below zero"), shown);
    }

    @Test
    void theOppositeTimeConventionIsFound() {
        Arrays.stream(pontoon.coefficients().excitation().orElseThrow().imaginary())
                .flatMap(Arrays::stream)
                .forEach(row -> Arrays.setAll(row, i -> -row[i]));
        repairs("Long-wave limit", pontoon.coefficients());
    }

    @Test
    void aSpikeIsNamedByItsFrequency() {
        radiation.damping()[9][2][2] *= 3;
        assertTrue(repairs("Spikes", pontoon.coefficients()).contains("heave (0.6283"));
    }

    @Test
    void negativeDampingAndAsymmetryAreFound() {
        Arrays.stream(radiation.damping()).forEach(matrix -> matrix[1][1] *= -1);
        Arrays.stream(radiation.addedMass()).forEach(matrix -> matrix[0][2] += matrix[0][0]);
        repairs("Negative damping", pontoon.coefficients());
        repairs("Symmetry", pontoon.coefficients());
    }

    @Test
    void dampingThatDoesNotFitTheExcitationIsFound() {
        Arrays.stream(radiation.damping()).forEach(matrix -> matrix[2][2] *= 2);
        assertTrue(
                found("Haskind relation", pontoon.coefficients()).message().matches(".*(49|50)[.\\d]* % in heave.*"));
    }

    @Test
    void aRangeThatStopsAtThePeakIsFound() {
        var cut = new RadiationTable(
                Arrays.copyOf(radiation.omegas(), 15),
                Arrays.copyOf(radiation.addedMass(), 15),
                Arrays.copyOf(radiation.damping(), 15),
                Optional.empty(),
                Optional.empty());
        assertTrue(found(
                        "Frequency range",
                        new Coefficients(6, Optional.of(cut), Optional.empty(), Optional.empty(), Optional.empty()))
                .message()
                .contains("0.9425 rad/s"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "wamit/sphere/sphere.1",
                "wamit/iti_barge/barge.1",
                "wamit/semisub/semisub.1",
                "wamit/hemisphere_drift/sphere.1",
                "nemoh/v3_sphere/Nemoh.cal",
                "aqwa/sphere/sphere.AH1",
                "aqwa/cylinder/cylinder.LIS",
                "capytaine/sphere_hydrodynamics.nc"
            })
    void soundResultsOfOtherProgramsRaiseNoAlarm(String name) {
        String shown = Inspection.of(TestData.reference("bem/" + name)).out();
        assertTrue(shown.contains("Checks by physics") && !shown.contains("warning:"), shown);
    }
}
