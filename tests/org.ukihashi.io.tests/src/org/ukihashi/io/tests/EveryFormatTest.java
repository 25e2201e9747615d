package org.ukihashi.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ukihashi.engine.hydro.Coefficients;
import org.ukihashi.engine.hydro.RadiationTable;
import org.ukihashi.engine.structure.ModalBasis;
import org.ukihashi.engine.structure.SectionForces;
import org.ukihashi.io.CoefficientOptions;
import org.ukihashi.io.Formats;
import org.ukihashi.io.ImportedCoefficients;
import org.ukihashi.io.ImportedMesh;
import org.ukihashi.io.ModeOptions;

/** Each reader gives back the values from which its fixture was written. */
class EveryFormatTest {
    static List<String> modeFiles() {
        return Fixtures.MODES;
    }

    static List<String> coefficientFiles() {
        return Fixtures.COEFFICIENTS;
    }

    static List<String> meshFiles() {
        return Fixtures.MESHES;
    }

    @ParameterizedTest
    @MethodSource("modeFiles")
    void modesArriveInSiUnitsAndGlobalAxes(String name) {
        ModalBasis basis =
                Fixtures.modes(Fixtures.path(name), ModeOptions.DEFAULT).toBasis(0.001, 1000, warning -> {});
        assertArrayEquals(new double[] {157.9137, 986.9604}, basis.eigenvalues(), 1e-3);
        // 4 and 9 t mm² are 0.004 and 0.009 kg m². Punch and SESAM files have no mass, and CalculiX no rotation.
        assertArrayEquals(
                name.endsWith("pch") || name.endsWith("SIF") ? new double[] {1e-3, 1e-3} : new double[] {4e-3, 9e-3},
                basis.masses(),
                1e-9);
        double rotates = name.endsWith("frd") ? 0 : 1;
        assertArrayEquals(
                new double[] {0, 5e-4, 0, 0, 0, 0.075 * rotates}, basis.shapes().get(2)[0], 1e-8);
        assertArrayEquals(
                new double[] {0, 0, 2.5e-4, 0, -0.0375 * rotates, 0},
                basis.shapes().get(2)[1],
                1e-8);
    }

    /** At the root of a cantilever 10 long with tip loads (5, 3, 4) and a torque of 6, the moment is r × F. */
    @ParameterizedTest
    @ValueSource(strings = {"modes/beam.f06", "modes/beam32.op2", "modes/beam.txt", "tables/modes.csv"})
    void beamForcesActOnThePositiveFace(String name) {
        SectionForces root = Fixtures.modes(Fixtures.path(name), ModeOptions.DEFAULT)
                .toBasis(0.001, 1000, warning -> {})
                .sectionForces()
                .get(0);
        assertEquals(7, root.element());
        assertArrayEquals(new double[] {5, 3, 4, 0.006, -0.04, 0.03}, root.values()[1], 1e-12);
    }

    @ParameterizedTest
    @MethodSource("coefficientFiles")
    void coefficientsArriveInOurConventions(String name) {
        Coefficients read = Formats.readCoefficients(Fixtures.path(name), CoefficientOptions.DEFAULT)
                .coefficients();
        RadiationTable radiation = read.radiation().orElseThrow();
        assertArrayEquals(new double[] {1, 2}, radiation.omegas(), 1e-6);
        assertEquals(2000, radiation.addedMass()[1][2][2], 0.01);
        assertEquals(500, radiation.damping()[1][2][2], 0.01);
        assertEquals(1500 * Math.sqrt(3), read.excitation().orElseThrow().real()[1][0][2], 0.01);
        assertEquals(1500, read.excitation().orElseThrow().imaginary()[1][0][2], 0.01);
    }

    @Test
    void driftKeepsItsSignAndTheQtfGetsItsOtherTriangle() {
        ImportedCoefficients read =
                Formats.readCoefficients(Fixtures.path("wamit/body.1"), CoefficientOptions.DEFAULT.withLengthScale(7));
        // The factor is ρ g L = 20000, with L from the .gdf, which wins over the option.
        assertEquals(-10_000, read.coefficients().meanDrift().orElseThrow().real()[0][0][0], 1e-6);
        assertEquals(5000, read.differenceQtfs().get(0).imaginary()[1][0][0], 1e-6);
        assertEquals(-5000, read.differenceQtfs().get(0).imaginary()[0][1][0], 1e-6);
        CoefficientOptions fromQtf = CoefficientOptions.DEFAULT.withDrift(Fixtures.path("wamit/body.12d"));
        assertEquals(
                10_000,
                Formats.readCoefficients(Fixtures.path("wamit/body.1"), fromQtf)
                        .coefficients()
                        .meanDrift()
                        .orElseThrow()
                        .real()[0][0][0],
                1e-6);
    }

    @ParameterizedTest
    @MethodSource("meshFiles")
    void meshesGiveTheirTriangle(String name) {
        ImportedMesh mesh = Formats.readMesh(Fixtures.path(name));
        assertArrayEquals(
                new double[][][] {{{0, 0, -1}, {0, 2, -1}, {3, 0, -1}, {3, 0, -1}}},
                mesh.panels().toArray());
        assertEquals(!name.endsWith("stl"), mesh.mirroredInY());
    }

    @ParameterizedTest
    @MethodSource({"modeFiles", "meshFiles"})
    void theFormatIsToldByContent(String name, @TempDir Path folder) throws IOException {
        assertEquals(
                Formats.identify(Fixtures.path(name)),
                Formats.identify(Files.copy(Fixtures.path(name), folder.resolve("橋 1.out"))));
    }
}
