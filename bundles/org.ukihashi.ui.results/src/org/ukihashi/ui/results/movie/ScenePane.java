package org.ukihashi.ui.results.movie;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IViewSite;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Layout;
import org.ukihashi.analysis.result.Response;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.structure.ModalBasis;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.report.plot.ChannelNames;
import org.ukihashi.report.plot.PlotKind;
import org.ukihashi.ui.StoredResult;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.FeNode;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.document.Topic;
import org.ukihashi.ui.results.Deck;
import org.ukihashi.ui.results.Exports;
import org.ukihashi.ui.results.Focus;
import org.ukihashi.ui.results.ModelAtRest;
import org.ukihashi.ui.results.Part;
import org.ukihashi.ui.results.ResultPane;
import org.ukihashi.ui.results.ResultView;
import org.ukihashi.ui.results.Worker;
import org.ukihashi.ui.results.scene.Animation;
import org.ukihashi.ui.results.scene.BridgeMesh;
import org.ukihashi.ui.results.scene.Scene;

/** The 3D picture with the choice of what moves and by how much. */
final class ScenePane extends ResultPane {
    /** What can be shown. */
    private enum Subject {
        HISTORY("Response"),
        WAVE("Regular wave"),
        EQUILIBRIUM("Equilibrium"),
        MODE("Wet mode"),
        AT_REST("At rest");

        private final String label;

        Subject(String label) {
            this.label = label;
        }

        boolean suits(Response response) {
            return switch (this) {
                case HISTORY -> response.history().isPresent();
                case WAVE -> response.transfer().isPresent();
                case EQUILIBRIUM, AT_REST -> true;
                case MODE -> !response.modes().isEmpty();
            };
        }
    }

    private final Combo subjects = choice(
            "",
            135,
            index -> result().ifPresent(shown -> choose(shown, offered(shown).get(index), -1)));
    private final Combo variants = choice("", 165, this::chooseVariant);
    private final Label scaleLabel = new Label(bar, SWT.NONE);
    private final Combo scales = choice("", 95, index -> present());
    private final Combo colours = choice("", 170, index -> {});
    private final Label note = new Label(bar, SWT.NONE);
    private final Link next = new Link(bar, SWT.NONE);
    private final Deck deck = new Deck(body);
    private final Composite stage = new Composite(deck, SWT.NONE);
    private final SceneCanvas canvas = new SceneCanvas(stage, this::pick);
    private final Player player = new Player(stage, this::present);
    private final Worker worker = new Worker(this, deck::say);
    private final ColourChoice colourChoice = new ColourChoice(colours, canvas, deck::say);
    private Set<Part> selected = Set.of();
    private Subject subject = Subject.EQUILIBRIUM;
    private Optional<Scene> scene = Optional.empty();
    private Optional<Path> model = Optional.empty();
    private boolean opening = true;

    /** Whether a design's utilisations were asked for while the result was being read. */
    private boolean asksForDesign;

    ScenePane(Composite parent, IViewSite site) {
        super(parent, site);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(stage);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(player);
        tools.add(Ui.action(
                "Reset the View (double click). A drag turns, the right button pans, the wheel zooms",
                "fit",
                canvas::lookFromStart));
        tools.add(Ui.action("Look from Above", "plan", () -> canvas.lookFrom(0, Math.PI / 2)));
        tools.add(Ui.action("Look from the Side", "elevation", () -> canvas.lookFrom(0, Math.toRadians(2))));
        tools.add(Ui.action(
                "Export as PNG…",
                "image",
                () -> Exports.ask(getShell(), focus.caseName() + " 3D", "png", canvas::png)));
        scaleLabel.setText("Scale");
        next.addListener(SWT.Selection, event -> {
            if (event.text.equals("run")) {
                run(List.of(focus.caseName()));
            } else {
                open(event.text);
            }
        });
        active.on(Topic.SELECTION, this, this::followSelection);
        active.on(Topic.RESULTS, this, this::offerColours);
        focus.on(this, change -> {
            if (change == Focus.Change.DESIGN) {
                followDesign();
            } else if (result().isEmpty()) {
                present();
            }
        });
        followSelection();
    }

    @Override
    protected void show(CaseResult shown) {
        boolean onlyModes = List.of(Analysis.MODES, Analysis.SPECTRAL, Analysis.BUCKLING, Analysis.FLUTTER)
                .contains(shown.analysis());
        boolean asked = opening && focus.mode().isPresent();
        opening = false;
        Stream.of(subjects, scaleLabel, scales).forEach(control -> place(control, true));
        note.setText("");
        next.setText("Click a part to plot it");
        if (asksForDesign) {
            asksForDesign = false;
            choose(shown, Subject.AT_REST, -1);
            return;
        }

        boolean mode = (onlyModes || asked) && Subject.MODE.suits(shown.response());
        choose(
                shown,
                mode ? Subject.MODE : offered(shown).get(0),
                mode ? focus.mode().orElse(0) : -1);
    }

    @Override
    protected void follow(Focus.Change change, CaseResult shown) {
        if (change == Focus.Change.MODE && Subject.MODE.suits(shown.response())) {
            choose(shown, Subject.MODE, focus.mode().orElse(0));
        } else {
            present();
        }
    }

    @Override
    protected void resultsChanged() {
        super.resultsChanged();
        present();
    }

    @Override
    protected void clear() {
        worker.cancel();
        scene = Optional.empty();
        Optional<Path> now = active.document().map(ModelDocument::path);
        canvas.clear(!now.equals(model));
        model = now;
    }

    /** Shows the model at rest with its moorings, stays and panel meshes, so that they can be judged before they are solved. */
    @Override
    protected boolean preview(ModelDocument document) {
        Optional<ModelAtRest> atRest = ModelAtRest.of(document);
        atRest.ifPresent(built -> {
            ModalBasis basis = built.structure().basis();
            worker.run(
                    () -> new Scene(
                            BridgeMesh.of(built.layout(), basis.shapes(), built.stays()),
                            Animation.atRest(basis.modeCount())),
                    this::stage);
            Stream.of(subjects, variants, scaleLabel, scales).forEach(control -> place(control, false));
            Stream.of(colours, note, next).forEach(control -> place(control, true));
            note.setText(
                    focus.caseName().isEmpty()
                            ? ""
                            : "“" + focus.caseName().replace("&", "&&") + "” has no result yet.");
            next.setText(focus.caseName().isEmpty() ? "" : "<a href=\"run\">Run it</a>");
            bar.layout();
        });
        return atRest.isPresent();
    }

    private static void place(Control control, boolean shown) {
        control.setVisible(shown);
        if (control.getLayoutData() == null) {
            control.setLayoutData(new GridData());
        }
        ((GridData) control.getLayoutData()).exclude = !shown;
    }

    private void stage(Scene built) {
        scene = Optional.of(built);
        offer(
                scales,
                Scene.SCALES.stream()
                        .map(scale -> "× " + Text.format(scale < 1 ? "%.1f" : "%.0f", scale))
                        .toList(),
                Scene.SCALES.indexOf(built.suitableScale()));
        offerColours();
        deck.show(stage);
        player.load(built.animation());
    }

    private void offerColours() {
        List<StoredResult> designs = active.document().stream()
                .flatMap(open -> open.bridge().getDesigns().stream()
                        .flatMap(design -> open.inspector().result(Schema.name(design)).stream()))
                .toList();
        scene.ifPresent(now -> colourChoice.offer(now.mesh().layout(), result(), designs));
    }

    private void pick(Part part) {
        active.document().ifPresent(open -> part.select(open, focus));
        if (result().isPresent()) {
            boolean plots = !PlotKind.of(result().orElseThrow().response()).isEmpty();
            next.setText("<a href=\"" + (plots ? ResultView.PLOTS + "\">Plot " : ResultView.STATISTICS + "\">List ")
                    + part.name().replace("&", "&&").replace("<", "‹") + "</a>");
            bar.layout();
        }
    }

    private void followSelection() {
        selected = active.document().map(Part::selected).orElse(Set.of());
        present();
    }

    private void followDesign() {
        colourChoice.chooseDesign(focus.design());
        asksForDesign = result().isEmpty() && stored().isPresent();
        result().ifPresent(shown -> choose(shown, Subject.AT_REST, -1));
    }

    private static List<Subject> offered(CaseResult shown) {
        return Stream.of(Subject.values())
                .filter(each -> each.suits(shown.response()))
                .toList();
    }

    private void chooseVariant(int index) {
        result().ifPresent(shown -> choose(shown, subject, index));
    }

    /** Shows a subject with its mode or frequency of the given index, or with the usual one for -1. */
    private void choose(CaseResult shown, Subject next, int variant) {
        subject = next;
        Response response = shown.response();
        List<String> names = switch (next) {
            case MODE ->
                IntStream.range(0, response.modes().size())
                        .mapToObj(i -> Animation.modeName(response, i))
                        .toList();
            case WAVE ->
                DoubleStream.of(response.transfer().orElseThrow().omegas())
                        .mapToObj(Animation::frequency)
                        .toList();
            default -> List.of();
        };
        int index = Math.min(names.size() - 1, variant >= 0 ? variant : next == Subject.WAVE ? names.size() / 3 : 0);
        offer(
                subjects,
                offered(shown).stream().map(each -> each.label).toList(),
                offered(shown).indexOf(next));
        offer(variants, names, index);
        place(variants, !names.isEmpty());
        bar.layout();
        worker.run(
                () -> {
                    BridgeMesh mesh = BridgeMesh.of(shown);
                    return new Scene(
                            mesh,
                            switch (next) {
                                case HISTORY -> Animation.history(response);
                                case WAVE -> Animation.regularWave(shown, index);
                                case EQUILIBRIUM -> Animation.equilibrium(response);
                                case AT_REST -> Animation.atRest(response.equilibrium().length);
                                case MODE -> Animation.mode(response, index, mesh);
                            });
                },
                this::stage);
    }

    private void present() {
        scene.ifPresent(now -> {
            Layout layout = now.mesh().layout();
            Set<Integer> nodes = focus.channels().stream()
                    .flatMap(channel -> ChannelNames.node(channel).stream())
                    .collect(Collectors.toCollection(HashSet::new));
            Set<String> marked = Stream.of(
                            selected.stream().map(Part::name),
                            focus.channels().stream()
                                    .flatMap(channel -> Part.ofSection(channel).stream())
                                    .map(Part::name),
                            focus.channels().stream().flatMap(channel -> ChannelNames.mooring(channel).stream()),
                            layout.hulls().stream()
                                    .filter(hull -> nodes.contains(hull.node()))
                                    .map(Layout.Hull::name))
                    .flatMap(names -> names)
                    .collect(Collectors.toSet());
            active.document().ifPresent(open -> open.selected(FeNode.class).forEach(node -> nodes.add(node.id())));
            layout.hulls().forEach(hull -> nodes.remove(hull.node()));
            var captions = new Captions(
                    result().isPresent() ? caption() : "No result yet",
                    subject == Subject.MODE || subject == Subject.AT_REST ? List.of() : layout.arrows(),
                    nodes);
            canvas.show(
                    now,
                    player.time(),
                    Scene.SCALES.get(scales.getSelectionIndex()),
                    marked,
                    captions,
                    player.isPlaying());
        });
    }
}
