package org.ukihashi.ui.results;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.ukihashi.report.chart.Palette;
import org.ukihashi.ui.Icons;
import org.ukihashi.ui.StoredResult;
import org.ukihashi.ui.Ui;

/** A strip that says why the results below it no longer match the model. It takes no room while they do. */
public final class StaleBanner extends Composite {
    private static final int AMBER = 0xFFF1C9;

    private final Label text;
    private final GridData place = new GridData(SWT.FILL, SWT.TOP, true, false);
    private List<String> names = List.of();

    /** A banner whose link runs the stale cases or studies, by name. */
    public StaleBanner(Composite parent, Consumer<List<String>> run) {
        super(parent, SWT.NONE);
        setLayoutData(place);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 3).applyTo(this);
        new Label(this, SWT.NONE).setImage(Icons.image("stale"));
        text = new Label(this, SWT.WRAP);
        text.setForeground(Ui.colour(Palette.INK));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(text);
        var link = new Link(this, SWT.NONE);
        link.setText("<a>Run again</a>");
        link.addListener(SWT.Selection, event -> run.accept(names));
        Stream.concat(Stream.of(this), Stream.of(getChildren()))
                .forEach(control -> ResultPane.colour(control, Ui.colour(AMBER)));
        show(List.of());
    }

    /** Speaks of those results that are stale. */
    public void show(List<StoredResult> shown) {
        List<StoredResult> stale = shown.stream().filter(StoredResult::isStale).toList();
        names = stale.stream().map(StoredResult::caseName).toList();
        String reasons = stale.stream()
                .flatMap(result -> result.staleReasons().stream())
                .distinct()
                .collect(Collectors.joining(" "));
        text.setText(("Stale: " + String.join(", ", names) + ". " + reasons).replace("&", "&&"));
        place.exclude = stale.isEmpty();
        setVisible(!stale.isEmpty());
        getParent().layout(true, true);
    }
}
