package org.ukihashi.ui.results.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Figure;
import org.ukihashi.testing.TestData;
import org.ukihashi.ui.results.ResultPane;
import org.ukihashi.ui.results.ResultView;
import org.ukihashi.ui.results.chart.ChartPanel;
import org.ukihashi.ui.results.chart.Curve;

class TableViewsTest extends Bench {
    /** The table as Edit > Copy puts it on the clipboard, without its headings. */
    private List<String[]> copied(Table table) {
        table.deselectAll();
        ((IViewSite) page.getActivePart().getSite())
                .getActionBars()
                .getGlobalActionHandler(ActionFactory.COPY.getId())
                .run();
        var clipboard = new Clipboard(table.getDisplay());
        String text = (String) clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        return text.lines().skip(1).map(line -> line.split("\t", -1)).toList();
    }

    @Test
    void theStatisticsAreThoseOfSummaryCsv() throws PartInitException {
        Table table = first(show(ResultView.STATISTICS, "storm"), Table.class);
        var summary = rows("storm", "summary.csv");
        await("every row", () -> table.getItemCount() == summary.size());
        Map<String, String[]> byChannel =
                copied(table).stream().collect(Collectors.toMap(cells -> cells[7], cells -> cells));
        Map<String, Double> toSi = Map.of("kN", 1e3, "MN m", 1e6, "MPa", 1e6, "°", Math.PI / 180);
        List<String> columns = List.of("mean", "std", "min", "max");
        for (var row : summary) {
            String[] cells = byChannel.get(row.get("channel"));
            for (int i = 0; i < columns.size(); i++) {
                double expected = TestData.number(row, columns.get(i));
                assertEquals(
                        expected,
                        Double.parseDouble(cells[2 + i]) * toSi.getOrDefault(cells[1], 1.0),
                        1e-12 + 2e-8 * Math.abs(expected),
                        cells[0]);
            }
        }
    }

    @Test
    void filteringAndSortingFindTheMostLoadedChainAndItsRowIsPlotted() throws PartInitException {
        ResultPane pane = show(ResultView.STATISTICS, "storm");
        Table table = first(pane, Table.class);
        first(pane, Text.class).setText("chain force");
        await("the example's 24 chains", () -> table.getItemCount() == 24);
        double[] rising = DoubleStream.of(column(
                        rows("storm", "summary.csv").stream()
                                .filter(row -> row.get("channel").matches("mooring\\.C.*\\.force"))
                                .toList(),
                        "max"))
                .sorted()
                .toArray();
        TableColumn max = Stream.of(table.getColumns())
                .filter(column -> column.getText().equals("Max"))
                .findFirst()
                .orElseThrow();
        DoubleConsumer awaitTop = force -> await(
                "the order", () -> Math.abs(Double.parseDouble(table.getItem(0).getText(5)) - force / 1000) < 0.06);
        max.notifyListeners(SWT.Selection, new Event());
        awaitTop.accept(rising[23]);
        max.notifyListeners(SWT.Selection, new Event());
        awaitTop.accept(rising[0]);
        assertSameNumbers(
                rising,
                copied(table).stream()
                        .mapToDouble(cells -> 1000 * Double.parseDouble(cells[5]))
                        .toArray());

        table.select(23);
        table.notifyListeners(SWT.Selection, new Event());
        ResultPane plots = show(ResultView.PLOTS, "storm");
        choose(plots, "History");
        double[] force = curves(
                        first(plots, ChartPanel.class), table.getItem(23).getText(7))
                .get(0)
                .y();
        // The summary's extreme is watched between the samples too.
        assertEquals(rising[23], DoubleStream.of(force).max().orElseThrow(), 0.005 * rising[23]);
        first(pane, Text.class).setText("");
    }

    @Test
    void anEnvelopeRunsThroughTheExtremesOfTheGirdersNodes() throws PartInitException {
        ChartPanel panel = first(show(ResultView.ENVELOPES, "storm"), ChartPanel.class);
        List<Curve> curves = curves(panel, "Max", "Min", "Mean + std", "Mean − std", "Mean");
        // bridge.bdf has a pontoon every 150 m.
        assertSameNumbers(
                new double[] {150, 300, 450, 600, 750, 900},
                panel.grid().charts().get(0).marks().stream()
                        .mapToDouble(mark -> mark.x())
                        .toArray());
        var girder = rows("storm", "summary.csv").stream()
                .filter(row -> row.get("channel").matches("node\\.1\\d\\d\\.uy"))
                .toList();
        // bridge.bdf has a girder node every 15 m.
        assertSameNumbers(
                IntStream.rangeClosed(0, 70).mapToDouble(i -> 15 * i).toArray(),
                curves.get(0).x());
        assertSameNumbers(column(girder, "max"), curves.get(0).y());
        assertSameNumbers(column(girder, "min"), curves.get(1).y());
    }

    @Test
    void theDetailsReachEveryTableAndFigureOfTheResult() throws PartInitException {
        ResultPane pane = show(ResultView.DETAILS, "storm");
        Tree tree = first(pane, Tree.class);
        await("the tree", () -> tree.getItemCount() > 0);
        Set<String> labels = Stream.of(tree.getItems())
                .flatMap(TableViewsTest::withChildren)
                .map(TreeItem::getText)
                .collect(Collectors.toSet());
        CaseResult result = pane.result().orElseThrow();
        assertEquals(
                List.of(),
                Stream.concat(
                                result.tables().stream().map(table -> table.title()),
                                result.figures().stream().map(Figure::title))
                        .filter(title -> !labels.contains(title))
                        .toList());

        tree.setSelection(Stream.of(tree.getItems())
                .flatMap(TableViewsTest::withChildren)
                .filter(item -> item.getText().startsWith("Heave · "))
                .findFirst()
                .orElseThrow());
        tree.notifyListeners(SWT.Selection, new Event());
        assertEquals(
                List.of("kg", "N s/m", "N/m"),
                first(pane, ChartPanel.class).grid().charts().stream()
                        .map(chart -> chart.y().unit())
                        .toList());
    }

    private static Stream<TreeItem> withChildren(TreeItem item) {
        return Stream.concat(Stream.of(item), Stream.of(item.getItems()).flatMap(TableViewsTest::withChildren));
    }
}
