package org.ukihashi.ui.wizard;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.IWizard;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.io.Formats;
import org.ukihashi.io.ReaderInfo;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.model.meta.Meta;
import org.ukihashi.report.chart.Chart;
import org.ukihashi.ui.ChartCanvas;
import org.ukihashi.ui.Icons;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.edit.Values;
import org.ukihashi.ui.forms.Fields;

/**
 * Asks for a file, reads it in the background, shows what was found, and then asks what the file does not say. The answers
 * go into a draft element, which joins the model on Finish.
 *
 * @param <T> the draft's class
 */
@NonNullByDefault({})
public abstract class ImportPage<T extends EObject> extends WizardPage {
    /**
     * What a file was found to hold.
     *
     * @param questions the features to ask for
     * @param apply what else to do with it, on the UI thread
     */
    record Found(List<String> lines, Optional<Chart> chart, List<String> questions, Runnable apply) {}

    final ModelDocument document;
    final T draft;

    private final ReaderInfo.Kind kind;
    private final String fileFeature;
    private Fields fields;
    private Text summary;
    private ChartCanvas chart;
    private Optional<Found> found = Optional.empty();
    private List<String> questions = List.of();
    private volatile int request;

    ImportPage(ModelDocument document, T draft, ReaderInfo.Kind kind, String fileFeature, String title) {
        super(title, title, Icons.descriptor("logo"));
        this.document = document;
        this.draft = draft;
        this.kind = kind;
        this.fileFeature = fileFeature;
        setPageComplete(false);
    }

    /** The features whose change makes it necessary to read the file again. */
    abstract List<String> readingFeatures();

    /** The reading of what the draft names now. It runs off the UI thread, so it must not touch the draft. */
    abstract Function<Progress, Found> reading();

    /** Puts the draft into the model. Called inside a change of the document. */
    abstract void attach();

    /** Adds controls below the questions. */
    void createMore(Composite parent) {}

    /** A wizard of this one page. */
    public IWizard wizard() {
        var wizard = new Wizard() {
            @Override
            public boolean performFinish() {
                return finish();
            }
        };
        wizard.setWindowTitle(getName());
        wizard.addPage(this);
        return wizard;
    }

    @Override
    public void createControl(Composite parent) {
        var page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .spacing(14, 6)
                .margins(10, 8)
                .applyTo(page);
        var left = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(left);
        GridDataFactory.fillDefaults()
                .span(1, 2)
                .grab(false, true)
                .hint(440, 460)
                .applyTo(left);
        var toolkit = new FormToolkit(parent.getDisplay());
        toolkit.setBackground(parent.getBackground());
        fields = new Fields(left, toolkit, document, draft, this::answer);
        createMore(left);
        summary = new Text(page, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).hint(460, 200).applyTo(summary);
        summary.setText("Installed readers:\n"
                + Formats.readers().stream()
                        .filter(reader -> reader.kind() == kind)
                        .map(reader -> "•  " + reader.name()
                                + (reader.extensions().isEmpty()
                                        ? ""
                                        : "  (." + String.join(", .", reader.extensions()) + ")"))
                        .collect(Collectors.joining("\n")));
        chart = new ChartCanvas(page);
        chart.show("A preview appears here once the file is read.");
        GridDataFactory.fillDefaults().grab(true, false).hint(460, 220).applyTo(chart);
        page.addDisposeListener(event -> {
            request++;
            toolkit.dispose();
        });
        setControl(page);
        setDescription("Choose the file, or type its path and press Enter. Its format is told by its content.");
        update();
    }

    /** The file that one of the draft's values names. */
    Path file(String name) {
        return ModelFile.resolve(document.bridge(), name);
    }

    /** Takes an answer, as if the user had typed it. */
    void answer(EStructuralFeature feature, String text) {
        Values.set(draft, feature, text);
        if (readingFeatures().contains(feature.getName())) {
            read();
        }
        update();
    }

    private void read() {
        int mine = ++request;
        found = Optional.empty();
        setErrorMessage(null);
        if (!draft.eIsSet(draft.eClass().getEStructuralFeature(fileFeature))) {
            return;
        }
        Function<Progress, Found> reading = reading();
        setMessage("Reading…");
        Job.create("Read the file to import", (ICoreRunnable) monitor -> {
                    try {
                        Found result = reading.apply(fraction -> {
                            if (request != mine || monitor.isCanceled()) {
                                throw new CancellationException();
                            }
                        });
                        later(mine, () -> show(result));
                    } catch (InputException | AnalysisException | CancellationException e) {
                        later(
                                mine,
                                () -> refuse(Objects.requireNonNullElse(e.getMessage(), "The reading was cancelled.")));
                    }
                })
                .schedule();
    }

    private void later(int mine, Runnable work) {
        Ui.later(() -> {
            if (request == mine) {
                work.run();
            }
        });
    }

    private void show(Found result) {
        found = Optional.of(result);
        questions = result.questions();
        summary.setText(String.join("\n", result.lines()));
        result.chart().ifPresentOrElse(chart::show, () -> chart.show("There is nothing to plot."));
        result.apply().run();
        update();
    }

    private void refuse(String why) {
        summary.setText(why);
        chart.show("");
        setErrorMessage("The file cannot be imported. The reason is given below.");
    }

    private void update() {
        List<String> shown =
                Stream.concat(Stream.of(fileFeature), questions.stream()).toList();
        fields.showOnly(shown);
        fields.refresh();
        ((Composite) getControl()).layout(true, true);
        List<String> open = Values.features(draft.eClass()).stream()
                .filter(feature -> feature.isRequired() && !draft.eIsSet(feature))
                .map(feature -> Meta.label(feature).toLowerCase(Locale.ROOT))
                .toList();
        if (found.isPresent()) {
            setMessage(
                    open.isEmpty()
                            ? "Check what was found, and press Finish."
                            : "The file does not say: " + String.join("; ", open) + ". Point at a field for help.");
        }
        setPageComplete(found.isPresent() && open.isEmpty());
    }

    private boolean finish() {
        Fields.commitFocused();
        if (!isPageComplete() || !Ui.attempt(getName(), () -> document.change(getName(), this::attach))) {
            return false;
        }
        document.select(List.of(draft));
        return true;
    }
}
