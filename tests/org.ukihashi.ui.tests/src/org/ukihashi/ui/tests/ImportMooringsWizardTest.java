package org.ukihashi.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.ukihashi.testing.TestData;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.wizard.ImportMooringsWizard;

/** The wizard that adds the lines of a MoorDyn file to a model. */
class ImportMooringsWizardTest extends Bench {
    @Test
    void theChainsAreShownAndThenAdded() throws Exception {
        ModelDocument document = open(sevenSpan()).document();
        int sets = document.bridge().getMooringSets().size();
        WizardDialog dialog = show(new ImportMooringsWizard(document));
        List<Text> fields = all(dialog.getCurrentPage().getControl(), Text.class);
        fields.get(0).setText("absent.dat");
        await("the refusal", () -> fields.get(3).getText().contains("no such file"));
        assertFalse(dialog.getCurrentPage().isPageComplete());

        fields.get(1).setText("136");
        fields.get(0)
                .setText(TestData.checkout("tests/org.ukihashi.io.tests/fixtures/moordyn/v2.dat")
                        .toString());
        await(
                "the preview",
                () -> fields.get(3).getText().contains("line2 on node 136: 60.0 m of wire, a buoy, 180.0 m of chain"));
        finish(dialog);
        assertEquals("imported", document.bridge().getMooringSets().get(sets).getName());
        assertSame(
                document.bridge(),
                document.bridge()
                        .getMooringSets()
                        .get(sets)
                        .getChains()
                        .get(0)
                        .getType()
                        .eContainer());
    }
}
