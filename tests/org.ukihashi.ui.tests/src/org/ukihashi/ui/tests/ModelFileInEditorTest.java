package org.ukihashi.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Pontoon;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.testing.TestData;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.edit.Edits;
import org.ukihashi.ui.editor.ModelEditor;

/** What the editor does with its file, and with what is wrong in it. */
class ModelFileInEditorTest extends Bench {
    @Test
    void aDamagedModelSaysWhyIsNeverOverwrittenAndOpensOnceMended() throws Exception {
        Path model = sevenSpan();
        String whole = Files.readString(model);
        String cut = whole.substring(0, whole.indexOf("<fenderType") + 8);
        Files.writeString(model, cut);
        ModelEditor editor = open(model);
        String said = labels((Control) editor.getSelectedPage());
        assertTrue(
                said.contains("cannot be read")
                        && said.contains("line " + cut.lines().count()),
                said);
        assertFalse(editor.isDirty() || editor.isSaveAsAllowed());
        editor.doSave(new NullProgressMonitor());
        assertTrue(dialogs().get(0).contains("left as it is"));
        assertEquals(cut, Files.readString(model));

        Files.writeString(model, whole);
        await("the reload", () -> editor.document().bridge().getPontoons().size() == 6);
        assertFalse(editor.pages().isEmpty());
    }

    @Test
    void theTabsOfModelsWithOneNameShowTheirFolders() throws Exception {
        ModelEditor[] editors = new ModelEditor[2];
        for (int i = 0; i < editors.length; i++) {
            Path model = Files.createDirectory(folder.resolve("fjord " + i)).resolve("bridge.ukihashi");
            editors[i] = open(Files.copy(TestData.checkout("tests/stored/1/bodies.ukihashi"), model));
            assertEquals(Path.of("fjord 0", "bridge.ukihashi").toString(), editors[0].getPartName());
        }
        assertEquals(Path.of("fjord 1", "bridge.ukihashi").toString(), editors[1].getPartName());
    }

    @Test
    void anOutsideChangeIsReloadedAndNothingIsWrittenBesideTheModel() throws Exception {
        Path model = sevenSpan();
        Set<String> before = Set.of(folder.toFile().list());
        ModelEditor editor = open(model);
        Files.writeString(model, Files.readString(model).replace("depth=\"40\"", "depth=\"41.5\""));
        await("the reload", () -> editor.document().bridge().getSite().getDepth() == 41.5);
        assertFalse(editor.isDirty());
        assertEquals(before, Set.of(folder.toFile().list()));
    }

    @Test
    void aFindingGoesToTheProblemsViewAndLeadsBackToItsElement() throws Exception {
        ModelEditor editor = open(sevenSpan());
        ModelDocument document = editor.document();
        Pontoon pontoon = document.bridge().getPontoons().get(2);
        enter(form(editor, pontoon), "node", "777");
        await("the marker", () -> !errors(document).isEmpty());
        IMarker marker = errors(document).get(0);
        assertTrue(marker.getAttribute(IMarker.MESSAGE, "").contains("node 777"));
        form(editor, document.bridge().getCases().get(0));
        IDE.openEditor(page(), marker);
        pump();
        assertEquals(List.of(pontoon), document.selection());
        assertEquals(
                "777",
                ((org.eclipse.swt.widgets.Text) field((Control) editor.getSelectedPage(), "node")
                                .orElseThrow())
                        .getText());
        edit(editor, ActionFactory.UNDO);
        await("the marker's removal", () -> errors(document).isEmpty());
    }

    @Test
    void badTextIsRefusedWithItsReasonAndADeletionIsUndoneWhole() throws Exception {
        Path model = sevenSpan();
        ModelEditor editor = open(model);
        Bridge bridge = editor.document().bridge();
        enter(form(editor, bridge.getSite()), "depth", "4o");
        assertTrue(dialogs().get(0).contains("'4o'"));
        enter(form(editor, bridge.getSite()), "depth", "40.0");
        assertFalse(editor.isDirty());

        Bridge original = ModelFile.load(model);
        Edits.delete(
                editor.document(),
                List.of(bridge.getChainTypes().get(0), bridge.getEnvironments().get(3)));
        assertNull(bridge.getCases().get(5).getEnvironment());
        edit(editor, ActionFactory.UNDO);
        editor.doSave(new NullProgressMonitor());
        assertTrue(EcoreUtil.equals(original, ModelFile.load(model)));
    }

    private static List<IMarker> errors(ModelDocument document) {
        return Stream.of(Assertions.assertDoesNotThrow(
                        () -> document.file().findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO)))
                .filter(marker -> marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR)
                .toList();
    }
}
