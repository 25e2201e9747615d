package org.ukihashi.ui.results.drift;

import java.nio.file.Files;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.ukihashi.analysis.drift.DriftStudy;
import org.ukihashi.engine.InputException;
import org.ukihashi.ui.Icons;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.wizard.Rows;

/** Asks for all that {@code ukihashi drift} takes, and remembers it for the next estimate. */
@NonNullByDefault({})
public final class DriftWizard extends Wizard {
    static final String TITLE = "Estimate Drift from Gauges";

    private final IWorkbenchPage workbenchPage;
    private final IDialogSettings remembered = DialogSettings.getOrCreateSection(
            PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(DriftWizard.class))
                    .getDialogSettings(),
            "drift");
    private final Map<DriftField, Supplier<String>> fields = new EnumMap<>(DriftField.class);
    private final DriftForm form =
            new DriftForm(field -> fields.get(field).get().strip());
    private final List<FieldPage> pages = List.of(
            new FieldPage(
                    false,
                    "Gauges",
                    "The slow drift force on a shallow float, from relative wave elevation or side pressure."
                            + "\nPaths start from the folder of the records."),
            new FieldPage(
                    true,
                    "Inverse Estimate",
                    "Optional: the force that the float's displacements imply, for comparison."));

    public DriftWizard(IWorkbenchPage workbenchPage) {
        this.workbenchPage = workbenchPage;
        setWindowTitle(TITLE);
    }

    static void open(IWorkbenchPage page) {
        new WizardDialog(page.getWorkbenchWindow().getShell(), new DriftWizard(page)).open();
    }

    @Override
    public void addPages() {
        pages.forEach(this::addPage);
    }

    @Override
    public void createPageControls(Composite container) {
        super.createPageControls(container);
        update();
    }

    @Override
    public boolean performFinish() {
        fields.forEach((field, text) -> remembered.put(field.name(), text.get()));
        return Ui.attemptInWorkspace(TITLE, () -> {
            DriftStudy study = form.study();
            ((DriftView) workbenchPage.showView(DriftView.ID)).estimate(study, form.path(DriftField.FOLDER));
        });
    }

    private void update() {
        pages.forEach(FieldPage::check);
    }

    /** The fields of the line integral, or those of the inverse estimate. */
    private final class FieldPage extends WizardPage {
        private final boolean inverse;

        FieldPage(boolean inverse, String title, String description) {
            super(title, title, Icons.descriptor("logo"));
            this.inverse = inverse;
            setDescription(description);
        }

        @Override
        public void createControl(Composite parent) {
            var rows = new Rows(parent, () -> {
                if (fields.size() == DriftField.values().length) {
                    update();
                }
            });
            Stream.of(DriftField.values())
                    .filter(field -> field.isInverse() == inverse)
                    .forEach(field -> add(rows, field));
            setControl(rows.grid);
        }

        private void add(Rows rows, DriftField field) {
            String value = Objects.requireNonNullElse(remembered.get(field.name()), field.initial);
            if (field.kind == DriftField.Kind.CHOICE) {
                Combo combo = rows.combo(field.label, field.choices());
                combo.select(Math.max(0, combo.indexOf(value)));
                fields.put(field, combo::getText);
            } else {
                Text text = field.kind == DriftField.Kind.TEXT
                        ? rows.text(field.label, field.hint, "")
                        : rows.path(
                                field.label,
                                field.hint,
                                () -> Optional.ofNullable(
                                        field.kind == DriftField.Kind.FILE
                                                ? new FileDialog(getShell(), SWT.OPEN).open()
                                                : new DirectoryDialog(getShell()).open()));
                text.setText(value);
                fields.put(field, text::getText);
            }
        }

        void check() {
            try {
                if (inverse) {
                    form.study();
                } else {
                    form.lineIntegral();
                    setMessage(
                            Files.exists(form.path(DriftField.FOLDER).resolve("report.html"))
                                    ? "The results folder holds a report, which will be replaced."
                                    : null,
                            IMessageProvider.WARNING);
                }
                setErrorMessage(null);
                setPageComplete(true);
            } catch (InputException e) {
                // A wizard that has just opened greets with its description.
                setErrorMessage(form.typed().apply(DriftField.RECORDS).isEmpty() ? null : e.getMessage());
                setPageComplete(false);
            }
        }
    }
}
