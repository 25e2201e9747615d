package org.ukihashi.analysis;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.analysis.build.ProblemBuilder;
import org.ukihashi.analysis.build.mooring.Restraint;
import org.ukihashi.analysis.build.wind.AdmittanceFile;
import org.ukihashi.analysis.build.wind.DerivativeFile;
import org.ukihashi.analysis.check.AppliedLoads;
import org.ukihashi.analysis.check.Coverage;
import org.ukihashi.analysis.check.DerivativeRule;
import org.ukihashi.analysis.check.Plausibility;
import org.ukihashi.analysis.finding.ElementPath;
import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.input.Inputs;
import org.ukihashi.analysis.input.Structure;
import org.ukihashi.analysis.problem.Channels;
import org.ukihashi.analysis.problem.HullGroup;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.resolve.Resolved;
import org.ukihashi.analysis.solve.Frequencies;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.model.AdmittanceKind;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgeFactory;
import org.ukihashi.model.Case;
import org.ukihashi.model.DerivativeSource;
import org.ukihashi.model.Mooring;
import org.ukihashi.model.Pontoon;
import org.ukihashi.model.PontoonType;
import org.ukihashi.model.ResultPart;
import org.ukihashi.model.WindSection;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.model.validation.Finding;
import org.ukihashi.model.validation.Severity;

/** Checks a model against its own rules and against what its files hold, without solving it. */
public final class ModelCheck {
    private final Bridge bridge;
    private final Inputs inputs;
    private final Map<String, Finding> findings = new LinkedHashMap<>();
    private final Set<String> messages = new HashSet<>();

    private ModelCheck(Bridge bridge) {
        this.bridge = bridge;
        inputs = new Inputs(bridge);
    }

    /** Everything that is wrong or doubtful. The files are looked at only if the model itself has no error. */
    public static List<Finding> of(Bridge bridge, Progress progress) {
        return of(bridge, Overrides.NONE, progress);
    }

    /** The same for the design that the overrides' variant and variables choose. An unknown name throws an {@link InputException}. */
    public static List<Finding> of(Bridge model, Overrides design, Progress progress) {
        Resolved resolved = Resolved.of(model, design.variant(), design.variables());
        var check = new ModelCheck(resolved.plain());
        resolved.findings().forEach(check::add);
        if (!check.hasErrors()) {
            check.attempt(check.bridge, () -> check.checkFiles(progress));
        }
        return check.findings.values().stream()
                .map(finding -> resolved.inModel(finding, model))
                .toList();
    }

    private void checkFiles(Progress progress) {
        Structure structure = inputs.structure(progress);
        EObject origin =
                bridge.getModes() != null ? bridge.getModes() : bridge.getFrame() != null ? bridge.getFrame() : bridge;
        structure.findings().forEach(warning -> warn(origin, warning));
        bridge.eAllContents()
                .forEachRemaining(element -> attempt(element, () -> {
                    Structure.namedNodes(element).forEach(node -> structure.node(element, node));
                    if (element instanceof PontoonType type) {
                        inputs.hull(type).warnings().forEach(warning -> warn(type, warning));
                    } else if (element instanceof Pontoon pontoon) {
                        HullGroup.referencePoint(pontoon, structure);
                    } else if (element instanceof Mooring mooring) {
                        Restraint.of(mooring).effect(structure, 0);
                    } else if (element instanceof WindSection section) {
                        checkTables(section);
                    }
                }));
        attempt(bridge, () -> new Channels(bridge, structure).all(weights -> weights));
        if (bridge.getCases().isEmpty() || hasErrors()) {
            checkInStillWater();
        }
        // The cases that leave the model as it is share one copy, since there may be thousands of them.
        Bridge shared = ModelFile.copy(bridge);
        int count = hasErrors() ? 0 : bridge.getCases().size();
        for (int c = 0; c < count; c++) {
            progress.reached(1);
            Case settings = bridge.getCases().get(c);
            boolean changes = !settings.getChanges().isEmpty() || settings.getResults() == ResultPart.PERMANENT;
            Case copy = (changes ? ModelFile.copy(bridge) : shared).getCases().get(c);
            attempt(settings, () -> {
                Problem problem = ProblemBuilder.build(copy, Analyser.inputsOf(copy, inputs), Progress.NONE);
                if (settings.getAnalysis() == Analysis.RAO) {
                    Frequencies.ofTransfer(problem);
                }
                var found = new Findings();
                found.addAll(problem.findings());
                AppliedLoads.check(problem, Coverage.UNSOLVED, found);
                Stream.of(Plausibility.ofBridge(problem), Plausibility.ofLoads(problem), Plausibility.ofWaves(problem))
                        .flatMap(List::stream)
                        .forEach(this::warnOfItsElement);
                found.list().forEach(warning -> warnOnce(settings, warning));
            });
        }
    }

    /** A wind section's tables are read even if no case has wind. */
    private void checkTables(WindSection section) {
        var ofFiles = new Findings();
        var found = new Findings();
        if (section.getDerivatives() == DerivativeSource.TABLE) {
            DerivativeRule.check(
                    section,
                    inputs.read(
                            section,
                            section.getDerivativeTable(),
                            file -> DerivativeFile.read(file, section, ofFiles.ofFile(section)),
                            file -> {}),
                    found);
        }
        if (section.getAdmittance() == AdmittanceKind.TABLE) {
            inputs.read(
                    section,
                    section.getAdmittanceTable(),
                    file -> AdmittanceFile.read(file, ofFiles.ofFile(section)),
                    file -> {});
        }
        ofFiles.list().forEach(warning -> warn(section, warning));
        found.list().forEach(this::warnOfItsElement);
    }

    /** This serves a model with no case yet, and may name the cause of errors, as wrong units are for chains that fall short. */
    private void checkInStillWater() {
        Bridge copy = ModelFile.copy(bridge);
        Case still = BridgeFactory.eINSTANCE.createCase();
        still.setAnalysis(Analysis.MODES);
        copy.getCases().add(still);
        attempt(bridge, () -> {
            Problem problem = ProblemBuilder.build(still, inputs, Progress.NONE);
            Plausibility.ofBridge(problem).forEach(this::warnOfItsElement);
            problem.findings().forEach(warning -> warnOnce(bridge, warning));
        });
    }

    private void attempt(EObject element, Runnable work) {
        try {
            work.run();
        } catch (ElementException e) {
            add(new Finding(Severity.ERROR, ElementPath.counterpart(e.element(), bridge), null, e.reason()));
        } catch (InputException | AnalysisException e) {
            add(new Finding(Severity.ERROR, element, null, String.valueOf(e.getMessage())));
        }
    }

    /** Warns unless another element has the same warning already. */
    private void warnOnce(EObject element, org.ukihashi.analysis.result.Finding warning) {
        if (messages.add(warning.text())) {
            warn(element, warning);
        }
    }

    private void warn(EObject element, org.ukihashi.analysis.result.Finding warning) {
        messages.add(warning.text());
        add(new Finding(warning.severity(), element, null, warning.text(), warning.key()));
    }

    /** Warns with a finding whose words start with its element. A check names the element itself, with its line. */
    private void warnOfItsElement(org.ukihashi.analysis.result.Finding warning) {
        EObject element = ElementPath.find(bridge, warning.element());
        String title = ElementPath.title(element) + ": ";
        String text = warning.text();
        add(new Finding(
                warning.severity(),
                element,
                null,
                text.startsWith(title) ? text.substring(title.length()) : text,
                warning.key()));
    }

    private void add(Finding finding) {
        findings.putIfAbsent(finding.describe(), finding);
    }

    private boolean hasErrors() {
        return findings.values().stream().anyMatch(finding -> finding.severity() == Severity.ERROR);
    }
}
