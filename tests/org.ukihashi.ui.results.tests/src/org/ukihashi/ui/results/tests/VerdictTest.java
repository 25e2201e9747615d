package org.ukihashi.ui.results.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.model.Beam;
import org.ukihashi.model.internal.Variables;
import org.ukihashi.testing.TestData;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.editor.ModelEditor;
import org.ukihashi.ui.results.Focus;
import org.ukihashi.ui.results.ResultView;
import org.ukihashi.ui.results.movie.SceneCanvas;
import org.ukihashi.ui.results.perspective.ResultsPerspective;
import org.ukihashi.ui.results.verdict.VerdictPage;

/** From a failing check to a design that passes, on the small design of tests/stored. A stress's utilisation is inversely proportional to the yield strength. */
class VerdictTest extends Bench {

    private VerdictPage verdict;

    private void follow(String target) {
        var event = new Event();
        event.text = target;
        all(verdict, Link.class).stream()
                .filter(link -> link.getText().contains("href=\"" + target + "\""))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, event);
    }

    private void press(String command) throws CommandException {
        page.getWorkbenchWindow().getService(IHandlerService.class).executeCommand("org.ukihashi.ui." + command, null);
    }

    private void showVerdict() throws CommandException {
        press("showResults");
        assertTrue(ResultsPerspective.isShown(page));
        await("the Studies view", () -> page.getActivePart() == page.findView(ResultView.STUDIES));
    }

    @Test
    void aFailingCheckLeadsToItsPlaceAndCaseAndIsComparedAfterAChange(@TempDir Path folder) throws Exception {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(TestData.checkout("tests/stored/1"), "design-*")) {
            for (Path file : files) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        String weak = Files.readString(TestData.checkout("tests/stored/1/design.ukihashi"))
                .replaceFirst("convergence=\"convergence\" variants[^>]*", "")
                .replace("355e6", "71e6");
        ModelEditor editor = ModelEditor.open(page, Files.writeString(folder.resolve("weak.ukihashi"), weak));
        ModelDocument small = editor.document();
        try {
            press("design");
            showVerdict();
            verdict = first(page.getWorkbenchWindow().getShell(), VerdictPage.class);
            Table table = first(verdict, Table.class);
            await("the verdict", () -> says(verdict, "Fails:") && table.getItemCount() > 0);
            Map<String, String> highest = TestData.rows(folder.resolve("weak.results/design/design.csv"))
                    .get(0);
            assertEquals(
                    List.of("FAILS", highest.get("where")),
                    List.of(table.getItem(0).getText(0), table.getItem(0).getText(3)));
            int beam = Integer.parseInt(highest.get("where").split("[ ,]")[1]);

            follow("scene");
            SceneCanvas canvas = first(pane(ResultView.SCENE), SceneCanvas.class);
            await(
                    "the colours",
                    () -> canvas.shot()
                            .filter(shot -> shot.colouring().colours().containsKey("beam " + beam))
                            .isPresent());
            assertEquals(
                    0xB3001B,
                    canvas.shot().orElseThrow().colouring().colours().get("beam " + beam),
                    "the report's red for a failure");
            choose(pane(ResultView.SCENE), "Plain colours");
            follow("case");
            assertEquals(highest.get("case"), Focus.of(page).caseName());
            follow("diagram");
            assertFalse(ResultsPerspective.isShown(page));
            assertEquals(beam, small.selected(Beam.class).get(0).getId());

            showVerdict();
            follow("pin");
            await("the baseline", () -> says(verdict, "Baseline: fails"));
            follow("variables");
            small.change("Strengthen", () -> {
                small.bridge().getVariables().get(0).setValue(355e6);
                Variables.resolve(small.bridge());
            });
            showVerdict();
            press("design");
            await(
                    "the new verdict",
                    () -> says(verdict, "Passes:") && says(verdict, "yield_strength") && table.getItemCount() > 0);
            TableItem row = Stream.of(table.getItems())
                    .filter(item -> item.getText(4).equals(highest.get("limit_state") + " " + highest.get("check")))
                    .findFirst()
                    .orElseThrow();
            double before = TestData.number(highest, "utilisation");
            assertArrayEquals(
                    new double[] {before / 5, before, -0.8 * before},
                    IntStream.of(1, 2, 3)
                            .mapToDouble(i -> Double.parseDouble(row.getText(i)))
                            .toArray(),
                    0.01);
        } finally {
            ResultsPerspective.showModel(page);
            page.closeEditor(editor, false);
        }
    }
}
