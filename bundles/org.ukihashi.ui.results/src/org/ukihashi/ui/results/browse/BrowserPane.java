package org.ukihashi.ui.results.browse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IViewSite;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.result.Topic;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.ui.Icons;
import org.ukihashi.ui.results.Deck;
import org.ukihashi.ui.results.Focus;
import org.ukihashi.ui.results.ResultPane;
import org.ukihashi.ui.results.ResultView;
import org.ukihashi.ui.results.Sheet;
import org.ukihashi.ui.results.SheetTable;
import org.ukihashi.ui.results.Worker;
import org.ukihashi.ui.results.chart.ChartPanel;

/** A tree of what a result holds, beside the chosen table, text or charts. */
final class BrowserPane extends ResultPane {
    private static final int MOST_CHARTS = 12;

    private final Function<CaseResult, List<Entry>> contents;
    private final Worker worker = new Worker(this, message -> {});
    private final Deck whole = new Deck(body);
    private final SashForm sash = new SashForm(whole, SWT.HORIZONTAL);
    private final Tree tree = new Tree(sash, SWT.MULTI);
    private final Deck deck = new Deck(sash);
    private final ChartPanel panel = new ChartPanel(deck);
    private final Text text = new Text(deck, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    private final Composite tablePage = new Composite(deck, SWT.NONE);
    private final SheetTable table = new SheetTable(tablePage, this::rowsChosen);
    private final Label note = new Label(tablePage, SWT.WRAP);

    /** The labels of the entries that the user chose, to find them again in the next result. */
    private List<String> chosen = List.of();

    private boolean listsModes;

    BrowserPane(Composite parent, IViewSite site, Function<CaseResult, List<Entry>> contents) {
        super(parent, site);
        this.contents = contents;
        sash.setWeights(28, 72);
        Stream.of(tree, text)
                .forEach(control -> colour(control, getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND)));
        GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(tablePage);
        GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(table.control());
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(4, 0)
                .hint(50, SWT.DEFAULT)
                .applyTo(note);
        tree.addListener(SWT.Selection, event -> {
            if (tree.getSelectionCount() > 0) {
                chosen = selection().stream().map(Entry::label).toList();
                showSelection();
                selection().get(0).mode().ifPresent(focus::showMode);
            }
        });
        tree.addListener(SWT.DefaultSelection, event -> {
            if (event.item instanceof TreeItem item) {
                item.setExpanded(!item.getExpanded());
                ((Entry) item.getData()).mode().ifPresent(mode -> open(ResultView.SCENE));
            }
        });
        table.control().addListener(SWT.DefaultSelection, event -> {
            if (listsModes) {
                open(ResultView.SCENE);
            }
        });
        panel.contribute(
                tools,
                () -> focus.caseName() + " "
                        + selection().stream()
                                .map(Entry::label)
                                .findFirst()
                                .orElse("")
                                .replace(":", ""));
        onCopy(() -> (text.isVisible() ? (Runnable) text::copy : (Runnable) table::copySelection).run());
    }

    @Override
    protected void show(CaseResult shown) {
        worker.run(() -> contents.apply(shown), entries -> {
            if (entries.isEmpty()) {
                whole.say(
                        "Nothing along the bridge differs from zero in “" + shown.name()
                                + "”. Envelopes need a girder among the model's outputs, and a case with loads.",
                        "Show the statistics",
                        () -> open(ResultView.STATISTICS));
                return;
            }
            List<TreeItem> items = new ArrayList<>();
            entries.forEach(entry -> fill(new TreeItem(tree, SWT.NONE), entry, items));
            TreeItem[] again = items.stream()
                    .filter(item -> chosen.contains(item.getText()))
                    .toArray(TreeItem[]::new);
            tree.setSelection(again.length > 0 ? again : new TreeItem[] {items.get(0)});
            whole.show(sash);
            showSelection();
        });
    }

    @Override
    protected void follow(Focus.Change change, CaseResult shown) {
        // Its entries are about the whole bridge, so they do not depend on channels or modes.
    }

    @Override
    protected void resultsChanged() {
        super.resultsChanged();
        showSelection();
    }

    @Override
    protected void clear() {
        worker.cancel();
        tree.removeAll();
        table.clear();
        panel.show(List.of());
    }

    private static void fill(TreeItem item, Entry entry, List<TreeItem> all) {
        item.setText(entry.label());
        item.setImage(Icons.image(entry.icon()));
        item.setData(entry);
        all.add(item);
        entry.children().forEach(child -> fill(new TreeItem(item, SWT.NONE), child, all));
    }

    private List<Entry> selection() {
        return Stream.of(tree.getSelection())
                .map(item -> (Entry) item.getData())
                .toList();
    }

    private void showSelection() {
        List<Chart> charts = selection().stream()
                .flatMap(entry -> entry.charts().stream())
                .distinct()
                .limit(MOST_CHARTS)
                .toList();
        panel.show(IntStream.range(0, charts.size())
                .mapToObj(i -> i > 0
                        ? charts.get(i)
                        : charts.get(i).withTitle(charts.get(i).title() + " · " + caption()))
                .toList());
        if (!charts.isEmpty()) {
            deck.show(panel);
            return;
        }
        selection().stream()
                .findFirst()
                .ifPresent(entry -> entry.table().ifPresentOrElse(this::showTable, () -> {
                    text.setText(entry.text());
                    deck.show(text);
                }));
    }

    private void showTable(Table shown) {
        listsModes = shown.topic() == Topic.MODES && shown.columns().get(0).equals("Mode");
        table.clear();
        table.show(new Sheet(
                shown.columns(), shown.rows().stream().map(Sheet.Row::of).toList()));
        note.setText((shown.note() + (listsModes ? " Double-click a mode to see it move." : ""))
                .strip()
                .replace("&", "&&"));
        ((GridData) note.getLayoutData()).exclude = note.getText().isEmpty();
        deck.show(tablePage);
        tablePage.layout();
    }

    private void rowsChosen(List<String> keys) {
        if (listsModes && keys.get(0).matches("\\d+")) {
            focus.showMode(Integer.parseInt(keys.get(0)) - 1);
        }
    }
}
