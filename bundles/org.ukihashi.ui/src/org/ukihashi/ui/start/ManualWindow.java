package org.ukihashi.ui.start;

import java.util.List;
import java.util.Map;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Shell;
import org.ukihashi.report.chart.Palette;
import org.ukihashi.ui.Ui;

/** Shows the manual's source, with its headings in bold, on a system that has no browser. */
final class ManualWindow {
    private final Shell shell;

    ManualWindow(Shell parent, Map<String, String> pages) {
        shell = new Shell(parent, SWT.SHELL_TRIM);
        shell.setText("Ukihashi Manual");
        shell.setLayout(new FillLayout());
        var sash = new SashForm(shell, SWT.HORIZONTAL);
        var contents = new org.eclipse.swt.widgets.List(sash, SWT.SINGLE);
        var text = new StyledText(sash, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setFont(JFaceResources.getTextFont());
        text.setMargins(16, 12, 16, 12);
        text.addLineStyleListener(line -> {
            if (line.lineText.startsWith("#")) {
                line.styles = new StyleRange[] {
                    new StyleRange(line.lineOffset, line.lineText.length(), Ui.colour(Palette.BLUE), null, SWT.BOLD)
                };
            }
        });
        List<String> sources = List.copyOf(pages.values());
        sources.forEach(source -> contents.add(Manual.title(source)));
        contents.addListener(
                SWT.Selection, event -> text.setText(sources.get(Math.max(0, contents.getSelectionIndex()))));
        contents.select(0);
        text.setText(sources.get(0));
        sash.setWeights(1, 5);
        shell.setSize(1250, 800);
    }

    void open() {
        shell.open();
    }
}
