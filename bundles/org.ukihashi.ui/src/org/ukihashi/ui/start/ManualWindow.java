package org.ukihashi.ui.start;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Shell;
import org.ukihashi.report.chart.Palette;
import org.ukihashi.ui.Ui;

/** Shows the manual's source, with its headings in bold, on a system that has no browser. */
final class ManualWindow {
    private final Shell shell;
    private final Map<String, String> pages;
    private final org.eclipse.swt.widgets.List contents;
    private final StyledText text;

    ManualWindow(Shell parent, Map<String, String> pages) {
        this.pages = pages;
        shell = new Shell(parent, SWT.SHELL_TRIM);
        shell.setText("Ukihashi Manual");
        shell.setLayout(new FillLayout());
        var sash = new SashForm(shell, SWT.HORIZONTAL);
        contents = new org.eclipse.swt.widgets.List(sash, SWT.SINGLE);
        text = new StyledText(sash, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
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

        sash.setWeights(1, 5);
        Rectangle screen = parent.getMonitor().getClientArea();
        shell.setSize(Math.min(1250, screen.width), Math.min(800, screen.height));
    }

    void open(HelpTopic topic) {
        contents.select(List.copyOf(pages.keySet()).indexOf(topic.page()));
        text.setText(pages.getOrDefault(topic.page(), ""));
        shell.open();
        IntStream.range(0, text.getLineCount())
                .filter(line -> text.getLine(line).startsWith("#")
                        && Manual.anchor(text.getLine(line)).equals("-" + topic.anchor()))
                .findFirst()
                .ifPresent(text::setTopIndex);
    }
}
