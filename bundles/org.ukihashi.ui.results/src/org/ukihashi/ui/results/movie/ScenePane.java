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
import org.eclipse.ui.IViewSite;
import org.ukihashi.analysis.describe.Layouts;
import org.ukihashi.analysis.input.Structure;
import org.ukihashi.analysis.result.CaseResult;
import org.ukihashi.analysis.result.Layout;
import org.ukihashi.analysis.result.Response;
import org.ukihashi.concept.layout.Expansion;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.structure.ModalBasis;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.model.validation.ModelValidator;
import org.ukihashi.model.validation.Severity;
import org.ukihashi.report.plot.ChannelNames;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.document.PanelWork;
import org.ukihashi.ui.results.Deck;
import org.ukihashi.ui.results.Exports;
import org.ukihashi.ui.results.Focus;
import org.ukihashi.ui.results.ResultPane;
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
        MODE("Wet mode");

        private final String label;

        Subject(String label) {
            this.label = label;
        }

        boolean suits(Response response) {
            return switch (this) {
                case HISTORY -> response.history().isPresent();
                case WAVE -> response.transfer().isPresent();
                case EQUILIBRIUM -> true;
                case MODE -> !response.modes().isEmpty();
            };
        }
    }

    private final Combo subjects = choice(
            "",
            135,
            index -> result().ifPresent(shown -> choose(shown, offered(shown).get(index), -1)));
    private final Combo variants = choice("", 165, this::chooseVariant);
    private final Combo scales = choice("Scale", 95, index -> present());
    private final Deck deck = new Deck(body);
    private final Composite stage = new Composite(deck, SWT.NONE);
    private final SceneCanvas canvas = new SceneCanvas(stage);
    private final Player player = new Player(stage, this::present);
    private final Worker worker = new Worker(this, deck::say);
    private Subject subject = Subject.EQUILIBRIUM;
    private Optional<Scene> scene = Optional.empty();
    private Optional<Path> model = Optional.empty();
    private boolean opening = true;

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
    }

    @Override
    protected void show(CaseResult shown) {
        boolean onlyModes = List.of(Analysis.MODES, Analysis.SPECTRAL, Analysis.BUCKLING, Analysis.FLUTTER)
                .contains(shown.analysis());
        boolean asked = opening && focus.mode().isPresent();
        opening = false;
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

    /** Shows the panel meshes of a model that has some, so that they can be judged before they are solved. */
    @Override
    protected boolean preview(ModelDocument document) {
        Optional<Structure> structure = document.inspector().structure();
        if (structure.isEmpty() || PanelWork.types(document.bridge()).isEmpty()) {
            return false;
        }
        Bridge bridge = Expansion.plainOf(ModelFile.copy(document.bridge()));
        ModalBasis basis = structure.get().basis();
        worker.run(
                () -> {
                    ModelValidator.validate(bridge).stream()
                            .filter(finding -> finding.severity() == Severity.ERROR)
                            .findFirst()
                            .ifPresent(finding -> {
                                throw new InputException(
                                        "No picture while the model has an error: " + finding.describe());
                            });
                    Layout layout = Layouts.of(bridge, structure.get(), Optional.empty(), Optional.empty());
                    return new Scene(BridgeMesh.of(layout, basis.shapes()), Animation.atRest(basis.modeCount()));
                },
                built -> {
                    deck.show(stage);
                    player.load(built.animation());
                    canvas.show(built, 0, 1, Set.of(), new Captions("No result yet", List.of(), Set.of()), false);
                });
        return true;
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
        variants.setVisible(!names.isEmpty());
        ((GridData) variants.getLayoutData()).exclude = names.isEmpty();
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
                                case MODE -> Animation.mode(response, index, mesh);
                            });
                },
                built -> {
                    scene = Optional.of(built);
                    offer(
                            scales,
                            Scene.SCALES.stream()
                                    .map(scale -> "× " + Text.format(scale < 1 ? "%.1f" : "%.0f", scale))
                                    .toList(),
                            Scene.SCALES.indexOf(built.suitableScale()));
                    deck.show(stage);
                    player.load(built.animation());
                });
    }

    private void present() {
        scene.ifPresent(now -> result().map(CaseResult::layout).ifPresent(layout -> {
            Set<Integer> nodes = focus.channels().stream()
                    .flatMap(channel -> ChannelNames.node(channel).stream())
                    .collect(Collectors.toCollection(HashSet::new));
            Set<String> marked = Stream.concat(
                            focus.channels().stream().flatMap(channel -> ChannelNames.mooring(channel).stream()),
                            layout.hulls().stream()
                                    .filter(hull -> nodes.contains(hull.node()))
                                    .map(Layout.Hull::name))
                    .collect(Collectors.toSet());
            layout.hulls().forEach(hull -> nodes.remove(hull.node()));
            var captions = new Captions(caption(), subject == Subject.MODE ? List.of() : layout.arrows(), nodes);
            canvas.show(
                    now,
                    player.time(),
                    Scene.SCALES.get(scales.getSelectionIndex()),
                    marked,
                    captions,
                    player.isPlaying());
        }));
    }
}
