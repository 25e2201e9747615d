package org.ukihashi.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.ukihashi.model.Case;
import org.ukihashi.testing.TestData;
import org.ukihashi.ui.document.ActiveModel;
import org.ukihashi.ui.start.Example;
import org.ukihashi.ui.start.Manual;
import org.ukihashi.ui.start.Welcome;

/** The examples and the manual that ship in the product. */
class FirstStartTest extends Bench {
    @Test
    void anExampleThatSharesDataIsOneClickFromItsResult() throws Exception {
        Welcome.open(page());
        pump();
        int place = Example.all().stream().map(Example::path).toList().indexOf("moored-pontoon/pontoon.ukihashi");
        all(page().getWorkbenchWindow().getShell(), Button.class).stream()
                .filter(button -> button.getText().equals("Open and Run"))
                .toList()
                .get(place)
                .notifyListeners(SWT.Selection, new Event());
        ActiveModel active = ActiveModel.of(page());
        await("the result", () -> !active.results().isEmpty());
        assertTrue(Files.size(active.results().get(0).folder().resolve("report.html")) > 0);
        assertEquals("sea", ((Case) active.selection().get(0)).getName());
    }

    @Test
    void theTutorialsBridgeIsTheFirstExampleAndTheLongOneTheLast() {
        List<String> paths = Example.all().stream().map(Example::path).toList();
        assertEquals("seven-span/bridge.ukihashi", paths.get(0));
        assertEquals("long-bridge/bridge.ukihashi", paths.get(paths.size() - 1));
    }

    @Test
    void theManualHasEveryPageOfTheDocsWithWorkingLinks() throws IOException {
        assertEquals("tutorial.html", Manual.write(folder).getFileName().toString());
        for (String source : TestData.checkout("docs").toFile().list((parent, name) -> name.endsWith(".md"))) {
            String html = Files.readString(folder.resolve(source.replace(".md", ".html")));
            Pattern.compile("(?:href|src)=\"([\\w/-]+\\.\\w+)")
                    .matcher(html)
                    .results()
                    .forEach(link -> assertTrue(
                            Files.exists(folder.resolve(link.group(1))), source + " links to " + link.group(1)));
        }
        assertTrue(Files.readString(folder.resolve("model.html")).contains("<table>"));
    }
}
