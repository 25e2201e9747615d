package org.ukihashi.ui.wizard;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.ukihashi.concept.BridgeGenerator;
import org.ukihashi.concept.Concept;
import org.ukihashi.concept.Concept.Figure;
import org.ukihashi.concept.Flotation;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.internal.ValueText;
import org.ukihashi.ui.Icons;
import org.ukihashi.ui.design.ConceptVariables;
import org.ukihashi.ui.design.DesignStarter;

/** Makes a complete model from the figures of a {@link Concept}, and shows how it floats while they are typed. */
@NonNullByDefault({})
public final class GenerateBridgeWizard extends Wizard implements INewWizard {
    private static final String TITLE = "Generate a Bridge";

    private final Map<Figure, Text> fields = new EnumMap<>(Figure.class);
    private WizardPage page;
    private Destination destination;
    private Label summary;
    private Combo form;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle(TITLE);
    }

    @Override
    public void addPages() {
        page = new WizardPage("concept", "A Bridge from a Few Numbers", Icons.descriptor("logo")) {
            @Override
            public void createControl(Composite parent) {
                setControl(createFields(parent));
                update();
                setErrorMessage(null);
            }
        };
        page.setDescription(
                "Name it and change what differs. The model has a frame, pontoons, chains, a storm, cases and studies.");
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        return destination.create(
                TITLE,
                () -> form.getSelectionIndex() == 0
                        ? forDesign()
                        : form.getSelectionIndex() == 1
                                ? BridgeGenerator.withLayout(concept(), destination.name())
                                : BridgeGenerator.of(concept(), destination.name()));
    }

    private Bridge forDesign() {
        Bridge bridge = BridgeGenerator.withLayout(concept(), destination.name());
        ConceptVariables.addTo(bridge, concept());
        DesignStarter.addTo(bridge);
        return bridge;
    }

    private Composite createFields(Composite parent) {
        var body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
        var rows = new Rows(body, this::update);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(rows.grid);
        destination = new Destination(rows);
        form = rows.combo(
                "Write it as",
                List.of(
                        "A layout with variables and a design basis",
                        "A layout alone",
                        "Plain nodes, beams, pontoons and chains"));

        var columns = new Composite(body, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(columns);
        Composite column = columns;
        for (Figure figure : Figure.values()) {
            if (figure.ordinal() % ((Figure.values().length + 1) / 2) == 0) {
                column = new Composite(columns, SWT.NONE);
                GridLayoutFactory.fillDefaults()
                        .numColumns(3)
                        .margins(10, 0)
                        .spacing(8, 2)
                        .applyTo(column);
                GridDataFactory.fillDefaults().applyTo(column);
            }
            createField(column, figure);
        }
        summary = new Label(body, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .indent(10, 10)
                .hint(500, SWT.DEFAULT)
                .applyTo(summary);
        return body;
    }

    private void createField(Composite column, Figure figure) {
        var label = new Label(column, SWT.WRAP);
        label.setText(figure.label);
        GridDataFactory.swtDefaults().hint(330, SWT.DEFAULT).applyTo(label);
        var field = new Text(column, SWT.BORDER | SWT.RIGHT);
        field.setText(ValueText.text(figure.usual));
        field.setData(figure);
        field.addListener(SWT.Modify, event -> update());
        GridDataFactory.swtDefaults().hint(70, SWT.DEFAULT).applyTo(field);
        new Label(column, SWT.NONE).setText(figure.unit);
        fields.put(figure, field);
    }

    /** A bridge that would not float keeps its summary, since that shows what to change. */
    private void update() {
        Optional<String> fault;
        String figures = "";
        String warnings = "";
        try {
            var flotation = new Flotation(concept());
            figures = flotation.summary().stream()
                    .map(row -> String.join(": ", row))
                    .collect(Collectors.joining("\n"));
            warnings = String.join(" ", flotation.check());
            fault = destination.fault();
        } catch (InputException e) {
            // The command line's name of a figure means nothing here.
            fault = Optional.of(String.valueOf(e.getMessage()).replaceFirst(" \\(--[a-z-]+\\)", ""));
        }
        summary.setText(figures);
        page.setMessage(warnings.isEmpty() ? null : warnings, IMessageProvider.WARNING);
        page.setErrorMessage(fault.orElse(null));
        page.setPageComplete(fault.isEmpty());
    }

    private Concept concept() {
        Map<Figure, Double> chosen = new EnumMap<>(Figure.class);
        fields.forEach((figure, field) -> {
            String typed = field.getText().strip();
            try {
                chosen.put(figure, new BigDecimal(typed).doubleValue());
            } catch (NumberFormatException e) {
                throw new InputException(
                        figure.label.split(";")[0] + " cannot be '" + typed
                                + "'. Give a number, with a point for decimals.",
                        e);
            }
        });
        return new Concept(chosen);
    }
}
