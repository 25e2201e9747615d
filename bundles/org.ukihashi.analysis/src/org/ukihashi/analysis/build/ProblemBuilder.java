package org.ukihashi.analysis.build;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ukihashi.analysis.build.statics.CaseAtRest;
import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.input.Inputs;
import org.ukihashi.analysis.input.Structure;
import org.ukihashi.analysis.problem.HullGroup;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.problem.SeaAlongBridge;
import org.ukihashi.analysis.problem.Situation;
import org.ukihashi.analysis.problem.WindForces;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.hydro.WaveGauge;
import org.ukihashi.engine.sea.Band;
import org.ukihashi.engine.sea.Sea;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Case;
import org.ukihashi.model.Environment;
import org.ukihashi.model.ResultPart;
import org.ukihashi.model.Waves;

/** Builds the problem of a case. The model must be valid, and the caller's own copy. Bad input throws an {@link ElementException}. */
public final class ProblemBuilder {
    /** One contributor for each kind of load. The ground shakes the members, so it comes after them, and the wind comes after all steady loads. */
    private static final List<Consumer<Assembly>> CONTRIBUTORS = List.of(
            PontoonEffects::addTo,
            MooringEffects::addTo,
            MemberEffects::addTo,
            RecordEffects::addTo,
            GroundEffects::addTo,
            NodalLoads::addTo,
            RestEffects::addTo,
            WindEffects::addTo,
            ShipEffects::addTo,
            VehicleEffects::addTo,
            ParametricEffects::addTo,
            ProblemBuilder::addWaveGauge);

    private ProblemBuilder() {}

    /** Reads or computes the modes and coefficients that are not at hand, and builds the case on them. */
    public static Problem build(Case settings, Inputs inputs, Progress progress) {
        var bridge = (Bridge) settings.eContainer();
        if (settings.getResults() == ResultPart.PERMANENT) {
            CaseAtRest.strip(settings);
        }
        boolean computed = bridge.getPontoons().stream()
                .anyMatch(pontoon -> pontoon.getType().getPanels() != null);
        Structure structure = inputs.structure(progress.part(0, computed ? 0.1 : 1));
        bridge.getPontoons().forEach(pontoon -> inputs.hull(pontoon.getType(), progress.part(0.1, 1)));
        return build(
                settings,
                inputs,
                CaseAtRest.structure(settings, inputs, structure, fraction -> progress.reached(1)),
                Optional.empty());
    }

    /** Builds a problem's effects again, in the same order, on the same structure in other coordinates. */
    public static Problem rebuild(Problem problem, Structure structure) {
        return build(
                problem.settings(),
                problem.inputs(),
                structure,
                problem.forces().wind());
    }

    private static Problem build(Case settings, Inputs inputs, Structure structure, Optional<WindForces> earlierWind) {
        // An identification is a time history in all but what is done with it.
        boolean identifies = settings.getAnalysis() == Analysis.IDENTIFICATION;
        if (identifies) {
            settings.setAnalysis(Analysis.TIME);
        }
        var findings = new Findings();
        findings.addAll(structure.findings());
        List<HullGroup> groups = HullGroup.of((Bridge) settings.eContainer(), structure, inputs, findings);
        groups.forEach(group -> findings.addAll(group.hull().warnings()));
        var assembly = new Assembly(
                situation(settings, identifies, inputs, structure, groups, findings), findings, earlierWind);
        CONTRIBUTORS.forEach(contributor -> contributor.accept(assembly));
        return assembly.finish();
    }

    /** A problem in the waves of another copy of its case. That is right only if no effect depends on the sea. */
    public static Problem inSeaOf(Problem problem, Case other) {
        var findings = new Findings();
        findings.addAll(problem.findings().stream()
                .filter(finding -> !Seas.isAboutTheSea(finding))
                .toList());
        Situation situation = situation(
                other, problem.identifies(), problem.inputs(), problem.structure(), problem.groups(), findings);
        return new Problem(situation, problem.forces(), findings.list());
    }

    private static Situation situation(
            Case settings,
            boolean identifies,
            Inputs inputs,
            Structure structure,
            List<HullGroup> groups,
            Findings findings) {
        Water still = inputs.water();
        Environment environment = settings.getEnvironment();
        var water = new Water(
                still.depth() + (environment == null ? 0 : environment.getTide()), still.density(), still.gravity());
        if (water.depth() <= 0) {
            throw new ElementException(
                    settings.getEnvironment(), "its tide leaves no water. It is the level above still water, in m.");
        }
        List<Waves> waves = Situation.waves(settings);
        Band band = Seas.check(waves, water, groups, settings, findings);
        var along = new SeaAlongBridge(waves, water, groups, settings.getAnalysis() != Analysis.RAO);
        return new Situation(
                settings, identifies, inputs, structure, groups, new Sea(water, along.systems(), band), along);
    }

    private static void addWaveGauge(Assembly assembly) {
        if (assembly.is(Analysis.TIME, Analysis.SPECTRAL)
                && !assembly.sea().systems().isEmpty()) {
            assembly.add(new WaveGauge(assembly.along().origin()));
        }
    }
}
