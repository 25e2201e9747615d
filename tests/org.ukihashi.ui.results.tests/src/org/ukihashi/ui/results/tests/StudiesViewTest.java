package org.ukihashi.ui.results.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.cli.Main;
import org.ukihashi.model.BridgeFactory;
import org.ukihashi.model.Drivability;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.model.value.Numbers;
import org.ukihashi.testing.TestData;
import org.ukihashi.ui.Perspective;
import org.ukihashi.ui.results.ResultView;
import org.ukihashi.ui.results.chart.ChartPanel;
import org.ukihashi.ui.results.chart.Curve;

/** A study as a workbench job, against the same study on the command line. */
class StudiesViewTest extends Bench {
    @Test
    void aStudyRunsAsAJobIsPlottedGoesStaleAndSurvivesACancel(@TempDir Path folder) throws Exception {
        Drivability study = BridgeFactory.eINSTANCE.createDrivability();
        document.change("Add a study", () -> {
            study.setName("road");
            study.setLoadCase(document.bridge().getCases().get(1));
            study.setPeriods(Numbers.parse("5 6 7 8"));
            study.setHeadings(Numbers.parse("60 90"));
            document.bridge().getDrivabilities().add(study);
        });
        page.showView(ResultView.STUDIES);
        Control view = all(page.getWorkbenchWindow().getShell(), Combo.class).stream()
                .filter(combo -> combo.getText().equals("road"))
                .findFirst()
                .orElseThrow()
                .getParent()
                .getParent();
        try {
            await("the note", () -> says(view, "“road” has no result yet"));
            Perspective.showResultOf(page, study.getLoadCase());
            assertFalse(page.isPartVisible(page.findView(ResultView.STUDIES)));
            Perspective.showResultOf(page, study);
            assertTrue(page.isPartVisible(page.findView(ResultView.STUDIES)));
            document.runs().start(List.of(study));
            Tree tree = first(view, Tree.class);
            await("the result", () -> tree.getItemCount() > 1);
            tree.setSelection(tree.getItem(tree.getItemCount() - 1));
            tree.notifyListeners(SWT.Selection, new Event());
            List<Curve> curves = curves(first(view, ChartPanel.class), "60°", "90°");

            ModelFile.save(ModelFile.copy(document.bridge()), folder.resolve("m.ukihashi"));
            var output = new StringWriter();
            assertEquals(
                    0,
                    Main.run(
                            new String[] {"study", folder.resolve("m.ukihashi").toString()},
                            new PrintWriter(output),
                            new PrintWriter(output)),
                    output::toString);
            Path expected = folder.resolve("m.results/road/limits.csv");
            Path ours =
                    document.inspector().result("road").orElseThrow().folder().resolve("limits.csv");
            assertEquals(Files.readString(expected), Files.readString(ours));
            assertSameNumbers(
                    column(TestData.rows(expected).subList(4, 8), "limiting_hs"),
                    curves.get(1).y());

            document.change(
                    "Use many headings",
                    () -> study.setHeadings(new Numbers(
                            IntStream.range(0, 3000).mapToObj(i -> 0.06 * i).toList())));
            await("the stale mark", () -> says(view, "Stale: road. The study"));
            document.runs().start(List.of(study));
            await(
                    "some progress",
                    () -> document.runs().job("road").orElseThrow().fraction() > 0);
            document.runs().cancel();
            await("the cancel", () -> !document.runs().isBusy());
            assertEquals(Optional.empty(), document.runs().failure("road"));
            assertEquals(Files.readString(expected), Files.readString(ours));
        } finally {
            document.runs().cancel();
            document.reload();
        }
    }
}
