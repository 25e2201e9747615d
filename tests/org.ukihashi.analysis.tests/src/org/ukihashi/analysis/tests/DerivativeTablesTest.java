package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.engine.InputException;

/** One deck's flutter derivatives in every form, layout and convention give one flutter speed, and bad tables are refused. */
class DerivativeTablesTest {
    /** The root of the flutter determinant of IABSE step 1.1a with Jones's approximation, computed apart from Ukihashi; m/s. */
    private static final double FLUTTER = 76.91;

    @TempDir
    Path folder;

    private CaseResult run(String convention) {
        return SectionModel.run(
                folder,
                "uz rx",
                SectionModel.SLOPES + SectionModel.TABLE + convention,
                "speed='30'",
                "analysis='flutter'");
    }

    private void assertFlutters(String convention) {
        CaseResult result = run(convention);
        assertEquals(FLUTTER, Models.row(result, "flutter.speed").mean(), 0.05);
        assertEquals(List.of(), result.warnings());
    }

    private static double[] times(double[] values, double... factors) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[i] * factors[i])
                .toArray();
    }

    /** Turning z or θ round changes the signs of the derivatives that couple the two. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "liftPositive='up' | 1 | 1",
                "liftPositive='down' | 1 | -1",
                "liftPositive='up' windwardEdge='down' | 1 | -1",
                "liftPositive='down' windwardEdge='down' | 1 | 1",
                "liftPositive='up' derivativeFactor='2' | 0.5 | 0.5"
            })
    void signsAndFactorsAreUndone(String convention, double direct, double coupling) {
        SectionModel.table(
                folder,
                SectionModel.velocities(0.3, 200),
                "Ured",
                k -> 2 * Math.PI / k,
                k -> times(
                        SectionModel.jones(k), direct, coupling, coupling, direct, coupling, direct, direct, coupling));
        assertFlutters("form='scanlan' " + convention);
    }

    @ParameterizedTest
    @CsvSource({"reduced_frequency,1,1", "K,0.5,2", "reduced_frequency,0.159155,6.2832", "reduced_velocity,1,6.2832"})
    void everyAbscissaServes(String heading, double scale, double factor) {
        SectionModel.table(
                folder,
                SectionModel.velocities(0.3, 200),
                heading,
                k -> heading.endsWith("velocity") ? scale / k : scale * k,
                SectionModel::jones);
        assertFlutters(SectionModel.SCANLAN + "reducedFactor='" + factor + "'");
    }

    /** h1 = −K H1, h2 = −K H2, h3 = K² H3 and h4 = 2 H4 / π, and likewise for a. */
    private static double[] milan(double k) {
        return times(SectionModel.jones(k), -k, -k, k * k, 2 / Math.PI, -k, -k, k * k, 2 / Math.PI);
    }

    @ParameterizedTest
    @ValueSource(strings = {"scanlan", "polimi"})
    void aTableMayHaveARowForEachPoint(String form) {
        var text = new StringBuilder("coefficient,reduced_velocity,value\n");
        SectionModel.velocities(0.3, 200).forEach(velocity -> {
            double[] values =
                    form.equals("polimi") ? milan(2 * Math.PI / velocity) : SectionModel.jones(2 * Math.PI / velocity);
            IntStream.range(0, values.length)
                    .forEach(i -> text.append(SectionModel.NAMES.get(i) + "*," + velocity + "," + values[i] + "\n"));
        });
        Models.put(folder.resolve("derivatives.csv"), text.toString());
        assertFlutters("liftPositive='up' form='" + form + "'");
    }

    @Test
    void milansFormMayHaveColumns() {
        SectionModel.table(
                folder, SectionModel.velocities(0.3, 200), "V*", k -> 2 * Math.PI / k, DerivativeTablesTest::milan);
        assertFlutters("liftPositive='up' form='polimi'");
    }

    @Test
    void headingsMayBeWrittenAsInAPaper() {
        SectionModel.plateTable(folder, 0.3, 200);
        Path table = folder.resolve("derivatives.csv");
        Models.put(
                table,
                Models.replaced(Models.read(table), "reduced_velocity,H1,H2,H3,H4", "U/(fB),H₁*,H_2^*,H*3,H4* [-]"));
        assertFlutters(SectionModel.SCANLAN);
        Models.put(table, Models.read(table).replace("U/(fB)", "U/(ωB)"));
        assertTrue(assertThrows(InputException.class, () -> run(SectionModel.SCANLAN))
                .getMessage()
                .contains("reduced_velocity"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Ured,H1,A2/1,-1,/2,-2, | has no values",
                "k,H1/1,-5/2,-2 | half width",
                "Ured,H1,A2/0,0,0/1,-1,-1/2,-2,-2 | line 2 is left out"
            })
    void aDoubtfulTableIsWarnedOf(String table, String warning) {
        Models.put(folder.resolve("derivatives.csv"), table.replace('/', '\n'));
        Models.assertWarns(run(SectionModel.SCANLAN).warnings(), "derivatives.csv", warning);
    }

    /** A slash stands for the end of a line. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "speed,H1/1,-1/2,-2 | reduced_velocity or reduced_frequency",
                "Ured,lift/1,-1/2,-2 | no flutter derivative",
                "Ured,H1/1,-1/1,-2/2,-3 | two values",
                "Ured,H1,A2/1,-1,/2,-2,-1 | A2 needs values at two",
                "Ured,H1/-1,-1/2,-2 | must not be negative",
                "coefficient,Ured,value/H7,1,1 | H7",
                "Ured,angle,H1/1,0,-1/2,0,-2/1.5,3,-4 | more than one angle",
                "Ured,H1/1,-1/2,n.a. | n.a."
            })
    void aBadTableIsRefusedWithItsCause(String table, String cause) {
        Models.put(folder.resolve("derivatives.csv"), table.replace('/', '\n'));
        Cli.call(
                        "run",
                        SectionModel.write(
                                folder,
                                "uz",
                                SectionModel.TABLE + SectionModel.SCANLAN,
                                "speed='30'",
                                "analysis='flutter'"))
                .assertFails(2, "derivatives.csv", cause);
    }
}
