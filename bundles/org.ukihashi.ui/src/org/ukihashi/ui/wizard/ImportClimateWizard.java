package org.ukihashi.ui.wizard;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.DirectionConvention;
import org.ukihashi.model.Site;
import org.ukihashi.model.Study;
import org.ukihashi.model.Sweep;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.model.value.Numbers;
import org.ukihashi.study.Studies;
import org.ukihashi.study.metocean.SeaTableSummary;
import org.ukihashi.ui.Icons;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.edit.DataFiles;

/** Gives a study a buoy record, a hindcast or a scatter diagram as its seas. It shows what was understood, and asks how directions are counted. */
@NonNullByDefault({})
public final class ImportClimateWizard extends Wizard {
    private static final String TITLE = "Import Wave Climate";

    /** The pause in typing after which the file is read, ms. */
    private static final int PAUSE = 300;

    private final ModelDocument document;
    private final List<Study> studies;
    private WizardPage page;
    private Text file;
    private Text part;
    private Text bearing;
    private Combo study;
    private Combo directions;
    private Text summary;
    private volatile int request;

    public ImportClimateWizard(ModelDocument document) {
        this.document = document;
        studies = Studies.of(document.bridge()).stream()
                .filter(own -> own instanceof Sweep || seas(own) != null)
                .toList();
        setWindowTitle(TITLE);
    }

    private static EStructuralFeature seas(Study study) {
        return study.eClass().getEStructuralFeature(study instanceof Sweep ? "table" : "climate");
    }

    @Override
    public void addPages() {
        page = new WizardPage(TITLE, TITLE, Icons.descriptor("logo")) {
            @Override
            public void createControl(Composite parent) {
                setControl(createRows(parent));
            }
        };
        page.setDescription(
                studies.isEmpty()
                        ? "The model has no study that takes seas. Add a sweep, or a study of fatigue, extremes or drivability."
                        : "Choose the file. Its format is told by its content.");
        page.setPageComplete(false);
        addPage(page);
    }

    private Composite createRows(Composite parent) {
        var rows = new Rows(parent, this::read);
        file = rows.path(
                "File",
                "required",
                () -> DataFiles.choose(getShell(), document, TITLE).map(Path::toString));
        part = rows.text("Sheet and range of a workbook", "such as Waves!D23:T43", "");
        study = rows.combo("Study", studies.stream().map(Study::getName).toList());
        Site site = document.bridge().getSite();
        bearing = rows.text(
                "Compass bearing of +X",
                site.isSetBearing() ? Numbers.text(site.getBearing()) : "none: the file's directions are not used",
                "°");
        directions = rows.combo(
                "Directions that the file does not explain",
                List.of(
                        "As the site says",
                        "Where waves come from, by compass",
                        "Where they go, by compass",
                        "Where they go, anticlockwise from east"));
        summary = rows.summary();
        summary.setFont(JFaceResources.getTextFont());
        rows.grid.addDisposeListener(event -> request++);
        return rows.grid;
    }

    private String path() {
        return file.getText().strip()
                + (part.getText().isBlank() ? "" : "#" + part.getText().strip());
    }

    private void read() {
        int mine = ++request;
        page.setPageComplete(false);
        boolean wellFormed = bearing.getText().strip().matches("(-?\\d{1,3}([.,]\\d*)?)?");
        page.setErrorMessage(wellFormed ? null : "The bearing must be a number of degrees.");
        if (file.getText().isBlank() || !wellFormed) {
            return;
        }
        String path = path();
        Job.create("Read the wave climate", (ICoreRunnable) monitor -> {
                    try {
                        SeaTableSummary seas = SeaTableSummary.of(ModelFile.resolve(document.bridge(), path));
                        show(mine, true, seas.describe() + "\n\n" + String.join("\n", seas.warnings()));
                    } catch (InputException e) {
                        show(mine, false, e.getMessage());
                    }
                })
                .schedule(PAUSE);
    }

    private void show(int mine, boolean understood, String words) {
        Ui.later(() -> {
            if (request == mine) {
                summary.setText(words);
                page.setErrorMessage(understood ? null : "The file cannot be imported. The reason is given below.");
                page.setPageComplete(understood && !studies.isEmpty());
            }
        });
    }

    @Override
    public boolean performFinish() {
        Study chosen = studies.get(Math.max(0, study.getSelectionIndex()));
        boolean done = Ui.attempt(
                TITLE,
                () -> document.change(TITLE, () -> {
                    Bridge bridge = document.bridge();
                    chosen.eSet(seas(chosen), ModelFile.relative(bridge, ModelFile.resolve(bridge, path())));
                    if (!bearing.getText().isBlank()) {
                        bridge.getSite()
                                .setBearing(Double.parseDouble(
                                        bearing.getText().strip().replace(',', '.')));
                    }
                    if (directions.getSelectionIndex() > 0) {
                        bridge.getSite().setWaveDirections(DirectionConvention.get(directions.getSelectionIndex() - 1));
                    }
                }));
        document.select(List.of(chosen));
        return done;
    }
}
