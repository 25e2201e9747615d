package org.ukihashi.ui.document;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.input.Inputs;
import org.ukihashi.analysis.input.Structure;
import org.ukihashi.analysis.problem.Changes;
import org.ukihashi.concept.layout.Expansion;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Progress;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Case;
import org.ukihashi.model.Panels;
import org.ukihashi.model.PontoonType;
import org.ukihashi.model.file.ModelFile;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.model.validation.Finding;
import org.ukihashi.model.validation.Severity;

/** The runs of the panel solver that a model needs: for its own pontoon types, and for those of each case with changes. */
public final class PanelWork {
    private static final String NOT_YET = "coefficients are not computed yet, so the cases are not checked."
            + " Choose Bridge > Compute Coefficients, or run a case.";

    private final Bridge bridge;

    /** For a valid model that nobody changes. */
    public PanelWork(Bridge bridge) {
        this.bridge = Expansion.plainOf(bridge);
    }

    /** The pontoon types that have panels. */
    public static List<PontoonType> types(Bridge bridge) {
        return bridge.getPontoonTypes().stream()
                .filter(type -> type.getPanels() != null)
                .toList();
    }

    /** Solves whatever is not on the disk yet. */
    public void compute(Progress progress) {
        solveMissing(
                Stream.concat(Stream.of(bridge), changingCases().map(this::changed))
                        .flatMap(model -> types(model).stream())
                        .toList(),
                progress);
    }

    /** The same for the pontoons in use alone, and for no case's changes. */
    public void computeInUse(Progress progress) {
        solveMissing(
                types(bridge).stream()
                        .filter(type -> bridge.getPontoons().stream().anyMatch(pontoon -> pontoon.getType() == type))
                        .toList(),
                progress);
    }

    /** The progress is shared among the hulls that need the solver, by their numbers of frequencies. One that a case leaves unchanged counts once. */
    private static void solveMissing(List<PontoonType> types, Progress progress) {
        List<PontoonType> missing = new ArrayList<>();
        for (PontoonType type : types) {
            try {
                requireComputed(inputs(type), type);
            } catch (NotComputed e) {
                missing.add(type);
            }
        }
        double[] work = IntStream.range(0, missing.size())
                .mapToDouble(i -> missing.subList(0, i).stream().anyMatch(earlier -> isAlike(earlier, missing.get(i)))
                        ? 0
                        : frequencies(missing.get(i).getPanels()))
                .toArray();
        double whole = DoubleStream.of(work).sum();
        double done = 0;
        for (int i = 0; i < work.length; i++) {
            inputs(missing.get(i)).hull(missing.get(i), progress.part(done / whole, (done + work[i]) / whole));
            done += work[i];
        }
    }

    private static Inputs inputs(PontoonType type) {
        return new Inputs((Bridge) type.eContainer());
    }

    private static boolean isAlike(PontoonType one, PontoonType other) {
        return EcoreUtil.equals(one, other)
                && EcoreUtil.equals(((Bridge) one.eContainer()).getSite(), ((Bridge) other.eContainer()).getSite());
    }

    private static double frequencies(Panels panels) {
        return 1 + (panels.getLastFrequency() - panels.getFirstFrequency()) / panels.getFrequencyStep();
    }

    /** The findings of a model whose full check would start the panel solver; none for any other. */
    List<Finding> outstanding(Progress progress) {
        if (types(bridge).isEmpty()) {
            return List.of();
        }
        List<Finding> findings = new ArrayList<>();
        var inputs = new Inputs(bridge);
        for (PontoonType type : types(bridge)) {
            progress.reached(0);
            attempt(type, findings, () -> requireComputed(inputs, type));
        }
        if (findings.isEmpty()) {
            changingCases()
                    .forEach(settings -> attempt(settings, findings, () -> {
                        progress.reached(0);
                        Bridge model = changed(settings);
                        var own = new Inputs(model);
                        types(model).forEach(type -> requireComputed(own, type));
                    }));
        }
        if (!findings.isEmpty()) {
            attempt(bridge, findings, () -> {
                Structure structure = inputs.structure(progress);
                for (EObject element : Schema.all(bridge)) {
                    attempt(
                            element,
                            findings,
                            () -> Structure.namedNodes(element).forEach(node -> structure.node(element, node)));
                }
            });
        }
        return findings.stream().distinct().toList();
    }

    /** Only the solver reports progress, so its first report shows that the files are missing, and stops it. */
    private static void requireComputed(Inputs inputs, PontoonType type) {
        inputs.hull(type, fraction -> {
            throw new NotComputed();
        });
    }

    private void attempt(EObject element, List<Finding> findings, Runnable work) {
        try {
            work.run();
        } catch (NotComputed e) {
            findings.add(new Finding(Severity.WARNING, element, null, "its " + NOT_YET));
        } catch (ElementException e) {
            findings.add(new Finding(
                    Severity.ERROR, Places.find(bridge, Places.of(e.element())).orElse(element), null, e.reason()));
        } catch (InputException | AnalysisException e) {
            findings.add(new Finding(Severity.ERROR, element, null, String.valueOf(e.getMessage())));
        }
    }

    private Stream<Case> changingCases() {
        return bridge.getCases().stream()
                .filter(settings -> !settings.getChanges().isEmpty());
    }

    private Bridge changed(Case settings) {
        Bridge copy = ModelFile.copy(bridge);
        Changes.apply(copy.getCases().get(bridge.getCases().indexOf(settings)));
        return copy;
    }

    private static final class NotComputed extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
