package org.ukihashi.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.ukihashi.io.export.Content;
import org.ukihashi.io.export.ExportFormat;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.wizard.ExportWizard;

/** The Export wizard against {@code ukihashi export}. */
class ExportWizardTest extends Bench {
    @Test
    void theWizardWritesTheCommandLinesFile() throws Exception {
        Path model = sevenSpan();
        ModelDocument document = open(model).document();
        document.select(List.of(document.bridge().getCases().get(3)));
        ExportFormat format = ExportFormat.all().stream()
                .filter(each -> each.kind() == Content.Kind.MATRICES)
                .findFirst()
                .orElseThrow();
        WizardDialog dialog = show(new ExportWizard(document));
        Control page = dialog.getCurrentPage().getControl();
        assertEquals(
                List.of("current", format.name()),
                all(page, Combo.class).stream().map(Combo::getText).toList());
        List<Text> asked =
                all(page, Text.class).stream().filter(Text::getVisible).toList();
        assertEquals(2, asked.size(), "Matrices need only a file and a first id");
        asked.get(0).setText("wizard.txt");
        asked.get(1).setText("70x");
        assertFalse(dialog.getCurrentPage().isPageComplete());
        asked.get(1).setText("7001");
        finish(dialog);
        List<String> said = new ArrayList<>();
        await("the export", () -> said.addAll(dialogs()));
        assertTrue(said.get(0).contains("Wrote"), said.get(0));

        Path expected = folder.resolve("command.txt");
        commandLine(
                "export",
                model.toString(),
                "--case",
                "current",
                "--format",
                format.id(),
                "--first-id",
                "7001",
                "--out",
                expected.toString());
        assertEquals(Files.readString(expected), Files.readString(folder.resolve("wizard.txt")));
    }
}
