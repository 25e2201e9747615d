package org.ukihashi.ui.design;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.ukihashi.analysis.Overrides.Quantity;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Text;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.BridgeFactory;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.Case;
import org.ukihashi.model.DesignBasis;
import org.ukihashi.model.DesignLoad;
import org.ukihashi.model.Drivability;
import org.ukihashi.model.Environment;
import org.ukihashi.model.Site;
import org.ukihashi.model.Study;
import org.ukihashi.model.Sweep;
import org.ukihashi.model.internal.Formulas;
import org.ukihashi.model.meta.Meta;
import org.ukihashi.study.Studies;
import org.ukihashi.study.batch.Condition;
import org.ukihashi.study.batch.ConditionFile;
import org.ukihashi.ui.Wording;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.document.Projects;
import org.ukihashi.ui.edit.Values;

/** A table of seas from the clipboard, read as a study would read it, and the places of a model that can take it. */
public final class PastedClimate {
    /**
     * One place for the table.
     *
     * @param suggested whether a table of this kind usually goes there: one with shares of the time to a climate, and any other to a design load
     * @param assign takes the file's name, inside a change of the document
     */
    public record Use(String label, boolean suggested, Consumer<String> assign) {}

    private final ModelDocument document;
    private final String text;
    private final ConditionFile table;
    private final List<String> warnings = new ArrayList<>();

    /** Reads the text, or throws an {@link InputException} that says what is wrong with it. Nothing is written beside the model. */
    public PastedClimate(ModelDocument document, String text) throws IOException {
        this.document = document;
        this.text = text.replace("\r\n", "\n").stripTrailing() + "\n";
        if (text.isBlank()) {
            throw new InputException(
                    "The clipboard holds no cells. In the spreadsheet, copy the seas with their headings, such as Hs, Tp, heading and percent."
                            + " A scatter diagram whose corner reads Hs\\Tp will do too.");
        }
        Path scratch = Files.createTempFile("pasted", ".csv");
        UnaryOperator<String> renamed = words -> words.replace(scratch.toString(), "The pasted table")
                .replace(String.valueOf(scratch.getFileName()), "The pasted table");
        try {
            Files.writeString(scratch, this.text);
            Site site = Objects.requireNonNullElseGet(document.bridge().getSite(), BridgeFactory.eINSTANCE::createSite);
            table = ConditionFile.read(scratch, site, site, finding -> warnings.add(renamed.apply(finding.text())));
        } catch (InputException e) {
            throw new InputException(
                    renamed.apply(e instanceof ElementException own ? own.reason() : String.valueOf(e.getMessage())),
                    e);
        } finally {
            Files.delete(scratch);
        }
        if (values(Quantity.HS).getCount() == 0) {
            throw new InputException("The pasted table has no wave heights. Head their column Hs.");
        }
    }

    /** What was understood, and any warnings, one to a line. */
    public String summary() {
        List<String> lines = new ArrayList<>(List.of(table.conditions().rows().size() + " seas, "
                + switch (table.shares()) {
                    case GIVEN -> "each with its share of the time.";
                    case HINDCAST -> "from a record in time.";
                    case NONE -> "with no shares of the time. As a climate they would count as equally likely.";
                }));
        range("Hs", Quantity.HS).ifPresent(lines::add);
        range("Period", Quantity.PERIOD).ifPresent(lines::add);
        range("Heading, anticlockwise from +X", Quantity.HEADING).ifPresent(lines::add);
        warnings.forEach(warning -> lines.add("Warning: " + Wording.of(warning)));
        return String.join("\n", lines);
    }

    /** Where the model can use the table. */
    public List<Use> uses() {
        boolean climate = table.shares() != ConditionFile.Shares.NONE;
        List<Use> uses = new ArrayList<>();
        for (DesignBasis basis : document.bridge().getDesigns()) {
            List<DesignLoad> storms = basis.getLoads().stream()
                    .filter(load -> hasWaves(load.getLoadCase()))
                    .toList();
            storms.forEach(load -> uses.add(use(
                    load, BridgePackage.Literals.DESIGN_LOAD__TABLE, "The storms of", !climate && storms.size() == 1)));
            Optional<Case> sea = storms.stream()
                    .map(DesignLoad::getLoadCase)
                    .filter(each -> each.getAnalysis() == Analysis.SPECTRAL)
                    .findFirst();
            if (basis.getDrivability() == null && sea.isPresent()) {
                uses.add(new Use(
                        "A new check of the hours of closure, in " + Wording.describe(basis),
                        climate,
                        file -> basis.setDrivability((Drivability) DesignStarter.addNamed(
                                document.bridge(),
                                "drivability",
                                "road",
                                "loadCase",
                                everyday(sea.get()),
                                "climate",
                                file))));
            }
        }
        for (Study study : Studies.of(document.bridge())) {
            EStructuralFeature feature = study.eClass().getEStructuralFeature("climate");
            if (feature != null && Meta.applies(study, feature)) {
                uses.add(use(study, feature, "The climate of", climate));
            } else if (study instanceof Sweep) {
                uses.add(use(study, BridgePackage.Literals.SWEEP__TABLE, "The conditions of", false));
            }
        }
        return uses;
    }

    /** Writes the table to a new file beside the model, and names it in the chosen places as one step of the undo stack. Returns the file. */
    public Path apply(List<Use> chosen) throws IOException {
        String stem = table.shares() == ConditionFile.Shares.NONE ? "storms" : "climate";
        Path file = Stream.iterate(1, n -> n + 1)
                .map(n -> document.path().resolveSibling(stem + (n == 1 ? "" : "-" + n) + ".csv"))
                .filter(free -> !Files.exists(free, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow();
        Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
        document.change(
                "Paste Wave Climate",
                () -> chosen.forEach(use -> use.assign().accept(String.valueOf(file.getFileName()))));
        Projects.refresh(document.file());
        return file;
    }

    /** A case like the storm's with its first waves alone, since the storm's wind and current do not last all year. */
    private Case everyday(Case storm) {
        var environment = (Environment) DesignStarter.addNamed(document.bridge(), "environment", "everyday");
        environment
                .getWaves()
                .add(Formulas.copy(storm.getEnvironment().getWaves().get(0)));
        var added = (Case) DesignStarter.addNamed(
                document.bridge(), "case", "everyday", "analysis", "spectral", "environment", environment);
        added.setMoorings(storm.getMoorings());
        return added;
    }

    private static boolean hasWaves(@Nullable Case loadCase) {
        return loadCase != null
                && loadCase.getEnvironment() != null
                && !loadCase.getEnvironment().getWaves().isEmpty();
    }

    private static Use use(EObject element, EStructuralFeature feature, String role, boolean suggested) {
        return new Use(
                role + " " + Wording.describe(element)
                        + (element.eIsSet(feature) ? ", in place of " + Values.text(element, feature) : ""),
                suggested,
                file -> element.eSet(feature, file));
    }

    private DoubleSummaryStatistics values(Quantity quantity) {
        return table.conditions().rows().stream()
                .flatMapToDouble(row -> row.overrides().value(quantity).stream())
                .summaryStatistics();
    }

    private Optional<String> range(String name, Quantity quantity) {
        DoubleSummaryStatistics values = values(quantity);
        return values.getCount() == 0
                ? Optional.empty()
                : Optional.of(name + ": " + Text.number(values.getMin()) + " to " + Text.number(values.getMax()) + " "
                        + Condition.unit(quantity));
    }
}
