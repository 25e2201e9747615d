package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ukihashi.analysis.finding.CaseFinding;
import org.ukihashi.analysis.result.CaseResult;

/** Each warning about flutter derivatives comes for a deck that has its fault, and a sound deck gets none. */
class WindWarningsTest {
    private static final String DECK = SectionModel.SLOPES + SectionModel.TABLE;
    private static final String SOUND = DECK + SectionModel.SCANLAN;
    private static final String GUSTS =
            "speed='40' turbulence='vonKarman' intensities='0.1 0.1 0.02' highestFrequency='2'";

    @TempDir
    Path folder;

    @BeforeEach
    void writeTable() {
        SectionModel.plateTable(folder, 0.5, 100);
    }

    private CaseResult run(String section, String analysis) {
        return SectionModel.run(folder, "uz rx", section, GUSTS, "analysis=" + analysis);
    }

    @ParameterizedTest
    @ValueSource(strings = {"'static'", "'spectral'", "'time'", "'flutter'"})
    void aSoundTableGetsNoWarning(String analysis) {
        assertEquals(List.of(), run(SOUND, analysis).warnings());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "form='scanlan' liftPositive='down' | opposite sign | A1, H3.",
                        "form='scanlan' liftPositive='up' windwardEdge='down' | opposite sign | A1, H3.",
                "form='polimi' liftPositive='up' | opposite sign | a1, h1.",
                        "form='scanlan' liftPositive='up' derivativeFactor='2' | H3 stands for | 6.28",
                "form='scanlan' liftPositive='up' reducedFactor='2' | H3 stands for | 6.28"
            })
    void checkWarnsOfAWrongConvention(String convention, String kind, String detail) {
        Cli call = Cli.succeed(
                "check", SectionModel.write(folder, "uz rx", DECK + convention, GUSTS, "analysis='flutter'"));
        Models.assertWarns((call.out() + call.err()).lines().toList(), "deck", kind, detail);
    }

    @Test
    void aRunRepeatsTheWarningOfAWrongSign() {
        Models.assertFinds(run(DECK + "form='scanlan' liftPositive='down'", "'spectral'"), CaseFinding.DERIVATIVE_SIGN);
    }

    /** At 40 m/s heave has U/(fB) = 13, and flutter sets in at about 13 too. */
    @ParameterizedTest
    @ValueSource(strings = {"'spectral'", "'time' duration='300'", "'flutter'"})
    void aTableThatEndsTooEarlyIsWarnedOf(String analysis) {
        SectionModel.plateTable(folder, 0.5, 8);
        Models.assertFinds(run(SOUND, analysis), CaseFinding.DERIVATIVES_OUTSIDE, "0.5 to 8");
    }

    /** A narrow peak in the damping of twist, with no change of stiffness beside it, belongs to no causal force. */
    @Test
    void aTableThatCannotBeFittedIsWarnedOfInASimulationOnly() {
        Models.put(
                folder.resolve("derivatives.csv"),
                "reduced_velocity,a2\n0.5,0.1\n4.6,0.1\n4.9,0.6\n5.4,0.6\n5.7,0.1\n100,0.1\n");
        String section = DECK + "form='polimi' liftPositive='up'";
        Models.assertFinds(run(section, "'time' duration='300'"), CaseFinding.DERIVATIVE_FIT);
        assertTrue(run(section, "'spectral'").findings().stream().noneMatch(CaseFinding.DERIVATIVE_FIT::matches));
    }

    /** The moment drops so steeply at 1° that Newton's method jumps to and fro across the drop. */
    @Test
    void aMeanTwistThatDoesNotSettleIsWarnedOf() {
        Models.assertFinds(
                SectionModel.run(
                        folder,
                        "rx",
                        "><atAngle angle='-20' moment='0.3'/><atAngle angle='1' moment='0.3'/><atAngle angle='1.01' moment='-0.3'/><atAngle angle='20' moment='-0.3'/>",
                        "speed='60'",
                        "analysis='static'"),
                CaseFinding.TWIST_UNSETTLED);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "derivatives='table' form='scanlan' liftPositive='up' | speed='30' | derivativeTable",
                "derivatives='table' derivativeTable='derivatives.csv' form='scanlan' | speed='30' | liftPositive",
                "derivatives='table' derivativeTable='derivatives.csv' liftPositive='up' | speed='30' | form",
                "derivatives='table' derivativeTable='lost.csv' form='scanlan' liftPositive='up' | speed='30' | lost.csv",
                "><atAngle angle='0'/> | speed='30' | two",
                "><atAngle angle='2'/><atAngle angle='2'/> | speed='30' | rising order",
                "drag='1' | speed='30'><point x='9'/><point x='1'/> | must rise",
                "drag='1' | speed='0' | wind"
            })
    void anIncompleteModelIsRefused(String section, String wind, String cause) {
        Cli.call("run", SectionModel.write(folder, "uz rx", section, wind, "analysis='flutter'"))
                .assertFails(2, cause);
    }

    @Test
    void nodesOutOfOrderAndSwappedSizesAreWarnedOf() {
        Path model = SectionModel.write(
                folder,
                "uz rx",
                SectionModel.SLOPES + "derivatives='flatPlate'",
                GUSTS,
                "analysis='static'",
                "<rigidBody node='3' position='50 0 10' mass='1' inertia='1 1 1' locked='ux uy uz rx ry rz'/>");
        String text = Models.read(model);
        Function<String, CaseResult> with = start ->
                Models.run(Models.put(model, Models.replaced(text, "nodes='1 2' width='31' height='4'", start)), "c");
        assertEquals(
                List.of(), with.apply("nodes='2 3 1' width='31' height='4'").warnings());
        Models.assertFinds(with.apply("nodes='1 2 3' width='31' height='4'"), CaseFinding.GIRDER_TURNS_BACK, "node 2");
        Models.assertWarns(with.apply("nodes='1 2' width='4' height='31'").warnings(), "swapped");
    }
}
