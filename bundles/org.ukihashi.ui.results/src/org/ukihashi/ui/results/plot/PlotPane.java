package org.ukihashi.ui.results.plot;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IViewSite;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Response;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.response.ChannelStatistics;
import org.ukihashi.model.Analysis;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.ui.ResultCache;
import org.ukihashi.ui.StoredResult;
import org.ukihashi.ui.results.ChannelWords;
import org.ukihashi.ui.results.Deck;
import org.ukihashi.ui.results.Focus;
import org.ukihashi.ui.results.ResultPane;
import org.ukihashi.ui.results.ResultView;
import org.ukihashi.ui.results.Sheet;
import org.ukihashi.ui.results.SheetTable;
import org.ukihashi.ui.results.Worker;
import org.ukihashi.ui.results.chart.ChartPanel;

/** A searchable list of channels beside the charts of those that are chosen. */
public final class PlotPane extends ResultPane {
    /** More curves than this could not be told apart. */
    private static final int MOST_CHANNELS = 12;

    private final Combo kinds = choice("", 110, this::chooseKind);
    private final Button compare = new Button(bar, SWT.PUSH);
    private final Deck whole = new Deck(body);
    private final SashForm sash = new SashForm(whole, SWT.HORIZONTAL);
    private final Set<String> comparedNames = new LinkedHashSet<>();
    private final SheetTable chooser;
    private final Deck deck;
    private final ChartPanel panel;
    private final Label remark = new Label(bar, SWT.NONE);
    private final Worker lister;
    private final Worker plotter;
    private PlotKind kind = PlotKind.HISTORY;

    PlotPane(Composite parent, IViewSite site) {
        super(parent, site);
        var left = new Composite(sash, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(left);
        chooser = new SheetTable(left, focus::showChannels);
        Control search = chooser.searchField(left, "Search, as in “P2 heave”");
        search.moveAbove(chooser.control());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(chooser.control());
        chooser.control().setHeaderVisible(false);
        deck = new Deck(sash);
        panel = new ChartPanel(deck);
        sash.setWeights(30, 70);
        lister = new Worker(this, deck::say);
        plotter = new Worker(this, deck::say);
        compare.setText("Compare with ▾");
        compare.addListener(SWT.Selection, event -> offerCases());
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(10, SWT.DEFAULT)
                .applyTo(remark);
        panel.contribute(tools, () -> focus.caseName() + " " + kind.label().toLowerCase(Locale.ROOT));
    }

    /** Lays another case over the one in focus, or takes it away. */
    public void compareWith(String caseName, boolean shown) {
        if (shown) {
            comparedNames.add(caseName);
        } else {
            comparedNames.remove(caseName);
        }
        resultsChanged();
    }

    @Override
    protected List<StoredResult> compared() {
        return result().isEmpty()
                ? List.of()
                : others().stream()
                        .filter(other -> comparedNames.contains(other.caseName()))
                        .toList();
    }

    @Override
    protected void resultsChanged() {
        super.resultsChanged();
        result().ifPresent(this::plot);
    }

    @Override
    protected void show(CaseResult shown) {
        List<PlotKind> offered = PlotKind.of(shown.response());
        Stream.of(kinds, compare, remark).forEach(control -> control.setVisible(!offered.isEmpty()));
        if (shown.analysis() == Analysis.FLUTTER) {
            whole.say(
                    "“" + shown.name() + "” gives critical wind speeds, so it has no history, spectrum or RAO.",
                    "Show its damping and frequency against wind speed",
                    () -> open(ResultView.DETAILS));
            return;
        }
        if (offered.isEmpty()) {
            boolean modes = shown.analysis() == Analysis.MODES || shown.analysis() == Analysis.BUCKLING;
            whole.say(
                    "“" + shown.name() + "” gives "
                            + switch (shown.analysis()) {
                                case MODES -> "wet modes";
                                case BUCKLING -> "buckling shapes";
                                case TRAFFIC -> "envelopes of traffic";
                                default -> "a static equilibrium";
                            }
                            + ", so it has no history, spectrum or RAO.",
                    modes ? "Show its modes in 3D" : "Show its offsets and mooring forces",
                    () -> open(modes ? ResultView.SCENE : ResultView.ENVELOPES));
            return;
        }
        whole.show(sash);
        kind = offered.contains(kind) ? kind : offered.get(0);
        offer(kinds, offered.stream().map(PlotKind::label).toList(), offered.indexOf(kind));
        lister.run(() -> channelSheet(shown), chooser::show);
        plot(shown);
    }

    @Override
    protected void follow(Focus.Change change, CaseResult shown) {
        if (change == Focus.Change.CHANNELS) {
            plot(shown);
        }
    }

    @Override
    protected void clear() {
        plotter.cancel();
        panel.show(List.of());
    }

    private void chooseKind(int index) {
        result().ifPresent(shown -> {
            kind = PlotKind.of(shown.response()).get(index);
            plot(shown);
        });
    }

    private List<StoredResult> others() {
        return active.results().stream()
                .filter(other -> !other.caseName().equals(focus.caseName()))
                .toList();
    }

    private void offerCases() {
        var menu = new Menu(compare);
        for (StoredResult other : others()) {
            var item = new MenuItem(menu, SWT.CHECK);
            item.setText(caption(other).replace("&", "&&"));
            item.setSelection(comparedNames.contains(other.caseName()));
            item.addListener(SWT.Selection, event -> compareWith(other.caseName(), item.getSelection()));
        }
        if (others().isEmpty()) {
            var item = new MenuItem(menu, SWT.PUSH);
            item.setText("No other case has a result yet");
            item.setEnabled(false);
        }
        Optional.ofNullable(compare.getMenu()).ifPresent(Menu::dispose);
        compare.setMenu(menu);
        menu.setLocation(compare.toDisplay(0, compare.getSize().y));
        menu.setVisible(true);
    }

    private void plot(CaseResult shown) {
        PlotKind wanted = kind;
        if (!wanted.suits(shown.response())) {
            return;
        }
        List<String> chosen = focus.channels();
        List<StoredResult> others = compared();
        String own = caption();
        record Plot(List<String> channels, List<Chart> charts, List<String> unsuited, String hint) {}
        plotter.run(
                () -> {
                    Map<String, CaseResult> cases = new LinkedHashMap<>(Map.of(own, shown));
                    others.forEach(other -> cases.put(caption(other), ResultCache.read(other)));
                    List<String> unsuited = cases.entrySet().stream()
                            .filter(entry -> !wanted.suits(entry.getValue().response()))
                            .map(entry -> entry.getKey())
                            .toList();
                    unsuited.forEach(cases::remove);
                    List<String> channels = chosen.isEmpty() ? firstChoice(shown) : chosen;
                    return new Plot(
                            channels,
                            Overlay.charts(
                                    wanted,
                                    cases,
                                    channels.stream().limit(MOST_CHANNELS).toList()),
                            unsuited,
                            Overlay.resolution(cases)
                                    .filter(shared -> wanted == PlotKind.SPECTRUM)
                                    .map(shared -> "Resolution " + Text.number(shared.hertz(), 2) + " Hz")
                                    .orElse("Ctrl+click adds a channel"));
                },
                plot -> {
                    chooser.select(plot.channels());
                    panel.show(plot.charts());
                    remark.setText(
                            !plot.unsuited().isEmpty()
                                    ? "No such plot of "
                                            + String.join(", ", plot.unsuited()).replace("&", "&&")
                                    : plot.channels().size() > MOST_CHANNELS
                                            ? "The first " + MOST_CHANNELS + " channels are shown"
                                            : plot.hint());
                    if (plot.charts().isEmpty()) {
                        deck.say(
                                "“" + shown.name() + "” has no channel " + String.join(", ", plot.channels())
                                        + ". Choose one from the list.",
                                "Show its largest motion",
                                () -> focus.showChannels(List.of()));
                    } else {
                        deck.show(panel);
                    }
                });
    }

    /** The featured displacement that varies most. */
    private static List<String> firstChoice(CaseResult shown) {
        Response response = shown.response();
        ToDoubleFunction<Channel> size = channel -> !channel.unit().equals("m") || channel.displacement().length == 0
                ? -1
                : response.transfer()
                        .map(transfer -> Stream.of(transfer.rao(channel))
                                .mapToDouble(Complex::abs)
                                .sum())
                        .orElseGet(() -> shown.statistics(channel.name())
                                .map(ChannelStatistics::std)
                                .orElse(0.0));
        return shown.featured().stream()
                .flatMap(name -> response.channel(name).stream())
                .max(Comparator.comparingDouble(size))
                .map(Channel::name)
                .stream()
                .toList();
    }

    private static Sheet channelSheet(CaseResult shown) {
        var words = new ChannelWords(shown.layout());
        return new Sheet(
                List.of("Channel", "What"),
                shown.response().channels().stream()
                        .map(channel -> new Sheet.Row(
                                List.of(channel.name(), words.of(channel.name(), channel.unit())),
                                new double[] {Double.NaN, Double.NaN}))
                        .toList());
    }
}
