package org.ukihashi.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ukihashi.analysis.store.ResultFolder;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.ui.Perspective;
import org.ukihashi.ui.Preference;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.editor.ModelEditor;
import org.ukihashi.ui.session.RecentModels;
import org.ukihashi.ui.session.Recovery;
import org.ukihashi.ui.settings.ErrorLogView;
import org.ukihashi.ui.start.HelpTopic;
import org.ukihashi.ui.start.Manual;

/** Recovery, recent models, Run All, keys, help and the error log. */
class HabitsTest extends Bench {
    private static final String MODEL = """
            <ukihashi:Bridge xmlns:ukihashi="urn:ukihashi:model:1">
              <!-- Sounded in May. --><site depth="40"/><rigidBody node="1" mass="1e6" inertia="1e8 1e8 1e8" locked="ux uz rx ry rz"/>
              <mooringSet name="m"><spring name="y" node="1" direction="0 1 0" stiffness="1e6"/></mooringSet>
              <environment name="e"><load node="1" force="0 1e5 0"/></environment>
              <case name="one" analysis="static" moorings="m" environment="e"/><case name="two" analysis="modes" moorings="m"/>
            </ukihashi:Bridge>""";

    private Path model;

    @BeforeEach
    void writeModel() throws IOException {
        model = Files.writeString(folder.resolve("body.ukihashi"), MODEL);
    }

    @AfterEach
    void resetPreferences() {
        Preference.store().setToDefault(Preference.RECOVERY_SECONDS.name());
    }

    /** A kill leaves the copy where it is, so the test puts it back after the editor has closed. */
    @Test
    void unsavedEditsAreOfferedAfterAKill() throws Exception {
        Preference.store().setValue(Preference.RECOVERY_SECONDS.name(), 1);
        ModelEditor editor = open(model);
        Path copy = Recovery.copyOf(editor.document().path());
        enter(form(editor, editor.document().bridge().getSite()), "depth", "50 + 5");
        await("the copy", () -> Files.exists(copy));
        byte[] kept = Files.readAllBytes(copy);
        page().closeEditor(editor, false);
        assertFalse(Files.exists(copy));

        Files.write(copy, kept);
        assertEquals(List.of(editor.document().path()), Recovery.waiting());
        ModelEditor recovered = reopen("Recover");
        assertEquals(55, recovered.document().bridge().getSite().getDepth());
        assertTrue(recovered.isDirty());
        assertEquals(MODEL, Files.readString(model));
        page().saveEditor(recovered, false);
        assertTrue(Files.readString(model).contains("50 + 5")
                && Files.readString(model).contains("Sounded in May"));
        await("the copy's removal", () -> !Files.exists(copy));
        page().closeEditor(recovered, false);

        Files.writeString(model, MODEL);
        Files.write(copy, kept);
        assertEquals(40, reopen("Discard").document().bridge().getSite().getDepth());
        await("the copy's removal", () -> !Files.exists(copy));
    }

    @Test
    void runAllSkipsWhatIsUpToDate() throws Exception {
        ModelDocument document = open(model).document();
        document.runs().start(document.bridge().getCases().subList(0, 1));
        await("the first case", () -> !document.runs().isBusy());
        Path first = ResultFolder.defaultRoot(model).resolve("one/results.h5");
        FileTime written = Files.getLastModifiedTime(first);
        runAll(document);
        assertTrue(Files.exists(ResultFolder.defaultRoot(model).resolve("two/results.h5")));
        runAll(document);
        assertTrue(dialogs().get(0).contains("Every case is up to date"));
        assertEquals(written, Files.getLastModifiedTime(first));
        document.change(
                "Stiffen",
                () -> document.bridge()
                        .getMooringSets()
                        .get(0)
                        .getSprings()
                        .get(0)
                        .setStiffness(2e6));
        runAll(document);
        assertNotEquals(written, Files.getLastModifiedTime(first));
    }

    @Test
    void theLastModelComesFirstAndNamesTellModelsApart() throws Exception {
        assertEquals(open(model).document().path(), RecentModels.list().get(0));
        List<Path> twins = List.of(Path.of("/a/north/v1/bridge.ukihashi"), Path.of("/a/south/v1/bridge.ukihashi"));
        assertEquals(Path.of("north/v1/bridge.ukihashi").toString(), RecentModels.shortName(twins.get(0), twins));
    }

    @Test
    void controlYRedoesAndF1OpensHelp() throws Exception {
        open(model);
        IBindingService keys = PlatformUI.getWorkbench().getService(IBindingService.class);
        assertEquals(
                "org.eclipse.ui.edit.redo",
                keys.getPerfectMatch(KeySequence.getInstance("M1+Y"))
                        .getParameterizedCommand()
                        .getId());
        assertEquals(
                "org.ukihashi.ui.help",
                keys.getPerfectMatch(KeySequence.getInstance("F1"))
                        .getParameterizedCommand()
                        .getId());
    }

    @Test
    void everyPartAndEveryFormLeadsToAHeadingOfTheManual() throws Exception {
        ModelEditor editor = open(model);
        List<HelpTopic> topics = new ArrayList<>(List.of(HelpTopic.of(editor)));
        form(editor, editor.document().bridge().getSite());
        assertEquals(new HelpTopic("model.md", "site"), HelpTopic.of(editor));
        Stream.of(page().getViewReferences()).forEach(view -> topics.add(HelpTopic.of(view.getPart(true))));
        BridgePackage.eINSTANCE.getEClassifiers().stream()
                .filter(type -> type instanceof EClass own && !own.isAbstract())
                .forEach(type -> topics.add(HelpTopic.ofSubject(EcoreUtil.create((EClass) type))));
        Path signpost = Manual.write(folder.resolve("manual"), topics.get(0));
        assertTrue(Files.readString(signpost).contains("url=workbench.html#diagram"));
        for (HelpTopic topic : topics) {
            String html = Files.readString(signpost.resolveSibling(topic.page().replace(".md", ".html")));
            assertTrue(topic.anchor().isEmpty() || html.contains("id=\"" + topic.anchor() + "\""), topic.toString());
        }
    }

    @Test
    void theErrorLogShowsANewEntry() throws Exception {
        IViewPart view = page().showView(ErrorLogView.ID);
        ILog.of(HabitsTest.class).info("A note from the test of the log");
        await(
                "the entry",
                () -> all(page().getWorkbenchWindow().getShell(), Table.class).stream()
                        .anyMatch(table -> table.getItemCount() > 0
                                && table.getItem(0).getText(1).equals("A note from the test of the log")));
        page().hideView(view);
        page().showView(Perspective.CASES);
    }

    private static void runAll(ModelDocument document) throws CommandException {
        command("org.ukihashi.ui.runAll");
        await("the runs", () -> !document.runs().isBusy());
    }

    private ModelEditor reopen(String answer) {
        answering(answer, () -> assertDoesNotThrow(() -> open(model)));
        return (ModelEditor) page().getActiveEditor();
    }
}
