package org.ukihashi.ui.wizard;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgeFactory;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.Case;
import org.ukihashi.model.Environment;
import org.ukihashi.model.Site;
import org.ukihashi.ui.Icons;
import org.ukihashi.ui.document.Group;
import org.ukihashi.ui.edit.Edits;
import org.ukihashi.ui.edit.Values;

/** Makes a project with a model in it: a site, a sea and two cases, ready for a structure. */
@NonNullByDefault({})
public final class NewModelWizard extends Wizard implements INewWizard {
    private Destination destination;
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
                destination = new Destination(rows);
                depth = rows.text("Water depth", "deep water", "m");
                setControl(rows.grid);
                setPageComplete(false);
            }
        });
    }

    @Override
    public boolean performFinish() {
        return destination.create("New Model", this::model);
    }

    private Optional<String> fault() {
        return destination.fault().or(() -> {
            try {
                Site site = model().getSite();
                return site.isSetDepth() && site.getDepth() <= 0
                        ? Optional.of("The depth must be greater than 0.")
                        : Optional.empty();
            } catch (InputException e) {
                return Optional.of(String.valueOf(e.getMessage()));
            }
        });
    }

    private Bridge model() {
        BridgeFactory factory = BridgeFactory.eINSTANCE;
        Bridge bridge = factory.createBridge();
        bridge.setName(destination.name());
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
