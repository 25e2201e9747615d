package org.ukihashi.ui.wizard;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.ukihashi.analysis.exchange.MooringImport;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.io.Formats;
import org.ukihashi.io.ReaderInfo;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.ui.Icons;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.edit.DataFiles;

/** Adds the lines of a mooring file to the model, as {@code ukihashi import} does. It shows the chains before they are added. */
@NonNullByDefault({})
public final class ImportMooringsWizard extends Wizard {
    private static final String TITLE = "Import Moorings";

    /** The pause in typing after which the file is read, ms. */
    private static final int PAUSE = 300;

    private final ModelDocument document;
    private WizardPage page;
    private Text file;
    private Text node;
    private Text name;
    private Text summary;
    private Optional<MooringImport> found = Optional.empty();
    private volatile int request;

    public ImportMooringsWizard(ModelDocument document) {
        this.document = document;
        setWindowTitle(TITLE);
    }

    @Override
    public void addPages() {
        page = new WizardPage(TITLE, TITLE, Icons.descriptor("logo")) {
            @Override
            public void createControl(Composite parent) {
                setControl(createRows(parent));
            }
        };
        page.setDescription("Choose the file. Its format is told by its content.");
        page.setPageComplete(false);
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        MooringImport lines = found.orElseThrow();
        if (!Ui.attempt(TITLE, () -> document.change(TITLE, () -> lines.addTo(document.bridge())))) {
            return false;
        }
        document.select(List.of(lines.set()));
        return true;
    }

    private Composite createRows(Composite parent) {
        var rows = new Rows(parent, this::read);
        file = rows.path(
                "File",
                "required",
                () -> DataFiles.choose(getShell(), document, TITLE).map(Path::toString));
        node = rows.text("Node at the file's origin", "none: each fairlead goes to the nearest pontoon", "");
        name = rows.text("Name of the mooring set", "imported", "");
        summary = rows.summary();
        summary.setText(Formats.readers().stream()
                .filter(reader -> reader.kind() == ReaderInfo.Kind.MOORINGS)
                .map(ReaderInfo::name)
                .collect(Collectors.joining("\n•  ", "Installed readers:\n•  ", "")));
        rows.grid.addDisposeListener(event -> request++);
        return rows.grid;
    }

    /** Reads in the background, on a copy of the model, since the nodes' positions may take a while to find. */
    private void read() {
        int mine = ++request;
        found = Optional.empty();
        page.setPageComplete(false);
        String path = file.getText().strip();
        String number = node.getText().strip();
        String set =
                name.getText().isBlank() ? name.getMessage() : name.getText().strip();
        boolean wellFormed = number.matches("\\d{0,9}");
        page.setErrorMessage(wellFormed ? null : "The node must be a whole number.");
        if (path.isEmpty() || !wellFormed) {
            return;
        }
        Bridge copy = ModelFile.copy(document.bridge());
        Job.create("Read the moorings to import", (ICoreRunnable) monitor -> {
                    try {
                        Progress progress = fraction -> {
                            if (request != mine || monitor.isCanceled()) {
                                throw new CancellationException();
                            }
                        };
                        progress.reached(0);
                        MooringImport lines = MooringImport.of(
                                copy,
                                ModelFile.resolve(copy, path),
                                number.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(number)),
                                set,
                                progress);
                        show(mine, Optional.of(lines), describe(lines));
                    } catch (InputException | AnalysisException | CancellationException e) {
                        show(
                                mine,
                                Optional.empty(),
                                Objects.requireNonNullElse(e.getMessage(), "The reading was cancelled."));
                    }
                })
                .schedule(PAUSE);
    }

    private void show(int mine, Optional<MooringImport> lines, String words) {
        Ui.later(() -> {
            if (request == mine) {
                found = lines;
                summary.setText(words);
                page.setErrorMessage(
                        lines.isPresent() ? null : "The file cannot be imported. The reason is given below.");
                page.setPageComplete(lines.isPresent());
            }
        });
    }

    private static String describe(MooringImport lines) {
        Stream<String> chains = lines.set().getChains().stream()
                .map(chain -> chain.getName() + " on node " + chain.getNode() + ": "
                        + chain.getLength() + " m of " + chain.getType().getName()
                        + chain.getSegments().stream()
                                .map(segment -> (segment.getClump() == 0
                                                ? ""
                                                : segment.getClump() > 0 ? ", a clump" : ", a buoy")
                                        + ", " + segment.getLength() + " m of "
                                        + segment.getType().getName())
                                .collect(Collectors.joining())
                        + ", to the anchor at " + chain.getAnchor() + ".");
        return Stream.concat(lines.warnings().stream().map(warning -> "Warning: " + warning), chains)
                .collect(Collectors.joining("\n"));
    }
}
