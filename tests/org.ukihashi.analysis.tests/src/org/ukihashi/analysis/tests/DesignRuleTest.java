package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.ukihashi.model.DesignBasis;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.model.validation.Finding;
import org.ukihashi.model.validation.ModelValidator;
import org.ukihashi.model.validation.Severity;

/** The errors and warnings of a design basis, each from one change of a model that has none. */
class DesignRuleTest {
    @TempDir
    Path folder;

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of(
                        "ERROR", "must be static", new String[] {"permanentCase=\"at rest\"", "permanentCase=\"storm\""
                        }),
                Arguments.of("ERROR", "must be buckling", new String[] {
                    "bucklingCase=\"buckling\"", "bucklingCase=\"at rest\""
                }),
                Arguments.of("ERROR", "Give it in Pa", new String[] {"value=\"355e6\"", "value=\"355\""}),
                Arguments.of("ERROR", "leaves out the permanent state", new String[] {
                    "<case name=\"at rest\"", "<case results=\"rest\" name=\"at rest\""
                }),
                Arguments.of("ERROR", "must show the total", new String[] {
                    "<case name=\"traffic\"", "<case results=\"rest\" name=\"traffic\""
                }),
                Arguments.of("ERROR", "need a climate", new String[] {" climate=\"design-climate.csv\"", ""}),
                Arguments.of("ERROR", "both a variable and its values", new String[] {
                    "closure=\"60\"", "closure=\"60\" variable=\"axle\""
                }),
                Arguments.of("ERROR", "no variant 'gold'", new String[] {
                    "closure=\"60\"", "closure=\"60\" variants=\"mild?steel gold\""
                }),
                Arguments.of("ERROR", "impacts", new String[] {
                    "<designLoad name=\"tide\" case=\"high tide\"/>", "<designLoad name=\"tide\"/>"
                }),
                Arguments.of("ERROR", "Remove the table", new String[] {
                    "impacts=\"impacts\"", "impacts=\"impacts\" table=\"design-storms.csv\""
                }),
                Arguments.of("ERROR", "only a spectral case", new String[] {
                    "<designLoad name=\"tide\"", "<designLoad simulation=\"swell\" name=\"tide\""
                }),
                Arguments.of("ERROR", "'flutter'", new String[] {
                    "name=\"tide\" case=\"high tide\"", "name=\"tide\" case=\"flutter\""
                }),
                Arguments.of(
                        "WARNING", "lack the bridge's own weight", new String[] {"<permanent ballast=\"level\"/>", ""}),
                Arguments.of("WARNING", "differ in their environment or duration", new String[] {
                    "simulation=\"storm in time\"", "simulation=\"swell\""
                }),
                Arguments.of("WARNING", "other moorings", new String[] {
                    "<case name=\"high tide\" analysis=\"static\" moorings=\"lines\"",
                    "<case name=\"high tide\" analysis=\"static\""
                }),
                Arguments.of("WARNING", "in no combination", new String[] {"<with load=\"swell\"/>", ""}),
                Arguments.of("WARNING", "one load twice", new String[] {
                    "<with load=\"swell\"/>", "<with load=\"swell\"/><with load=\"swell\"/>"
                }),
                Arguments.of("WARNING", "sets no limit", new String[] {" acceleration=\"0.5\"", ""}),
                Arguments.of(
                        "WARNING", "raises the capacity", new String[] {"lineFactor=\"1.5\"", "lineFactor=\"0.8\""}));
    }

    private List<Finding> findings(String... changes) {
        Models.put(folder.resolve("design-storms.csv"), "hs\n1\n");
        String model =
                Models.read(DesignBench.STORED.resolve("design.ukihashi")).replaceFirst("variants=[^>]*", "");
        return ModelValidator.validate(
                        ModelFile.load(Models.put(folder.resolve("m.ukihashi"), Models.replaced(model, changes))))
                .stream()
                .filter(finding -> finding.element() instanceof DesignBasis
                        || finding.element().eContainer() instanceof DesignBasis)
                .toList();
    }

    @Test
    void theSoundBasisHasNoFinding() {
        assertEquals(List.of(), findings());
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("faults")
    void aFaultIsNamed(Severity severity, String words, String[] changes) {
        List<Finding> found = findings(changes);
        assertTrue(
                found.stream()
                        .anyMatch(finding -> finding.severity() == severity
                                && finding.message().contains(words)),
                found::toString);
    }
}
