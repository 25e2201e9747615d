package org.ukihashi.ui.wizard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.hydro.Coefficients;
import org.ukihashi.io.CoefficientChecks;
import org.ukihashi.io.CoefficientOptions;
import org.ukihashi.io.CoefficientRepair;
import org.ukihashi.io.Finding;
import org.ukihashi.io.Formats;
import org.ukihashi.io.ImportedCoefficients;
import org.ukihashi.io.ReaderInfo;
import org.ukihashi.model.BridgeFactory;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.PontoonType;
import org.ukihashi.model.Repair;
import org.ukihashi.model.Site;
import org.ukihashi.ui.document.Group;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.edit.DataFiles;
import org.ukihashi.ui.edit.Edits;
import org.ukihashi.ui.edit.Values;
import org.ukihashi.ui.preview.ImportCharts;

/** Makes a pontoon type of a BEM program's coefficients, and shows what the checks by physics find in them. */
@NonNullByDefault({})
public final class ImportCoefficientsPage extends ImportPage<PontoonType> {
    private final Map<String, Button> repairs = new LinkedHashMap<>();

    public ImportCoefficientsPage(ModelDocument document) {
        super(
                document,
                BridgeFactory.eINSTANCE.createPontoonType(),
                ReaderInfo.Kind.COEFFICIENTS,
                "coefficients",
                "Import Coefficients");
    }

    @Override
    List<String> readingFeatures() {
        return List.of("coefficients", "density", "gravity", "lengthScale");
    }

    @Override
    Function<Progress, Found> reading() {
        Path file = file(draft.getCoefficients());
        Site site = Objects.requireNonNullElseGet(document.bridge().getSite(), BridgeFactory.eINSTANCE::createSite);
        double density = draft.isSetDensity() ? draft.getDensity() : site.getDensity();
        double gravity = draft.isSetGravity() ? draft.getGravity() : site.getGravity();
        double depth = site.isSetDepth() ? site.getDepth() : Double.POSITIVE_INFINITY;
        CoefficientOptions options = CoefficientOptions.DEFAULT
                .withDensity(density)
                .withGravity(gravity)
                .withLengthScale(draft.isSetLengthScale() ? draft.getLengthScale() : 1);
        return progress -> {
            ImportedCoefficients read = Formats.readCoefficients(file, options);
            // What a reader has to assume when it is told nothing is what the file does not say.
            String assumed = String.join(
                    " ",
                    Formats.readCoefficients(file, CoefficientOptions.DEFAULT).warnings().stream()
                            .filter(warning -> !read.warnings().contains(warning))
                            .toList());
            List<String> questions = new ArrayList<>(List.of("name", "size", "symmetry"));
            Map.of("density", "density", "gravity", "gravity", "length scale", "lengthScale")
                    .forEach((words, feature) -> {
                        if (assumed.contains(words)) {
                            questions.add(feature);
                        }
                    });
            if (document.bridge().getModes() == null) {
                questions.add("stiffnessIncludesWeight");
            }
            if (read.referencePoint(0).isEmpty()) {
                questions.add("referencePoint");
            }
            List<Finding> findings = CoefficientChecks.check(
                    read,
                    read.density().orElse(density),
                    read.gravity().orElse(gravity),
                    read.depth().orElse(depth));
            return new Found(
                    describe(read, findings),
                    read.coefficients().radiation().map(table -> ImportCharts.coefficients(read.coefficients())),
                    questions,
                    () -> offer(file, findings));
        };
    }

    @Override
    void createMore(Composite parent) {
        for (CoefficientRepair repair : CoefficientRepair.values()) {
            var box = new Button(parent, SWT.CHECK);
            box.setText("Repair: " + repair.name().toLowerCase(Locale.ROOT).replace('_', ' '));
            box.setToolTipText("The file stays as it is. Each run makes the repair, and its report says what changed.");
            GridDataFactory.swtDefaults().exclude(true).applyTo(box);
            box.setVisible(false);
            repairs.put(repair.name(), box);
        }
    }

    @Override
    void attach() {
        draft.setCoefficients(DataFiles.name(document, file(draft.getCoefficients())));
        Values.set(
                draft,
                BridgePackage.Literals.PONTOON_TYPE__REPAIRS,
                Stream.of(Repair.values())
                        .filter(repair -> repairs.get(repair.name()).getSelection())
                        .map(Repair::getLiteral)
                        .collect(Collectors.joining(" ")));
        Edits.attach(new Group(document.bridge(), BridgePackage.Literals.BRIDGE__PONTOON_TYPES), draft);
    }

    private void offer(Path file, List<Finding> findings) {
        if (draft.getName() == null) {
            draft.setName(String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
        }
        repairs.forEach((name, box) -> {
            boolean called = findings.stream()
                    .flatMap(finding -> finding.repair().stream())
                    .anyMatch(repair -> repair.name().equals(name));
            ((GridData) box.getLayoutData()).exclude = !called;
            box.setVisible(called);
            box.setSelection(called && box.getSelection());
        });
    }

    private static List<String> describe(ImportedCoefficients read, List<Finding> findings) {
        Coefficients coefficients = read.coefficients();
        List<String> lines = new ArrayList<>(List.of(
                read.formatName() + ": "
                        + read.sources().stream()
                                .map(source -> String.valueOf(source.getFileName()))
                                .collect(Collectors.joining(", ")),
                read.bodyCount() + (read.bodyCount() == 1 ? " body, " : " bodies, ") + coefficients.modeCount()
                        + " modes."));
        lines.add(coefficients
                .radiation()
                .map(table -> "Added mass and damping at " + range(table.omegas()) + ".")
                .orElse("No added mass or damping."));
        lines.add(coefficients
                .excitation()
                .map(table -> "Wave forces for " + table.headings().length + " headings.")
                .orElse("No wave forces."));
        lines.add(coefficients
                .meanDrift()
                .map(table -> "Mean drift for " + table.headings().length + " headings.")
                .orElse("No mean drift."));
        read.warnings().forEach(warning -> lines.add("Warning: " + warning));
        lines.add(findings.isEmpty() ? "\nThe checks by physics find nothing." : "\nChecks by physics:");
        findings.forEach(finding -> lines.add("•  " + finding.check() + " ("
                + finding.severity().name().toLowerCase(Locale.ROOT) + "): " + finding.message()));
        return lines;
    }

    private static String range(double[] omegas) {
        return omegas.length + " frequencies from " + Text.number(omegas[0] / (2 * Math.PI)) + " to "
                + Text.number(omegas[omegas.length - 1] / (2 * Math.PI)) + " Hz";
    }
}
