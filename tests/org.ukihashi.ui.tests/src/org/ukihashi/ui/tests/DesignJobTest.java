package org.ukihashi.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.ukihashi.analysis.store.ResultFolder;
import org.ukihashi.concept.Concept.Figure;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Variable;
import org.ukihashi.model.internal.Variables;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.editor.ModelEditor;
import org.ukihashi.ui.wizard.GenerateBridgeWizard;

/** A whole job with no text editor: a new bridge, a pasted climate, a design that fails, and a variable that mends it. */
class DesignJobTest extends Bench {
    @Test
    void aNewBridgeGetsAClimateAndIsCheckedAndResized() throws Exception {
        var wizard = new GenerateBridgeWizard();
        wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
        WizardDialog dialog = show(wizard);
        List<Text> fields = all(dialog.getCurrentPage().getControl(), Text.class);
        fields.get(0).setText("Job");
        fields.get(1).setText(folder.toString());
        Map<Figure, String> figures = Map.of(Figure.SPANS, "2", Figure.PLATE, "0.006", Figure.WIND, "0");
        fields.stream()
                .filter(field -> field.getData() instanceof Figure figure && figures.containsKey(figure))
                .forEach(field -> field.setText(figures.get(field.getData())));
        finish(dialog);
        var editor = (ModelEditor) page().getActiveEditor();
        ModelDocument document = editor.document();
        Bridge bridge = document.bridge();
        // Coarse panels keep the test short.
        Composite hull = form(editor, bridge.getPontoonTypes().get(0));
        enter(hull, "panelSize", "5");
        enter(hull, "frequencyStep", "0.03");

        copy("Hs\tTp\tpercent\n0.3\tfour\t70\n");
        command("org.ukihashi.ui.pasteClimate");
        assertTrue(dialogs().get(0).contains("The pasted table"));
        assertFalse(Files.exists(folder.resolve("climate.csv")));
        Files.writeString(folder.resolve("climate.csv"), "someone else's");
        copy("Hs\tTp\tpercent\n0.3\t5\t70\n0.8\t6\t30\n");
        String understood = answering("Paste", () -> assertDoesNotThrow(() -> command("org.ukihashi.ui.pasteClimate")));
        assertTrue(understood.contains("2 seas") && understood.contains("Hs: 0.3 to 0.8 m"), understood);
        assertEquals(
                "climate-2.csv", bridge.getDesigns().get(0).getDrivability().getClimate());
        assertEquals("someone else's", Files.readString(folder.resolve("climate.csv")));

        // The girder weighs 6.9 t/m, so wL²/12 is 81 MN m. Over W = 0.5 m³ that is 160 MPa, and traffic and factors
        // take it beyond 420 / 1.1.
        assertEquals("fails", design(document, "girder stress"));
        Variable plate = Variables.require(bridge, "plate");
        enter(
                all(form(editor, plate), Table.class).get(0),
                bridge.getVariables().indexOf(plate),
                1,
                "0.03");
        assertEquals("passes", design(document, "girder stress"));
        assertTrue(Files.readString(results(document).resolve("design.csv"))
                .lines()
                .anyMatch(row -> row.contains("hours of closure") && !row.contains(",not checked,")));
        assertTrue(Files.exists(results(document).resolve("report.html")));
    }

    /** Presses Design, and gives the status of a check's highest utilisation. */
    private static String design(ModelDocument document, String check) throws Exception {
        command("org.ukihashi.ui.design");
        await("the design", () -> !document.runs().isBusy());
        assertEquals(List.of(), dialogs());
        String row = Files.readString(results(document).resolve("design.csv"))
                .lines()
                .filter(line -> line.contains("," + check + ","))
                .findFirst()
                .orElseThrow();
        return row.replaceFirst(".*,(passes|fails|not checked),.*", "$1");
    }

    private static Path results(ModelDocument document) {
        return ResultFolder.defaultRoot(document.path()).resolve("design");
    }
}
