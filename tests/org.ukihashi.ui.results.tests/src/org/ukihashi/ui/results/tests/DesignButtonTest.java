package org.ukihashi.ui.results.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ukihashi.testing.TestData;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.editor.ModelEditor;
import org.ukihashi.ui.results.ResultView;

/** The Design button on the small design of tests/stored, whose checks DesignByHandTest compares with a hand calculation. */
class DesignButtonTest extends Bench {
    private void press(String command) throws CommandException {
        page.getWorkbenchWindow().getService(IHandlerService.class).executeCommand("org.ukihashi.ui." + command, null);
    }

    @Test
    void theDesignIsCheckedAndShownAndTheReportButtonTurnsToIt(@TempDir Path folder) throws Exception {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(TestData.checkout("tests/stored/1"), "design*")) {
            for (Path file : files) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        ModelEditor editor = ModelEditor.open(page, folder.resolve("design.ukihashi"));
        try {
            ModelDocument small = editor.document();
            page.showView(ResultView.STUDIES);
            page.activate(editor);
            small.select(List.of(small.bridge().getCases().get(0)));
            press("design");
            await(
                    "the design",
                    () -> !small.runs().isBusy()
                            && small.inspector().result("design").isPresent());
            assertTrue(page.isPartVisible(page.findView(ResultView.STUDIES)));
            await(
                    "the verdict in the Studies view",
                    () -> says(page.getWorkbenchWindow().getShell(), "Passes"));
            Path report = folder.resolve("design.results/design/report.html");
            assertTrue(Files.readString(report).contains("<b>Passes</b>"));

            // Without the file no browser starts, and a message names the file that the button would have opened.
            Files.delete(report);
            press("openReport");
            Supplier<Optional<Shell>> message =
                    () -> Stream.of(Display.getCurrent().getShells())
                            .filter(shell -> shell.getText().equals("Open report.html"))
                            .findFirst();
            await("the message", () -> message.get().isPresent());
            Shell shell = message.get().orElseThrow();
            boolean named = says(shell, report.toString());
            shell.close();
            assertTrue(named, "The message names another report");
        } finally {
            page.closeEditor(editor, false);
        }
    }
}
