package org.ukihashi.ui.results.browse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchPage;
import org.ukihashi.analysis.result.Table;
import org.ukihashi.analysis.result.Topic;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.ui.Icons;
import org.ukihashi.ui.results.Deck;
import org.ukihashi.ui.results.ResultPane;
import org.ukihashi.ui.results.Sheet;
import org.ukihashi.ui.results.SheetTable;
import org.ukihashi.ui.results.chart.ChartPanel;
import org.ukihashi.ui.results.chart.ChartTools;

/** A tree of entries, beside the chosen table, text or charts. */
final class Browser extends SashForm {
    private static final int MOST_CHARTS = 12;

    private final Tree tree = new Tree(this, SWT.MULTI);
    private final Deck deck = new Deck(this);
    private final ChartPanel panel = new ChartPanel(deck);
    private final FindingText text;
    private final Composite tablePage = new Composite(deck, SWT.NONE);
    private final SheetTable table = new SheetTable(tablePage, this::rowsChosen);
    private final Label note = new Label(tablePage, SWT.WRAP);
    private final Supplier<String> caption;

    /** The labels of the entries that the user chose, to find them again in the next result. */
    private List<String> chosen = List.of();

    private boolean listsModes;
    private IntConsumer modeChosen = mode -> {};
    private Runnable modeOpened = () -> {};
    private Runnable copyCharts = () -> {};

    /** Controls that stand for the entries of these labels. */
    private final Map<String, Control> pages = new HashMap<>();

    /** A browser that adds the caption to the title of its first chart. */
    Browser(Composite parent, IWorkbenchPage page, Supplier<String> caption) {
        super(parent, SWT.HORIZONTAL);
        this.caption = caption;
        text = new FindingText(deck, page);
        setWeights(22, 78);
        Stream.of(tree, text)
                .forEach(control -> ResultPane.colour(control, getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND)));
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
                selection().get(0).mode().ifPresent(modeChosen);
            }
        });
        tree.addListener(SWT.DefaultSelection, event -> {
            if (event.item instanceof TreeItem item) {
                item.setExpanded(!item.getExpanded());
                ((Entry) item.getData()).mode().ifPresent(mode -> modeOpened.run());
            }
        });
        table.control().addListener(SWT.DefaultSelection, event -> {
            if (listsModes) {
                modeOpened.run();
            }
        });
    }

    /** Says what to do with the index of a wet mode that the user selects, and when it is double-clicked. */
    void onModes(IntConsumer selected, Runnable opened) {
        modeChosen = selected;
        modeOpened = opened;
    }

    /** Adds the charts' tools. An exported file's name starts with the subject's. */
    void contribute(IToolBarManager tools, Supplier<String> subject) {
        var chartTools = new ChartTools(
                panel,
                tools,
                () -> subject.get() + " "
                        + selection().stream()
                                .map(Entry::label)
                                .findFirst()
                                .orElse("")
                                .replace(":", ""));
        copyCharts = chartTools::copyPicture;
    }

    /** Makes a control that is shown for the entry with this label. */
    <T extends Control> T addPage(String label, Function<Composite, T> maker) {
        T page = maker.apply(deck);
        pages.put(label, page);
        return page;
    }

    /** Turns to the first entry at the top whose label starts with the words. */
    void turnTo(String words) {
        Stream.of(tree.getItems())
                .filter(item -> item.getText().startsWith(words))
                .findFirst()
                .ifPresent(item -> {
                    tree.setSelection(item);
                    showSelection();
                });
    }

    void copy() {
        if (text.isVisible()) {
            text.copy();
        } else if (panel.isVisible()) {
            copyCharts.run();
        } else {
            table.copySelection();
        }
    }

    /** Shows one or more entries. */
    void show(List<Entry> entries) {
        tree.removeAll();
        List<TreeItem> items = new ArrayList<>();
        entries.forEach(entry -> fill(new TreeItem(tree, SWT.NONE), entry, items));
        TreeItem[] again =
                items.stream().filter(item -> chosen.contains(item.getText())).toArray(TreeItem[]::new);
        tree.setSelection(again.length > 0 ? again : new TreeItem[] {items.get(0)});
        showSelection();
    }

    void clear() {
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

    void showSelection() {
        List<Chart> charts = selection().stream()
                .flatMap(entry -> entry.charts().stream())
                .distinct()
                .limit(MOST_CHARTS)
                .toList();
        panel.show(IntStream.range(0, charts.size())
                .mapToObj(i -> i > 0
                        ? charts.get(i)
                        : charts.get(i).withTitle(charts.get(i).title() + " · " + caption.get()))
                .toList());
        if (!charts.isEmpty()) {
            deck.show(panel);
            return;
        }
        Optional<Control> page = selection().stream()
                .limit(1)
                .map(Entry::label)
                .filter(pages::containsKey)
                .map(pages::get)
                .findFirst();
        page.ifPresent(deck::show);
        selection().stream()
                .filter(entry -> page.isEmpty())
                .findFirst()
                .ifPresent(entry -> entry.table().ifPresentOrElse(this::showTable, () -> {
                    text.show(entry.text(), entry.findings());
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
            modeChosen.accept(Integer.parseInt(keys.get(0)) - 1);
        }
    }
}
