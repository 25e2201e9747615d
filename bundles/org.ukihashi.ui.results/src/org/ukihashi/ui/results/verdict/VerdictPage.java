package org.ukihashi.ui.results.verdict;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchPage;
import org.ukihashi.analysis.result.StudyResult;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.report.chart.Palette;
import org.ukihashi.study.design.DesignBaseline;
import org.ukihashi.study.design.DesignStudy;
import org.ukihashi.ui.StoredResult;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.Group;
import org.ukihashi.ui.results.ResultPane;
import org.ukihashi.ui.results.Sheet;
import org.ukihashi.ui.results.SheetTable;
import org.ukihashi.ui.results.Worker;
import org.ukihashi.ui.results.perspective.ResultsPerspective;

/** A design's verdict over the list of its checks, with the next steps of the work: pin, change, run again, and report. */
public final class VerdictPage extends Composite {
    private static final Map<String, Integer> COLOURS =
            Map.of(DesignStudy.PASSES, 0xD9F2E3, DesignStudy.FAILS, 0xFBDADD);
    private static final int AMBER = 0xFFF1C9;

    /** Below this height in pixels the page has no room for its links and its filter. */
    private static final int LOW = 260;

    private final IWorkbenchPage page;
    private final Label headline = new Label(this, SWT.WRAP);
    private final Link steps = new Link(this, SWT.NONE);
    private final Composite bar = new Composite(this, SWT.NONE);
    private final SheetTable table = new SheetTable(this, this::choose);
    private final Button everyPart = new Button(bar, SWT.CHECK);
    private final Label baseline;
    private final CheckLinks links;
    private final Worker reader = new Worker(this, this::fail);
    private Optional<StoredResult> stored = Optional.empty();
    private Optional<StudyResult> result = Optional.empty();
    private CheckList checks = new CheckList(List.of(), List.of(), "");

    /** A page whose links to the warnings and to a new run do the given work. */
    public VerdictPage(Composite parent, IWorkbenchPage page, Runnable showWarnings, Runnable run) {
        super(parent, SWT.NONE);
        this.page = page;
        links = new CheckLinks(this, page);
        GridLayoutFactory.fillDefaults()
                .spacing(0, 4)
                .extendedMargins(0, 0, 0, 4)
                .applyTo(this);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 0).applyTo(bar);
        GridDataFactory wide = GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT);
        Stream.of(headline, bar).forEach(wide::applyTo);
        wide.copy().indent(6, 0).applyTo(steps);
        GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(table.control());
        GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(table.searchField(bar, "Filter, as in “P7”"));
        baseline = new Label(bar, SWT.WRAP);
        wide.applyTo(baseline);
        headline.setFont(JFaceResources.getHeaderFont());
        headline.setForeground(Ui.colour(Palette.INK));
        everyPart.setText("Every part");
        everyPart.setToolTipText("Lists each check at every part, and not only where it is highest");
        everyPart.addListener(SWT.Selection, event -> list());
        addListener(SWT.Resize, event -> fitHeight());
        table.alarm(row -> row.values()[1] > 1);
        steps.addListener(SWT.Selection, event -> {
            switch (event.text) {
                case "warnings" -> showWarnings.run();
                case "pin" -> pin();
                case "variables" -> showVariables();
                case "run" -> run.run();
                default -> stored.ifPresent(StoredResult::openReport);
            }
        });
    }

    /** Shows a design's result, and reads its checks in the background. */
    public void show(StoredResult design, StudyResult read) {
        stored = Optional.of(design);
        result = Optional.of(read);
        table.clear();
        follow(stored);
        read(() -> {});
    }

    /** Hears how the design's stored result stands now. */
    public void follow(Optional<StoredResult> now) {
        if (now.map(StoredResult::folder).equals(stored.map(StoredResult::folder))) {
            stored = now;
            result.ifPresent(this::head);
        }
    }

    /** Copies the selected checks, or all. */
    public void copy() {
        table.copySelection();
    }

    /** In a low view the checks themselves get the room. */
    private void fitHeight() {
        boolean low = getSize().y < LOW;
        for (Control control : List.of(steps, bar)) {
            control.setVisible(!low);
            ((GridData) control.getLayoutData()).exclude = low;
        }
        layout();
    }

    private void head(StudyResult read) {
        List<String> verdict = read.headlines().get(0);
        boolean stale = stored.filter(StoredResult::isStale).isPresent();
        String words = " " + verdict.get(1) + (stale ? " (stale)" : "") + ": " + verdict.get(2) + ".";
        int warnings = read.warnings().size();
        String next = (warnings == 0
                        ? ""
                        : "<a href=\"warnings\">" + warnings + (warnings == 1 ? " warning" : " warnings")
                                + "</a>   ·   ")
                + "<a href=\"pin\">Pin as baseline</a>   ·   <a href=\"variables\">Change a variable</a>   ·   <a href=\"run\">Run again</a>   ·   <a href=\"report\">Open the report to print it</a>";
        if (!words.equals(headline.getText()) || !next.equals(steps.getText())) {
            headline.setText(words);
            ResultPane.colour(headline, Ui.colour(stale ? AMBER : COLOURS.getOrDefault(verdict.get(1), AMBER)));
            steps.setText(next);
            layout();
        }
    }

    private void read(Runnable before) {
        Path folder = stored.orElseThrow().folder();
        StudyResult shown = result.orElseThrow();
        reader.run(
                () -> {
                    before.run();
                    return CheckList.read(folder, shown);
                },
                read -> {
                    checks = read;
                    baseline.setText(read.baselineNote().replace("&", "&&"));
                    list();
                });
    }

    private void fail(String message) {
        baseline.setText(message.replace("&", "&&"));
        layout(true, true);
    }

    private void list() {
        Sheet sheet = checks.sheet(everyPart.getSelection());
        table.show(sheet);
        sheet.rows().stream().findFirst().map(Sheet.Row::key).ifPresent(first -> {
            table.select(List.of(first));
            links.show(stored.orElseThrow().caseName(), checks.of(first));
        });
        layout(true, true);
    }

    private void choose(List<String> keys) {
        links.show(stored.orElseThrow().caseName(), checks.of(keys.get(0)));
        links.select();
    }

    private void pin() {
        Path folder = stored.orElseThrow().folder();
        read(() -> DesignBaseline.pin(folder));
    }

    private void showVariables() {
        ResultsPerspective.showModel(page).ifPresent(editor -> {
            var variables = new Group(editor.document().bridge(), BridgePackage.Literals.BRIDGE__VARIABLES);
            editor.document().select(List.of(variables));
            editor.revealForm(variables);
        });
    }

    /** A text that a link shows as it is. */
    static String plain(String text) {
        return text.replace("&", "&&").replace("<", "‹");
    }
}
