package org.ukihashi.analysis.build.statics;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.ukihashi.analysis.build.wind.GirderInWind;
import org.ukihashi.analysis.build.wind.LocalWind;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.input.Inputs;
import org.ukihashi.analysis.input.PermanentState;
import org.ukihashi.analysis.input.Structure;
import org.ukihashi.engine.AnalysisException;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.frame.BeamSections;
import org.ukihashi.engine.frame.NodalForces;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.statics.ArmStiffness;
import org.ukihashi.engine.statics.FrameLoad;
import org.ukihashi.engine.statics.HeldFrame;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.Case;
import org.ukihashi.model.Environment;
import org.ukihashi.model.Failure;
import org.ukihashi.model.Wind;

/** Gives a case its structure: in the permanent state, and on a basis that holds the deflection under the case's steady loads whole. */
public final class CaseAtRest {
    private static final double USUAL_WIND = 25;

    private CaseAtRest() {}

    /** Takes every load of its own from a copy of a case, which leaves the permanent state. Its modes stay modes. */
    public static void strip(Case settings) {
        settings.eUnset(BridgePackage.Literals.CASE__ENVIRONMENT);
        settings.eUnset(BridgePackage.Literals.CASE__DAMPING_FROM);
        Stream.of(settings.getFailures(), settings.getFloods(), settings.getOffsets(), settings.getDrives())
                .forEach(List::clear);
        settings.setAnalysis(settings.getAnalysis() == Analysis.MODES ? Analysis.MODES : Analysis.EQUILIBRIUM);
    }

    /** The structure of a case, from the model's own. */
    public static Structure structure(Case settings, Inputs inputs, Structure own, Progress progress) {
        var bridge = (Bridge) settings.eContainer();
        Optional<Environment> environment = Optional.ofNullable(settings.getEnvironment());
        boolean onBeams = environment.filter(SteadyLoads::areIn).isPresent();
        if (bridge.getPermanent() == null
                && !onBeams
                && settings.getAnalysis() != Analysis.BUCKLING
                && settings.getAnalysis() != Analysis.TRAFFIC) {
            return own.forCase(settings);
        }
        if (WaterAndMoorings.hasContinuousPontoon(bridge)) {
            throw new ElementException(
                    settings,
                    "a continuous pontoon's water acts on modes alone, so it cannot have a permanent state, loads on beams, traffic or buckling. Use loads at nodes.");
        }
        String moorings =
                settings.getMoorings() == null ? "" : settings.getMoorings().getName();
        Optional<PermanentState> permanent = Optional.ofNullable(bridge.getPermanent())
                .map(given -> inputs.remembered(
                        PermanentState.class,
                        List.of(moorings, settings.isGeometricStiffness()),
                        () -> new PermanentSolver(settings, inputs, own).solve(settings.isGeometricStiffness())));
        if (own.solved().isEmpty()) {
            return own.with(permanent.orElseThrow());
        }
        List<Object> key = List.of(
                moorings,
                settings.isGeometricStiffness(),
                environment.map(Environment::getName),
                environment.map(Environment::getTide),
                own.solved().get().source().correctionsOf(settings),
                wind(settings).map(Wind::getHeading),
                settings.getAnalysis(),
                settings.getFloods().stream()
                        .map(flood -> List.of(flood.getPontoon(), flood.getCompartment()))
                        .toList(),
                settings.getFailures().stream().map(Failure::getMooring).toList());
        return inputs.remembered(Structure.class, key, () -> loaded(settings, inputs, own, permanent, progress));
    }

    private static Structure loaded(
            Case settings, Inputs inputs, Structure own, Optional<PermanentState> permanent, Progress progress) {
        BeamSections beams =
                permanent.map(state -> new BeamSections(state.frame())).orElse(own.asFrame());
        Map<Integer, double[]> loads = new TreeMap<>();
        permanent.ifPresent(
                state -> loads.putAll(SteadyLoads.permanent((Bridge) settings.eContainer(), beams, state.pretensions())
                        .atNodes()));
        Environment environment = settings.getEnvironment();
        if (environment != null) {
            FrameLoad more = SteadyLoads.of(environment, beams);
            SteadyLoads.addNodal(environment.getLoads(), beams, more);
            more.atNodes().forEach((node, load) -> NodalForces.add(loads, new int[] {node}, load));
        }
        HeldFrame.Rest total = new WaterAndMoorings(settings, inputs, own)
                .inTheCase(beams.frame())
                .equilibrium(
                        loads, permanent.map(state -> state.rest().motion()).orElse(Map.of()))
                .orElseThrow(
                        () -> new AnalysisException("There is no stable equilibrium under the case's steady loads. "
                                + (settings.getFloods().isEmpty()
                                        ? "Check that supports, pontoons or moorings hold the structure in every direction in which those act."
                                        : "With these compartments flooded, the structure capsizes or sinks.")));
        Map<Integer, double[]> carried = new TreeMap<>(total.unbalanced());
        permanent.ifPresent(state -> state.rest()
                .unbalanced()
                .forEach((node, force) -> NodalForces.add(carried, new int[] {node}, Matrices.scaled(-1, force))));
        // The case's own deflection is a shape of its own, so that it keeps its digits beside a far larger permanent
        // one.
        List<Map<Integer, double[]>> deflections = Stream.of(
                        permanent.stream().map(state -> state.rest().motion()),
                        Stream.of(total.motion()),
                        wind(settings).stream().map(wind -> total.equations().motion(meanWind(wind, own))))
                .flatMap(shapes -> shapes)
                .toList();
        return own.solved()
                .orElseThrow()
                .source()
                .forCase(settings, permanent, deflections, ArmStiffness.ofLinks(beams.frame(), carried), progress);
    }

    /** The case's wind, if it loads a girder. */
    private static Optional<Wind> wind(Case settings) {
        return Optional.ofNullable(settings.getEnvironment())
                .map(Environment::getWind)
                .filter(wind -> wind.getSpeed() > 0
                        && !((Bridge) settings.eContainer()).getWindSections().isEmpty());
    }

    /** The girder's loads by node in a wind of a fixed speed. Only their pattern matters, so all speeds share one basis. */
    private static Map<Integer, double[]> meanWind(Wind wind, Structure own) {
        var bridge = (Bridge) EcoreUtil.getRootContainer(wind);
        Wind fixed = EcoreUtil.copy(wind);
        fixed.setSpeed(USUAL_WIND);
        Map<Integer, double[]> loads = new TreeMap<>();
        bridge.getWindSections()
                .forEach(section -> new GirderInWind(
                                section,
                                GirderInWind.allNodes(section, own),
                                own,
                                new LocalWind(fixed, bridge.getSite().getAirDensity()))
                        .addMeanTo(loads));
        return loads;
    }
}
