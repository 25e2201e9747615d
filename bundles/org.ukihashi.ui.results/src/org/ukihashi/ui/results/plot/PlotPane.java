package org.ukihashi.ui.results.plot;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewSite;
import org.ukihashi.analysis.describe.SavedPlots;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.PlotSet;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.report.chart.ChartStyle;
import org.ukihashi.report.plot.ChannelLabels;
import org.ukihashi.report.plot.ChannelOverlay;
import org.ukihashi.report.plot.PlotKind;
import org.ukihashi.report.plot.Resolution;
import org.ukihashi.ui.ResultCache;
import org.ukihashi.ui.StoredResult;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.document.Topic;
import org.ukihashi.ui.results.Deck;
import org.ukihashi.ui.results.Focus;
import org.ukihashi.ui.results.ResultPane;
import org.ukihashi.ui.results.ResultView;
import org.ukihashi.ui.results.Sheet;
import org.ukihashi.ui.results.SheetTable;
import org.ukihashi.ui.results.Worker;
import org.ukihashi.ui.results.chart.ChartPanel;
import org.ukihashi.ui.results.chart.ChartTools;

/** A searchable list of channels beside the charts of those that are chosen. */
public final class PlotPane extends ResultPane {
    /** More curves than this could not be told apart. */
    private static final int MOST_CHANNELS = 12;

    /** The resolutions in Hz to which a spectrum can be smoothed, after the finest. */
    private static final List<Double> RESOLUTIONS = List.of(0.002, 0.005, 0.01, 0.02, 0.05, 0.1);

    private record Listing(Sheet sheet, Set<String> main) {}

    private final Combo kinds = choice("", 110, this::chooseKind);
    private final Combo smoothing = choice("", 150, this::chooseSmoothing);
    private final Button compare = new Button(bar, SWT.PUSH);
    private final SavedPlotMenu savedPlots = new SavedPlotMenu(bar, active, this::save, this::showSaved);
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
    private final Text search;
    private double resolution;
    private List<String> plotted = List.of();
    private Optional<ModelDocument> model = Optional.empty();

    PlotPane(Composite parent, IViewSite site) {
        super(parent, site);
        var left = new Composite(sash, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(left);
        chooser = new SheetTable(left, focus::showChannels);
        search = chooser.searchField(left, "Search, as in “P2 heave”");
        search.moveAbove(chooser.control());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(chooser.control());
        chooser.control().setHeaderVisible(false);
        deck = new Deck(sash);
        panel = new ChartPanel(deck);
        sash.setWeights(32, 68);
        lister = new Worker(this, deck::say);
        plotter = new Worker(this, deck::say);
        compare.setText("Compare with ▾");
        compare.addListener(SWT.Selection, event -> offerCases());
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(10, SWT.DEFAULT)
                .applyTo(remark);
        var chartTools = new ChartTools(
                panel, tools, () -> focus.caseName() + " " + kind.label().toLowerCase(Locale.ROOT));
        onCopy(() -> {
            if (search.isFocusControl()) {
                search.copy();
            } else {
                chartTools.copyPicture();
            }
        });
        smoothing.setToolTipText("The resolution to which the spectra are smoothed");
        active.on(Topic.SELECTION, this, this::followModel);
        followModel();
    }

    /** Saves the channels that are plotted, and how, with the model. */
    public void save(String name) {
        ChartStyle style = panel.style();
        if (plotted.isEmpty()) {
            throw new InputException("No channel is plotted, so there is nothing to save.");
        }
        active.document()
                .ifPresent(open -> SavedPlotMenu.save(
                        open,
                        new SavedPlots(
                                name, kind.saved(), style.logX(), style.logY(), style.period(), resolution, plotted)));
    }

    private void showSaved(PlotSet set) {
        SavedPlots saved = SavedPlots.of(set);
        kind = PlotKind.of(saved.kind());
        resolution = saved.resolution();
        panel.setStyle(new ChartStyle(saved.logX(), saved.logY(), saved.period()));
        focus.showChannels(saved.channels());
        result().ifPresent(this::show);
    }

    /** Another model's cases may have the same names, and must not be laid over its own unasked. */
    private void followModel() {
        if (!model.equals(active.document())) {
            model = active.document();
            comparedNames.clear();
        }
        model.flatMap(open -> open.selected(PlotSet.class).stream().findFirst()).ifPresent(this::showSaved);
    }

    private void chooseSmoothing(int index) {
        resolution = index == 0 ? 0 : RESOLUTIONS.get(index - 1);
        result().ifPresent(this::plot);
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
        Stream.of(kinds, smoothing, compare, savedPlots.control(), remark)
                .forEach(control -> control.setVisible(!offered.isEmpty()));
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
        lister.run(() -> listing(shown), listing -> {
            chooser.showFirst(row -> listing.main().contains(row.key()));
            chooser.show(listing.sheet());
            search.setMessage("Search all " + listing.sheet().rows().size() + " channels, as in “P2 heave”");
        });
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
        deck.say("Preparing the plots…");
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
        offer(
                smoothing,
                Stream.concat(Stream.of("No smoothing"), RESOLUTIONS.stream().map(hertz -> "Smooth " + hertz + " Hz"))
                        .toList(),
                RESOLUTIONS.indexOf(resolution) + 1);
        smoothing.setVisible(wanted == PlotKind.SPECTRUM);
        ((GridData) smoothing.getLayoutData()).exclude = wanted != PlotKind.SPECTRUM;
        bar.layout();
        double smoothed = resolution;
        List<String> chosen = focus.channels();
        List<StoredResult> others = compared();
        String own = caption();
        record Plot(
                List<String> channels, List<Chart> charts, List<String> unsuited, String hint, ChannelLabels labels) {}
        plotter.run(
                () -> {
                    Map<String, CaseResult> cases = new LinkedHashMap<>(Map.of(own, shown));
                    others.forEach(other -> cases.put(caption(other), ResultCache.read(other)));
                    List<String> unsuited = cases.entrySet().stream()
                            .filter(entry -> !wanted.suits(entry.getValue().response()))
                            .map(entry -> entry.getKey())
                            .toList();
                    unsuited.forEach(cases::remove);
                    List<String> channels = chosen.isEmpty() ? new MainResponses(shown).largest() : chosen;
                    Optional<Resolution> used = ChannelOverlay.resolution(cases.values(), smoothed);
                    return new Plot(
                            channels,
                            ChannelOverlay.charts(
                                    wanted,
                                    cases,
                                    channels.stream().limit(MOST_CHANNELS).toList(),
                                    used),
                            unsuited,
                            used.filter(shared -> wanted == PlotKind.SPECTRUM)
                                    .map(shared ->
                                            "Resolution " + org.ukihashi.engine.Text.number(shared.hertz(), 2) + " Hz")
                                    .orElse(
                                            chosen.isEmpty()
                                                    ? "The responses that vary most"
                                                    : "Ctrl+click adds a channel"),
                            new ChannelLabels(shown.layout()));
                },
                plot -> {
                    chooser.select(plot.channels());
                    plotted = plot.charts().isEmpty()
                            ? List.of()
                            : plot.channels().stream().limit(MOST_CHANNELS).toList();
                    panel.show(plot.charts(), chart -> plot.labels().relabelled(chart, plotted));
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
                                "Show its main responses",
                                () -> focus.showChannels(List.of()));
                    } else {
                        deck.show(panel);
                    }
                });
    }

    /** Every channel by its name and its id, with the main ones first. */
    private static Listing listing(CaseResult shown) {
        var labels = new ChannelLabels(shown.layout());
        List<String> main = new MainResponses(shown).listed();
        Set<String> all = shown.response().channels().stream()
                .map(Channel::name)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        return new Listing(
                new Sheet(
                        List.of("Channel", "Id"),
                        Stream.concat(main.stream().filter(all::contains), all.stream())
                                .distinct()
                                .map(id -> new Sheet.Row(
                                        id, List.of(labels.of(id), id), new double[] {Double.NaN, Double.NaN}))
                                .toList()),
                Set.copyOf(main));
    }
}
