package org.ukihashi.ui.wizard;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgeFactory;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.Case;
import org.ukihashi.model.Environment;
import org.ukihashi.model.Site;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.ui.Icons;
import org.ukihashi.ui.Perspective;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.Group;
import org.ukihashi.ui.document.Projects;
import org.ukihashi.ui.edit.Edits;
import org.ukihashi.ui.edit.Values;
import org.ukihashi.ui.editor.ModelEditor;

/** Makes a project with a model in it: a site, a sea and two cases, ready for a structure. */
@NonNullByDefault({})
public final class NewModelWizard extends Wizard implements INewWizard {
    private static final String FILE = "bridge.ukihashi";

    private Text name;
    private Text folder;
    private Text depth;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Model");
    }

    @Override
    public void addPages() {
        addPage(new WizardPage("model", "New Project and Model", Icons.descriptor("logo")) {
            @Override
            public void createControl(Composite parent) {
                setDescription(
                        "The model starts with a site, a sea and two cases. Import its modes and coefficients next.");
                var rows = new Rows(parent, () -> {
                    Optional<String> fault = fault();
                    setErrorMessage(fault.orElse(null));
                    setPageComplete(fault.isEmpty());
                });
                name = rows.text("Name", "required", "");
                depth = rows.text("Water depth", "deep water", "m");
                folder = rows.path(
                        "Folder",
                        "a new one in the workspace",
                        () -> Optional.ofNullable(new DirectoryDialog(getShell()).open()));
                setControl(rows.grid);
                setPageComplete(false);
            }
        });
    }

    @Override
    public boolean performFinish() {
        return Ui.attemptInWorkspace("New Model", () -> {
            Path file = file();
            Files.createDirectories(file.getParent());
            ModelFile.save(model(), file);
            if (folder.getText().isBlank()) {
                Projects.create(name.getText().strip());
            }
            IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
            ModelEditor.open(
                    PlatformUI.getWorkbench()
                            .showPerspective(
                                    Perspective.ID,
                                    window == null ? PlatformUI.getWorkbench().getWorkbenchWindows()[0] : window),
                    file);
        });
    }

    private Optional<String> fault() {
        String wanted = name.getText().strip();
        try {
            if (wanted.isEmpty()
                    || folder.getText().isBlank() && !Projects.freeName(wanted).equals(wanted)) {
                return Optional.of("Give a name that a folder can have, and that no other project has.");
            }
            Site site = model().getSite();
            return site.isSetDepth() && site.getDepth() <= 0
                    ? Optional.of("The depth must be greater than 0.")
                    : Files.exists(file())
                            ? Optional.of(file() + " exists already. Choose another folder.")
                            : Optional.empty();
        } catch (InputException | InvalidPathException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    private Path file() {
        return (folder.getText().isBlank()
                        ? Projects.folder(name.getText().strip())
                        : Path.of(folder.getText().strip()).toAbsolutePath())
                .resolve(FILE);
    }

    private Bridge model() {
        BridgeFactory factory = BridgeFactory.eINSTANCE;
        Bridge bridge = factory.createBridge();
        bridge.setName(name.getText().strip());
        bridge.setSite(factory.createSite());
        Values.set(bridge.getSite(), BridgePackage.Literals.SITE__DEPTH, depth.getText());
        Environment sea = factory.createEnvironment();
        sea.setName("sea");
        bridge.getEnvironments().add(sea);
        Edits.add(new Group(sea, BridgePackage.Literals.ENVIRONMENT__WAVES), factory.createWaves());
        Case periods = factory.createCase();
        periods.setName("periods");
        periods.setAnalysis(Analysis.MODES);
        Case history = factory.createCase();
        history.setName("sea");
        history.setAnalysis(Analysis.TIME);
        history.setEnvironment(sea);
        history.setDuration(1800);
        history.setStartUp(300);
        bridge.getCases().addAll(List.of(periods, history));
        return bridge;
    }
}
