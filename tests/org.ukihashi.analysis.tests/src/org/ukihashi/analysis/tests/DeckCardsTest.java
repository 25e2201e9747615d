package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ukihashi.analysis.result.CaseResult;

/** The cards of beam decks against closed forms, which each test works out from the card's definition. */
class DeckCardsTest {
    private static final String CANTILEVER = "GRID,1,,0.,0.,0.~GRID,2,,2.,0.,0.~SPC1,1,123456,1~";
    private static final String MASSLESS = "MAT1,1,1000.,400.~";

    @TempDir
    Path folder;

    private Path deck(String bulk) {
        return Decks.write(folder, bulk);
    }

    /** A unit mass with unit inertia about x on a massless cantilever. The properties are worked out by hand from the dimensions. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   TUBE | 0.5,0.4 | 0.282743 | 0.0289812 | 0.0289812 | 0.0579624 | 0.141372 | 0.141372
   BAR | 0.3,0.6 | 0.18 | 0.0054 | 0.00135 | 0.00370786 | 0.15 | 0.15
   BOX | 0.4,0.6,0.05,0.02 | 0.06 | 0.00345 | 0.001256 | 0.00248895 | 0.02 | 0.036
   I | 0.6,0.3,0.3,0.02,0.05,0.05 | 0.04 | 0.00248333 | 0.000225333 | 2.646667e-5 | 0.01 | 0.025
   """)
    void librarySectionsHaveTheirProperties(
            String type,
            String dimensions,
            double area,
            double i1,
            double i2,
            double torsion,
            double shearY,
            double shearZ) {
        for (String kind : List.of("BAR", "BEAM")) {
            Decks.assertOmegas(
                    deck(CANTILEVER + MASSLESS + "CONM2,9,2,,1.~,1.~C" + kind + ",1,1,1,2,0.,1.,0.~P" + kind + "L,1,1,,"
                            + type + "~," + dimensions),
                    1e-5,
                    Math.sqrt(1000 * area / 2),
                    Math.sqrt(400 * torsion / 2),
                    1 / Math.sqrt(8 / (3000 * i1) + 2 / (400 * shearY)),
                    1 / Math.sqrt(8 / (3000 * i2) + 2 / (400 * shearZ)));
        }
    }

    /** All properties halve towards the tip. Then ∫ dx/A is L ln 2 / A_tip, and ∫ x² dx/I from the tip is L³ (ln 2 − 1/2) / I_tip. */
    @ParameterizedTest
    @ValueSource(strings = {",NO,1.,0.1,0.01,0.02,,0.03", ",NO,0.3~,NO,1.,0.1,0.01,0.02,,0.03"})
    void aTaperedBeamHasItsExactFlexibility(String stations) {
        double ln = Math.log(2);
        double shear = 2 * ln / (400 * 0.1);
        Decks.assertOmegas(
                deck(CANTILEVER + MASSLESS + "CONM2,9,2,,1.~,1.~CBEAM,1,1,1,2,0.,1.,0.~PBEAM,1,1,0.2,0.02,0.04,,0.06~"
                        + stations),
                1e-7,
                Math.sqrt(1000 * 0.1 / (2 * ln)),
                Math.sqrt(400 * 0.03 / (2 * ln)),
                1 / Math.sqrt(8 * (ln - 0.5) / 10 + shear),
                1 / Math.sqrt(8 * (ln - 0.5) / 20 + shear));
    }

    /** Kirchhoff's wedge of constant width has ω = 5.315 √(E I / ρ A) / L², with the section of its root. */
    @ParameterizedTest
    @ValueSource(ints = {-1, 1})
    void aWedgeHasKirchhoffsFrequency(int coupled) {
        int count = 60;
        var bulk = new StringBuilder(
                "PARAM,COUPMASS," + coupled + "~MAT1,1,1.E9,4.E8,,1000.~GRID,1,,0.,0.,0.~SPC1,1,123456,1");
        for (int k = 1; k <= count; k++) {
            bulk.append(String.format(
                    Locale.ROOT,
                    "~GRID,%d,,%f,0.,0.~CBEAM,%d,%d,%d,%d,0.,1.,0.~PBEAML,%d,1,,BAR~,1.,%f,,NO,1.,,%f",
                    k + 1,
                    10.0 * k / count,
                    k,
                    k,
                    k,
                    k + 1,
                    k,
                    0.1 * (count - k + 1) / count,
                    Math.max(1e-5, 0.1 * (count - k) / count)));
        }
        Decks.assertOmegas(deck(bulk.toString()), 2e-3, 5.315 * Math.sqrt(1e6 * 0.01 / 12) / 100);
    }

    /** Half of the mass is at the free end if it is lumped, and 5/12 if it is coupled. AUTOSPC holds the end across the skew rod. */
    @ParameterizedTest
    @CsvSource({"-1, 0.5", "1, 0.41666666667"})
    void aSkewRodMovesAlongItselfAlone(int coupled, double share) {
        Path deck = deck("PARAM,COUPMASS," + coupled
                + "~GRID,1,,0.,0.,0.~GRID,2,,1.,2.,2.~SPC1,1,123456,1~MAT1,1,1000.,400.,,2.~CONROD,1,1,2,1,0.1,0.01");
        Decks.assertOmegas(deck, 1e-9, Math.sqrt(100 / 3.0 / (share * 0.6)));
        assertEquals(1, Decks.frequencies(deck, 5).length);
    }

    @Test
    void withoutAutospcMassWithoutStiffnessIsARigidMode() {
        Decks.assertOmegas(deck(CANTILEVER + "PARAM,AUTOSPC,NO~CONM2,9,2,,2.~CELAS2,1,8.,2,1"), 1e-9, 0, 0, 2);
    }

    /** A scalar mass between two grids acts on their relative motion: M is (2, −1; −1, 2) and K is 3 I. */
    @Test
    void aScalarMassJoinsTwoGrids() {
        Decks.assertOmegas(
                deck(
                        "GRID,1,,0.,0.,0.~GRID,2,,1.,0.,0.~CELAS2,1,3.,1,1~CELAS2,2,3.,2,1~CMASS2,3,1.,1,1~CMASS2,4,1.,2,1~CMASS2,5,1.,1,1,2,1"),
                1e-9,
                1,
                Math.sqrt(3));
    }

    /** Whichever six components are independent, a mass of 1 at twice the arm of a spring of 16 about a hinge has ω = 2. */
    @ParameterizedTest
    @ValueSource(strings = {"123456", "1234,23", "123456,,,123456"})
    void aRigidBarIsALever(String components) {
        Decks.assertOmegas(
                deck("GRID,1,,0.,0.,0.~GRID,2,,2.,0.,0.~SPC1,1,12345,1~CELAS2,1,16.,1,6~CONM2,2,2,,1.~RBAR,3,1,2,"
                        + components),
                1e-9,
                2);
    }

    /** A mass midway between two springs of 1 and 3 meets the flexibility (1/1 + 1/3) / 4. */
    @Test
    void anRbe3SharesItsLoad() {
        Decks.assertOmegas(
                deck(
                        "GRID,1,,0.,0.,0.,,12456~GRID,2,,2.,0.,0.,,12456~GRID,3,,1.,0.,0.~CELAS2,1,1.,1,3~CELAS2,2,3.,2,3~CMASS2,3,1.,3,3~RBE3,4,,3,123,1.,123,1,2"),
                1e-9,
                Math.sqrt(3));
    }

    /** With the grids' translations held, and rotations weighted by the arm squared, the middle turns by a quarter of their sum. */
    @Test
    void anRbe3WeighsRotationsByItsSize() {
        Decks.assertOmegas(
                deck(
                        "GRID,1,,-2.,0.,0.,,12345~GRID,2,,2.,0.,0.,,12345~GRID,3,,0.,0.,0.~CELAS2,1,2.,1,6~CELAS2,2,2.,2,6~CMASS2,3,1.,3,6~RBE3,4,,3,123456,1.,123456,1,2"),
                1e-9,
                4);
    }

    /** A model holds the end of a rod across it too, and says so. The axial frequency is that of half of the rod's mass. */
    @Test
    void aModelWarnsOfTheRodEndsThatItHolds() {
        deck("GRID,1,,0.,0.,0.~GRID,2,,1.,2.,2.~SPC1,1,123456,1~MAT1,1,1000.,400.,,2.~CONROD,1,1,2,1,0.1,0.01");
        CaseResult result = Models.run(
                Models.write(
                        folder,
                        "<site/><frame file=\"deck.bdf\" units=\"m-kg-N\"/><case name=\"c\" analysis=\"modes\"/>"),
                "c");
        assertEquals(
                Math.sqrt(100 / 3.0 / 0.3), result.response().modes().get(0).omega(), 1e-6);
        Models.assertWarns(result.warnings(), "AUTOSPC", "node 2");
    }

    /** The bush's y axis is the basic Z, and the spring lies 1.5 from the mass, whose rotation adds 1.5² / K6 to the flexibility. */
    @Test
    void aBushFollowsItsOrientationAndItsPlace() {
        Decks.assertOmegas(
                deck(CANTILEVER + "CMASS2,3,1.,2,3~PBUSH,1,K,1.,2.,3.,4.,5.,6.~CBUSH,1,1,1,2,0.,0.,1.~,0.25"),
                1e-9,
                1 / Math.sqrt(1 / 2.0 + 2.25 / 6));
    }

    /** Two free masses on a spring have ω² = 2 k / m, also at a frequency far above a bridge's. */
    @Test
    void aSmallFreePartKeepsItsDigits() {
        Decks.assertOmegas(
                deck("GRID,1,,0.,0.,0.~GRID,2,,1.,0.,0.~CELAS2,1,2.E7,1,1,2,1~CMASS2,2,1.E-7,1,1~CMASS2,3,1.E-7,2,1"),
                1e-7,
                0,
                2e7);
    }

    @Test
    void harmlessCardsAreListedAndAllOthersAreRefusedAtOnce() {
        String sound = CANTILEVER + "CONM2,9,2,,2.~CELAS2,1,8.,2,1~FORCE,1,2,,1.,1.~FORCE,2,2,,1.,1.~PSHELL,4,1,0.1~";
        Cli listed = Cli.succeed("inspect", deck(sound), "--modes", 1);
        assertTrue(listed.out().contains("FORCE (2), PSHELL (1)"), listed.out());
        assertEquals("", listed.err());
        Cli.call("inspect", deck(sound + "CQUAD4,5,4,1,2,3,4~CGAP,6,1,1,2~ASET1,1,2~PARAM,CK1,2."), "--modes", 1)
                .assertFails(2, "CQUAD4 (", "CGAP (", "ASET1 (", "PARAM CK1");
    }

    /** By statics, an axial force of 100 N on a grid 0.3 m below a tapered beam bends it by 30 N m, and a rod in line takes the whole force. */
    @Test
    void aModelHasTheSectionForcesOfOffsetBeamsAndRods() {
        deck(
                CANTILEVER
                        + "GRID,3,,3.,0.,0.,,23456~MAT1,1,2.E11,,0.3,7850.~CONROD,2,2,3,1,0.01~CBEAM,1,1,1,2,0.,1.,0.~,,,0.,0.,0.3,0.,0.,0.3~PBEAML,1,1,,BAR~,0.2,0.3,,NO,1.,0.1,0.2");
        CaseResult result = Models.run(Models.write(folder, """
    <site/><frame file="deck.bdf" units="m-kg-N"/>
    <environment name="e"><load node="3" force="100 0 0"/></environment>
    <case name="c" analysis="static" environment="e"/><output nodes="3"/>
    """), "c");
        assertEquals(100, Models.row(result, "element.2.a.N").mean(), 1e-6);
        assertEquals(100, Models.row(result, "element.1.a.N").mean(), 1e-6);
        assertEquals(-30, Models.row(result, "element.1.a.My").mean(), 1e-6);
        assertEquals(-30, Models.row(result, "element.1.b.My").mean(), 1e-6);
    }
}
