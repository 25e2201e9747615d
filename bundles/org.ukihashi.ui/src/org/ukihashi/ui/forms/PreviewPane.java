package org.ukihashi.ui.forms;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.input.Structure;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.PontoonType;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.ui.ChartCanvas;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.document.Places;
import org.ukihashi.ui.document.Topic;

/** Shows the preview of an element, computed in the background from a copy of the model. */
final class PreviewPane extends Composite {
    private final ModelDocument document;
    private final ChartCanvas canvas;
    private Optional<EObject> shown = Optional.empty();
    private Optional<Job> job = Optional.empty();
    private int request;

    PreviewPane(Composite parent, ModelDocument document) {
        super(parent, SWT.NONE);
        this.document = document;
        var layout = new FillLayout();
        layout.marginWidth = 8;
        layout.marginHeight = 6;
        setLayout(layout);
        setBackground(Ui.colour(0xFFFFFF));
        canvas = new ChartCanvas(this);
        document.on(Topic.MODEL, this, () -> shown = Optional.empty());
        document.on(Topic.STRUCTURE, this, () -> shown.filter(document::holds).ifPresent(this::compute));
        document.on(
                Topic.FINDINGS,
                this,
                () -> shown.filter(document::holds)
                        .filter(PreviewPane::hasPanels)
                        .ifPresent(this::compute));
    }

    /** Starts the preview of an element or a list, and returns whether it has one. */
    boolean show(Object item) {
        Optional<EObject> subject = item instanceof EObject element ? Previews.subject(element) : Optional.empty();
        if (!subject.equals(shown)) {
            shown = subject;
            subject.ifPresent(this::compute);
        }
        return subject.isPresent();
    }

    private static boolean hasPanels(EObject subject) {
        return subject instanceof PontoonType type && type.getPanels() != null;
    }

    private void compute(EObject subject) {
        int mine = ++request;
        if (hasPanels(subject) && !document.inspector().hasCoefficients()) {
            canvas.show(
                    "The damping shows once the model is checked and has its coefficients. Choose Bridge > Compute Coefficients.");
            return;
        }
        EObject copy = Places.find(ModelFile.copy(document.bridge()), Places.of(subject))
                .orElseThrow();
        Optional<Structure> structure = document.inspector().structure();
        String why = document.inspector().structureNote();
        job.ifPresent(Job::cancel);
        job = Optional.of(Job.createSystem("Preview", (ICoreRunnable) monitor -> {
            Runnable update = prepare(() ->
                    new Previews(copy, () -> structure.orElseThrow(() -> new InputException(why))).chart());
            Ui.later(() -> {
                if (!isDisposed() && mine == request) {
                    update.run();
                }
            });
        }));
        job.get().schedule();
    }

    private Runnable prepare(Supplier<Chart> source) {
        try {
            Chart chart = source.get();
            return () -> canvas.show(chart);
        } catch (InputException | AnalysisException e) {
            return () -> canvas.show(e instanceof ElementException own ? own.reason() : String.valueOf(e.getMessage()));
        }
    }
}
