package org.ukihashi.ui.forms;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.input.Structure;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.PontoonType;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.ui.ChartCanvas;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.Wording;
import org.ukihashi.ui.document.Group;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.document.Places;
import org.ukihashi.ui.document.Topic;
import org.ukihashi.ui.preview.Preview;
import org.ukihashi.ui.preview.Previews;

/** Shows the preview of an element, computed in the background from a copy of the model. Charts that have no room above each other take turns. */
final class PreviewPane extends Composite {
    private static final int MOST_CHARTS = 3;

    /** The least height at which a chart can be read, in pixels. */
    private static final int CHART_HEIGHT = 170;

    private final ModelDocument document;
    private final List<ChartCanvas> canvases;
    private final Link chooser;
    private final Label facts;
    private Preview preview = new Preview(List.of(), List.of());
    private int chosen;
    private Optional<EObject> shown = Optional.empty();
    private Optional<Job> job = Optional.empty();
    private boolean outdated;
    private int request;

    PreviewPane(Composite parent, ModelDocument document) {
        super(parent, SWT.NONE);
        this.document = document;
        GridLayoutFactory.fillDefaults().margins(8, 4).spacing(0, 2).applyTo(this);
        setBackground(Ui.colour(0xFFFFFF));
        canvases =
                Stream.generate(() -> new ChartCanvas(this)).limit(MOST_CHARTS).toList();
        canvases.forEach(GridDataFactory.fillDefaults().grab(true, true).hint(100, 10)::applyTo);
        chooser = new Link(this, SWT.NONE);
        facts = new Label(this, SWT.WRAP);
        for (Control text : List.of(chooser, facts)) {
            text.setBackground(getBackground());
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(100, SWT.DEFAULT)
                    .applyTo(text);
        }
        chooser.addListener(SWT.Selection, event -> {
            chosen++;
            arrange();
        });
        addListener(SWT.Resize, event -> arrange());
        document.on(Topic.MODEL, this, () -> outdated = true);
        document.on(Topic.STRUCTURE, this, this::renew);
        document.on(Topic.FINDINGS, this, () -> {
            if (shown.filter(PontoonType.class::isInstance).isPresent()) {
                renew();
            }
        });
    }

    /** Starts the preview of an element or a list, and returns whether it has one. */
    boolean show(Object item) {
        Optional<EObject> subject = item instanceof EObject element
                ? Previews.subject(element)
                : item instanceof Group group && group.feature() == BridgePackage.Literals.BRIDGE__VARIABLES
                        ? Optional.of(group.owner())
                        : Optional.empty();
        if (outdated || !subject.equals(shown)) {
            chosen = subject.equals(shown) ? chosen : 0;
            shown = subject;
            subject.ifPresent(this::compute);
        }
        return subject.isPresent();
    }

    /** A hidden page catches up when it is shown. */
    private void renew() {
        outdated = true;
        if (isVisible()) {
            shown.filter(document::holds).ifPresent(this::compute);
        }
    }

    private void compute(EObject subject) {
        outdated = false;
        int mine = ++request;
        EObject copy = Places.find(ModelFile.copy(document.bridge()), Places.of(subject))
                .orElseThrow();
        Optional<Structure> structure = document.inspector().structure();
        String why = document.inspector().structureNote();
        boolean computed = document.inspector().hasCoefficients();
        job.ifPresent(Job::cancel);
        job = Optional.of(Job.createSystem("Preview", (ICoreRunnable) monitor -> {
            Preview made = attempt(() ->
                    new Previews(copy, () -> structure.orElseThrow(() -> new InputException(why)), computed).preview());
            Ui.later(() -> {
                if (!isDisposed() && mine == request) {
                    preview = made;
                    arrange();
                }
            });
        }));
        job.get().schedule();
    }

    /** A preview that cannot be made has no chart, and the reason as its one fact. */
    private static Preview attempt(Supplier<Preview> source) {
        try {
            return source.get();
        } catch (InputException | AnalysisException e) {
            return new Preview(
                    List.of(),
                    List.of(e instanceof ElementException own ? own.reason() : String.valueOf(e.getMessage())));
        }
    }

    private void arrange() {
        List<Chart> charts = preview.charts();
        String words = Wording.of(String.join("\n", preview.facts()));
        facts.setText(charts.isEmpty() ? "" : words.replace("&", "&&"));
        int room = getClientArea().height - facts.computeSize(getClientArea().width, SWT.DEFAULT).y;
        int count = Math.max(1, Math.min(charts.size(), room / CHART_HEIGHT));
        for (int i = 0; i < MOST_CHARTS; i++) {
            include(canvases.get(i), i < count);
            if (charts.isEmpty()) {
                canvases.get(i).show(words);
            } else {
                canvases.get(i).show(charts.get((chosen + i) % charts.size()));
            }
        }
        include(facts, !facts.getText().isEmpty());
        include(chooser, count < charts.size());
        if (count < charts.size()) {
            chooser.setText("<a>Next: "
                    + charts.get((chosen + count) % charts.size()).title().replace("&", "&&") + "</a>");
        }
        layout(true);
    }

    private static void include(Control control, boolean included) {
        ((GridData) control.getLayoutData()).exclude = !included;
        control.setVisible(included);
    }
}
