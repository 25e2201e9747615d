package org.ukihashi.io.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ukihashi.engine.structure.Geometry;
import org.ukihashi.engine.structure.ModalBasis;
import org.ukihashi.io.ImportedModes;
import org.ukihashi.io.ModeOptions;
import org.ukihashi.testing.TestData;

/** Choosing, turning and refusing modes. */
class ModeImportTest {
    private static final Path F06 = Fixtures.path("modes/beam.f06");

    @TempDir
    Path folder;

    /** At node 2 the cylindrical axes are r = x, θ = -z and z = y. */
    @Test
    void localShapesAreTurnedWithTheGeometryFile() {
        ImportedModes modes = Fixtures.modes(F06, ModeOptions.DEFAULT.withGeometry(Fixtures.path("geometry/beam.bdf")));
        assertArrayEquals(
                new double[] {0, 0, -0.5, 0, 0.075, 0},
                modes.toBasis(1, 1, warning -> {}).shapes().get(2)[0],
                1e-12);
        assertEquals(3, modes.sources().size());
        assertArrayEquals(new int[] {1, 2}, modes.geometry().elements().get(0).nodes());
    }

    @Test
    void onlyTheChosenModesAndNodesAreKept() {
        ImportedModes modes =
                Fixtures.modes(F06, ModeOptions.DEFAULT.withModes(Set.of(2)).withNodes(Set.of(2, 99)));
        assertEquals(List.of(2), modes.modeNumbers());
        assertEquals(Set.of(2), modes.toBasis(1, 1, warning -> {}).shapes().keySet());
        Fixtures.assertRefused(
                "no shape for mode 3", () -> Fixtures.modes(F06, ModeOptions.DEFAULT.withModes(Set.of(3))));
        Fixtures.assertRefused("subcase 4", () -> Fixtures.modes(F06, ModeOptions.DEFAULT.withSubcase(4)));
    }

    @Test
    void assumptionsAndNegativeEigenvaluesAreStated() throws IOException {
        List<String> warnings = new ArrayList<>();
        Fixtures.modes(Fixtures.edited("modes/beam.pch", folder, " 1.579", "-1.579"), ModeOptions.DEFAULT)
                .toBasis(1, 1, warnings::add);
        for (String expected : List.of("negative eigenvalue", "mass-normalised", "assumed to be global")) {
            assertTrue(warnings.toString().contains(expected), warnings::toString);
        }
    }

    @Test
    void separateForcesMustComeFromTheSameRun() throws IOException {
        ModeOptions options = ModeOptions.DEFAULT.withForces(F06);
        assertEquals(
                2,
                Fixtures.modes(Fixtures.path("modes/beam.pch"), options)
                        .sectionForces()
                        .size());
        Path other = Fixtures.edited("modes/beam.pch", folder, "1.579", "1.679");
        Fixtures.assertRefused("same run", () -> Fixtures.modes(other, options));
    }

    @ParameterizedTest
    @CsvSource({
        "modes/beam.f06, R E A L   E I G E N V.*, D I S P L A C E M E N T   V E C T O R, static",
        "modes/beam.f06, R E A L   E I G E N V E.*, O T H E R, DISPLACEMENT(PRINT) = ALL",
        "modes/beam.f06, R E A L   E I G E N V, C O M P L E X   E I G E N V, complex",
        "modes/beam.f06, .*END OF JOB.*, *** USER FATAL MESSAGE 9050, FATAL MESSAGE 9050",
        "modes/beam.f06, .*END OF JOB.*, SOL 105, buckling",
        "modes/beam.txt, FREQ=, TIME=, static",
        "modes/beam.frd, MODAL, '     ', *FREQUENCY"
    })
    void otherRunsAreRefusedAsWhatTheyAre(String name, String pattern, String replacement, String cause)
            throws IOException {
        ImportedModes modes = Fixtures.modes(Fixtures.edited(name, folder, pattern, replacement), ModeOptions.DEFAULT);
        Fixtures.assertRefused(cause, () -> modes.toBasis(1, 1, warning -> {}));
    }

    @Test
    void shapesInUndefinedNodalAxesAskForTheGeometry() throws IOException {
        Path listing = Fixtures.edited(
                "modes/beam.txt",
                folder,
                "(?s) LIST ALL.*? ELEM",
                "POST1 NODAL DEGREE OF FREEDOM LISTING\nTHE FOLLOWING DEGREE OF FREEDOM RESULTS ARE IN THE NODAL COORDINATE SYSTEMS\n ELEM");
        Fixtures.assertRefused(
                "NLIST", () -> Fixtures.modes(listing, ModeOptions.DEFAULT).toBasis(1, 1, warning -> {}));
    }

    @ParameterizedTest
    @CsvSource({"'CORD2C,5,,', 'CORD2C,5,5,', in terms of itself", "^CORD2C.*, INCLUDE 'beam.bdf', cycle"})
    void cyclesInADeckAreRefused(String pattern, String replacement, String cause) throws IOException {
        Path deck = Fixtures.edited("geometry/axes.blk", folder, pattern, replacement)
                .resolveSibling("beam.bdf");
        Fixtures.assertRefused(cause, () -> Fixtures.modes(deck, ModeOptions.DEFAULT));
    }

    /** Beam theory on a real run: M = EI dθ/dx with E = 3e7 and a rod of radius 1, and the shears balance the moments. */
    @ParameterizedTest
    @ValueSource(strings = {"beam_post_minus2.op2", "beam_forces_only.pch"})
    void nastranForcesFollowFromStiffnessAndEquilibrium(String forces) {
        ModeOptions options = ModeOptions.DEFAULT
                .withForces(TestData.reference("fem/nastran/" + forces))
                .withModes(Set.of(1, 2, 3, 4));
        ModalBasis basis = Fixtures.modes(TestData.reference("fem/nastran/beam_post_minus2.op2"), options)
                .toBasis(1, 1, warning -> {});
        assertEquals(20, basis.sectionForces().size());
        for (int k = 0; k < 20; k += 2) {
            int element = basis.sectionForces().get(k).element();
            for (int m = 0; m < 4; m++) {
                double[] a = basis.sectionForces().get(k).values()[m];
                double[] b = basis.sectionForces().get(k + 1).values()[m];
                for (int axis = 4; axis < 6; axis++) {
                    double curvature = basis.shapes().get(element + 1)[m][axis]
                            - basis.shapes().get(element)[m][axis];
                    assertEquals(3e7 * Math.PI / 4 * curvature, (a[axis] + b[axis]) / 2, 10);
                }
                assertEquals(a[5] - b[5], a[1], 10);
                assertEquals(b[4] - a[4], a[2], 10);
            }
        }
    }

    /** The run's deck has ten beams, and CBEAM 10 joins grids 10 and 11. */
    @Test
    void op2ElementsAreFoundWhateverTheOrderOfTheTables() {
        List<Geometry.Element> elements = Fixtures.modes(
                        TestData.reference("fem/nastran/beam_post_minus2.op2"), ModeOptions.DEFAULT)
                .geometry()
                .elements();
        assertEquals(10, elements.size());
        assertArrayEquals(
                new int[] {10, 11},
                elements.stream()
                        .filter(element -> element.id() == 10)
                        .findFirst()
                        .orElseThrow()
                        .nodes());
    }

    /** Nodes 3 and 11 of a rigid mode turn alike; the value is from the reference data's format notes. */
    @Test
    void op2ShapesAreTurnedIntoTheBasicSystem() {
        double[] shape = Fixtures.modes(TestData.reference("fem/nastran/nx9_rigid_body_cd.op2"), ModeOptions.DEFAULT)
                .toBasis(1, 1, warning -> {})
                .shapes()
                .get(11)[0];
        assertArrayEquals(new double[] {-3.51682e-5, 7.33335e-4, 3.57800e-4}, Arrays.copyOfRange(shape, 3, 6), 1e-9);
    }

    /** The values are pymapdl-reader's, one from each part. */
    @Test
    void thePartsOfADistributedRunAreJoined() {
        ImportedModes modes = Fixtures.modes(TestData.reference("fem/ansys/v20_beam4_part1.rst"), ModeOptions.DEFAULT);
        assertEquals(93, modes.nodeCount());
        assertEquals(List.of(), modes.warnings());
        assertEquals(0.0268011477539833, modes.modes().get(0).shapes().get(93)[0], 1e-12);
        assertEquals(-0.44334681, modes.geometry().positions().get(47)[0], 1e-9);
        assertEquals(72.55, modes.geometry().positions().get(78)[2], 1e-9);
    }
}
