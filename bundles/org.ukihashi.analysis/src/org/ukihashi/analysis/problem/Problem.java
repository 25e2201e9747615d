package org.ukihashi.analysis.problem;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.result.Finding;
import org.ukihashi.engine.effect.Attachment;
import org.ukihashi.engine.effect.Effect;
import org.ukihashi.engine.effect.RecordedLoad;
import org.ukihashi.engine.effect.Trait;
import org.ukihashi.engine.morison.Morison;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.sea.WaveSystem;
import org.ukihashi.engine.solver.EquivalentDamping;
import org.ukihashi.engine.solver.WetSystem;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.engine.structure.StructuralDamping;
import org.ukihashi.engine.wind.Buffeting;
import org.ukihashi.model.Damping;
import org.ukihashi.model.DampingBasis;
import org.ukihashi.model.DampingKind;

/** One case as the engine sees it: the structure, the sea and every effect. It does not change once it is built. */
public final class Problem extends Situation {
    private final Forces forces;
    private final List<Finding> findings;
    private final Optional<double[]> equivalentDamping;

    /**
     * What the contributors have added. The moorings, members, gusts and records are among the effects too.
     *
     * @param records the loads that are given over time, with their names in words. A long wave is one on each hull.
     * @param onBeams the forces that act along a frame's beams, and so are part of those beams' section forces
     * @param files the small files that were read for them
     */
    public record Forces(
            List<Effect> effects,
            List<Effect> moorings,
            List<Morison> members,
            Optional<Buffeting> gusts,
            Optional<WindForces> wind,
            Transit transit,
            Map<RecordedLoad, String> records,
            List<LoadOnBeam> onBeams,
            List<StatedLoad> stated,
            List<Path> files) {}

    public Problem(Situation situation, Forces forces, List<Finding> findings) {
        this(situation, forces, findings, Optional.empty());
    }

    private Problem(Situation situation, Forces forces, List<Finding> findings, Optional<double[]> equivalentDamping) {
        super(situation);
        this.forces = forces;
        this.findings = List.copyOf(findings);
        this.equivalentDamping = equivalentDamping;
    }

    /** The same problem with further findings. */
    public Problem with(List<Finding> more) {
        var all = new Findings();
        all.addAll(findings);
        all.addAll(more);
        return new Problem(this, forces, all.list(), equivalentDamping);
    }

    /** The same problem with shares of critical damping in its lowest modes, in place of the members' own velocity in their drag. */
    public Problem withEquivalentDamping(double[] ratios) {
        return new Problem(this, forces, findings, Optional.of(ratios));
    }

    public Optional<double[]> equivalentDamping() {
        return equivalentDamping;
    }

    public Forces forces() {
        return forces;
    }

    public List<Effect> effects() {
        return forces.effects();
    }

    /** What was found before solving. */
    public List<Finding> findings() {
        return findings;
    }

    /** Whether any effect has the trait. */
    public boolean has(Trait trait) {
        return effects().stream().anyMatch(effect -> effect.traits().contains(trait));
    }

    /** Whether a simulation is a linear system under stationary random loads, so that it has its spectrum's variance. */
    public boolean isLinearAndRandom() {
        return !has(Trait.NONLINEAR)
                && !has(Trait.NOT_GAUSSIAN)
                && sea().systems().stream().allMatch(WaveSystem.Irregular.class::isInstance)
                && (!sea().systems().isEmpty() || has(Trait.RANDOM));
    }

    /** The equations of motion in wet modes. */
    public WetSystem system() {
        return system(effects());
    }

    /** The same with the wind's mean forces, but without its damping and stiffness. */
    public WetSystem inStillAir() {
        return system(Stream.concat(
                        effects().stream().filter(effect -> !effect.traits().contains(Trait.AERODYNAMIC)),
                        forces.wind().stream().flatMap(wind -> wind.meanLoads().stream()))
                .toList());
    }

    private WetSystem system(List<Effect> acting) {
        Set<Effect> watched = watchedEffects();
        WetSystem system = ElementException.within(
                settings(), () -> new WetSystem(structure().basis(), damping(), acting).watching(watched::contains));
        return equivalentDamping
                .map(ratios -> EquivalentDamping.inPlaceOfDrag(system, ratios))
                .orElse(system);
    }

    /** The effects whose varying forces are part of section forces, or are the readings of a dynamic line. */
    public Set<Effect> watchedEffects() {
        Set<Effect> watched = Collections.newSetFromMap(new IdentityHashMap<>());
        forces.onBeams().stream().filter(LoadOnBeam::watched).forEach(load -> watched.add(load.effect()));
        effects().stream()
                .filter(effect -> effect.traits().contains(Trait.INNER_MOTION))
                .forEach(watched::add);
        return watched;
    }

    /** Each node's six degrees of freedom in a system's wet modes, by rising node number. */
    public Map<Integer, Attachment> wetMotions(WetSystem system) {
        Map<Integer, double[][]> shapes = new TreeMap<>(structure().basis().shapes());
        double[][] wet = system.toWet(shapes.values().stream()
                .flatMap(dry -> Arrays.stream(Matrices.transpose(dry, Dof.COUNT)))
                .toArray(double[][]::new));
        Map<Integer, Attachment> motions = new TreeMap<>();
        for (int node : shapes.keySet()) {
            int first = Dof.COUNT * motions.size();
            motions.put(node, new Attachment(Arrays.copyOfRange(wet, first, first + Dof.COUNT)));
        }
        return motions;
    }

    private StructuralDamping damping() {
        Damping damping = bridge().getDamping();
        if (damping == null) {
            return StructuralDamping.NONE;
        }
        double[] lowest = damping.getRatios() == null
                ? new double[0]
                : damping.getRatios().toArray();
        StructuralDamping law = damping.getKind() == DampingKind.MODAL
                ? StructuralDamping.modal(damping.getRatio(), lowest)
                : StructuralDamping.rayleigh(damping.getAlpha(), damping.getBeta());
        return damping.getBasis() == DampingBasis.DRY ? law.onDryModes() : law;
    }

    /** Every file that the case depends on. */
    public List<Path> sources() {
        return Stream.of(
                        structure().sources().stream(),
                        groups().stream().flatMap(group -> group.hull().imported().sources().stream()),
                        forces.files().stream())
                .flatMap(paths -> paths)
                .distinct()
                .toList();
    }
}
