package org.ukihashi.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.ukihashi.model.BridgeFactory;
import org.ukihashi.model.Sweep;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.wizard.ImportClimateWizard;

/** The wizard that gives a study a provider's record. */
class ImportClimateWizardTest extends Bench {
    @Test
    void theColumnsAreShownAndTheStudyTakesTheFile() throws Exception {
        Path model = sevenSpan();
        Files.writeString(
                model.resolveSibling("era5.csv"),
                "time,swh,pp1d,mwd\n2000-01-01 00:00,1,5,10\n2000-01-01 01:00,2,6,20\n");
        ModelDocument document = open(model).document();
        document.change("Add a sweep", () -> {
            Sweep sweep = BridgeFactory.eINSTANCE.createSweep();
            sweep.setName("seas");
            sweep.setLoadCase(document.bridge().getCases().get(0));
            document.bridge().getSweeps().add(0, sweep);
        });
        WizardDialog dialog = show(new ImportClimateWizard(document));
        List<Text> fields = all(dialog.getCurrentPage().getControl(), Text.class);
        fields.get(2).setText("45");
        fields.get(0).setText("era5.csv");
        await("the columns", () -> fields.get(3).getText().contains("ERA5: 2 rows"));
        finish(dialog);
        assertEquals("era5.csv", document.bridge().getSweeps().get(0).getTable());
        assertEquals(45, document.bridge().getSite().getBearing());
    }
}
