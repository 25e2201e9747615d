package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.analysis.finding.CaseFinding;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.testing.TestData;

/** The same case with gusts up to 5 Hz shows what those above 1 Hz add. */
class FastGustsTest {
    @Test
    void aQuarterPointThatLacksMuchGetsAWarningThoughTheMiddleLacksLittle(@TempDir Path folder) {
        Path model = TestData.reference("faults/gusts-cut/m.ukihashi");
        Path copy = Models.put(folder.resolve("m.ukihashi"), Models.read(model));
        CaseResult cut = Models.run(copy, "default");
        CaseResult whole = Models.run(copy, "to5Hz");
        assertTrue(Models.row(whole, "node.5.az").std()
                > 1.4 * Models.row(cut, "node.5.az").std());
        assertTrue(Models.row(whole, "node.9.az").std()
                < 1.1 * Models.row(cut, "node.9.az").std());
        Models.assertFinds(cut, CaseFinding.GUSTS_BELOW_MODES, ".az");
        assertEquals(List.of(), whole.warnings());
    }
}
