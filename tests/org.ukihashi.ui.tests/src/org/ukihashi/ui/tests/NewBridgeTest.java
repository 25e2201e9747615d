package org.ukihashi.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Case;
import org.ukihashi.model.Chain;
import org.ukihashi.model.Pontoon;
import org.ukihashi.model.Repair;
import org.ukihashi.model.value.Xyz;
import org.ukihashi.testing.TestData;
import org.ukihashi.ui.ResultCache;
import org.ukihashi.ui.StoredResult;
import org.ukihashi.ui.diagram.Repetition;
import org.ukihashi.ui.document.ActiveModel;
import org.ukihashi.ui.document.CaseJob;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.editor.ModelEditor;
import org.ukihashi.ui.wizard.ImportCoefficientsPage;
import org.ukihashi.ui.wizard.ImportModesPage;
import org.ukihashi.ui.wizard.NewModelWizard;

/** A new user's way from nothing to a result. Positions are those of the GRID cards in the seven-span bridge.bdf. */
class NewBridgeTest extends Bench {
    @Test
    void aBridgeBuiltWithWizardsAndMouseGivesTheCommandLinesNumbers() throws Exception {
        sevenSpan();
        ModelEditor editor = newModel();
        ModelDocument document = editor.document();
        Bridge bridge = document.bridge();
        importModes(document);
        importCoefficients(document);
        await("the geometry", () -> document.inspector().structure().isPresent());

        var mouse = new Mouse(diagram(editor));
        mouse.with("Pontoon").click(mouse.at(152, 3));
        assertEquals(
                List.of(1), bridge.getPontoons().stream().map(Pontoon::getNode).toList());
        Repetition repetition = mouse.diagram().repetition();
        repetition.at(repetition.suggestedNodes());
        assertEquals(
                List.of("P1", "P2", "P3", "P4", "P5", "P6"),
                bridge.getPontoons().stream().map(Pontoon::getName).toList());
        mouse.with("Chain").click(mouse.at(158, 15));
        Chain chain = bridge.getMooringSets().get(0).getChains().get(0);
        assertEquals(new Xyz(15, 26, -5.5), chain.getOffset());
        assertEquals(new Xyz(165, 26 + 6 * 40, -40), chain.getAnchor());

        edit(editor, ActionFactory.UNDO);
        assertEquals(List.of(), bridge.getMooringSets());
        assertEquals(List.of(), bridge.getChainTypes());
        edit(editor, ActionFactory.REDO);
        assertEquals(List.of(chain), bridge.getCases().get(1).getMoorings().getChains());

        Case sea = bridge.getCases().get(1);
        enter(form(editor, sea), "duration", "120");
        enter(form(editor, sea), "startUp", "30");
        assertTrue(editor.isDirty());
        page().saveEditor(editor, false);
        assertFalse(editor.isDirty());

        document.runs().start(List.of(sea));
        await("the result", () -> !document.runs().isBusy());
        assertEquals(Optional.empty(), document.runs().failure("sea"));
        await("its listing", () -> !ActiveModel.of(page()).results().isEmpty());
        StoredResult stored = ActiveModel.of(page()).results().get(0);
        assertEquals(List.of(), stored.staleReasons());
        assertSameAsCommandLine(document.path(), stored);
        cancelKeepsTheEarlierResult(editor, sea, stored);
    }

    private ModelEditor newModel() {
        var wizard = new NewModelWizard();
        wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
        WizardDialog dialog = show(wizard);
        List<Text> texts = all(dialog.getCurrentPage().getControl(), Text.class);
        texts.get(0).setText("Trial");
        texts.get(2).setText("40");
        texts.get(1).setText(folder.toString());
        assertTrue(dialog.getCurrentPage().getErrorMessage().contains("exists already"));
        texts.get(1).setText(folder.resolve("new 橋").toString());
        finish(dialog);
        return (ModelEditor) page().getActiveEditor();
    }

    private void importModes(ModelDocument document) {
        WizardDialog dialog = show(new ImportModesPage(document).wizard());
        Control page = dialog.getCurrentPage().getControl();
        assertTrue(summary(page).contains("F06"));
        enter(page, "file", "../pontoon.1");
        await("the refusal", () -> dialog.getCurrentPage().getErrorMessage() != null);
        assertTrue(summary(page).contains("hydrodynamic coefficients"), summary(page));
        enter(page, "file", folder.resolve("bridge.f06").toString());
        await("the preview", () -> summary(page).contains("Positions of"));
        assertFalse(dialog.getCurrentPage().isPageComplete(), "An F06 does not give its units");
        assertTrue(field(page, "subcase").isEmpty(), "The file has one subcase");
        Map.of(
                        "units",
                        "m-kg-N",
                        "includesAddedMass",
                        "false",
                        "includesHydrostatics",
                        "true",
                        "includesLinearMoorings",
                        "false")
                .forEach((name, value) -> enter(page, name, value));
        finish(dialog);
        assertEquals("../bridge.f06", document.bridge().getModes().getFile());
    }

    private void importCoefficients(ModelDocument document) {
        WizardDialog dialog = show(new ImportCoefficientsPage(document).wizard());
        Control page = dialog.getCurrentPage().getControl();
        enter(page, "coefficients", "../pontoon.1");
        await("the preview", () -> summary(page).contains("by physics"));
        assertTrue(field(page, "density").isPresent(), "WAMIT's numeric files do not give it");
        assertTrue(field(page, "lengthScale").isEmpty(), "pontoon.gdf gives it");
        enter(page, "size", "30 52 5.5");
        // Heave damping in pontoon.1 dips below zero at the shortest periods.
        all(page, Button.class).stream()
                .filter(box -> box.getVisible() && box.getText().contains("negative damping"))
                .forEach(box -> box.setSelection(true));
        finish(dialog);
        assertEquals(
                List.of(Repair.CLIP_NEGATIVE_DAMPING),
                document.bridge().getPontoonTypes().get(0).getRepairs());
    }

    private static String summary(Control page) {
        return all(page, Text.class).stream()
                .filter(text -> !text.getEditable())
                .findFirst()
                .orElseThrow()
                .getText();
    }

    private void assertSameAsCommandLine(Path model, StoredResult stored) throws IOException {

        Path out = folder.resolve("command-line");
        commandLine("run", model.toString(), "--case", "sea", "--out", out.toString());
        for (String file : List.of("summary.csv", "series.csv")) {
            assertEquals(
                    -1,
                    Files.mismatch(
                            out.resolve("sea").resolve(file), stored.folder().resolve(file)),
                    file);
        }
        var loaded = new AtomicReference<CaseResult>();
        ResultCache.load(stored, page().getWorkbenchWindow().getShell(), loaded::set, Assertions::fail);
        await("the loading", () -> loaded.get() != null);
        double heave = TestData.rows(out.resolve("sea/summary.csv")).stream()
                .filter(row -> row.get("channel").equals("node.1.uz"))
                .mapToDouble(row -> TestData.number(row, "std"))
                .sum();
        assertTrue(heave > 1e-3);
        assertEquals(heave, loaded.get().statistics("node.1.uz").orElseThrow().std(), 1e-8 * heave);
    }

    private static void cancelKeepsTheEarlierResult(ModelEditor editor, Case sea, StoredResult earlier) {
        ModelDocument document = editor.document();
        enter(form(editor, sea), "duration", "20000");
        await(
                "staleness",
                () -> document.inspector().result("sea").orElseThrow().isStale());
        document.runs().start(List.of(sea));
        CaseJob job = document.runs().job("sea").orElseThrow();
        await("an estimate", () -> job.describe().contains("left") && job.fraction() > 0.06);
        document.runs().cancel();
        await("the end", () -> !document.runs().isBusy());
        assertEquals(IStatus.CANCEL, job.getResult().getSeverity());
        edit(editor, ActionFactory.UNDO);
        await(
                "the earlier result, fresh again",
                () -> document.inspector().results().equals(List.of(earlier)));
        assertFalse(editor.isDirty());
    }
}
