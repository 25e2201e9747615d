package org.ukihashi.analysis.problem;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.input.Inputs;
import org.ukihashi.analysis.input.Structure;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.effect.Effect;
import org.ukihashi.engine.effect.LawEffect;
import org.ukihashi.engine.effect.SteadyLoad;
import org.ukihashi.engine.hydro.NewmanDrift;
import org.ukihashi.engine.hydro.WaveGauge;
import org.ukihashi.engine.sea.Sea;
import org.ukihashi.engine.solver.WetSystem;
import org.ukihashi.engine.structure.StructuralDamping;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Case;
import org.ukihashi.model.Current;
import org.ukihashi.model.Damping;
import org.ukihashi.model.DampingKind;
import org.ukihashi.model.Environment;
import org.ukihashi.model.Mooring;
import org.ukihashi.model.NodalLoad;
import org.ukihashi.model.Waves;

/** One case as the engine sees it: the structure, the sea and every effect. */
public final class Problem {
    private final Case settings;
    private final Inputs inputs;
    private final Structure structure;
    private final List<HullGroup> groups;
    private final Sea sea;
    private final List<Effect> effects = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** Builds the case of a valid model, or throws an {@link ElementException}. */
    public Problem(Case settings, Inputs inputs, Progress progress) {
        this.settings = settings;
        this.inputs = inputs;
        structure = inputs.structure(progress);
        warnings.addAll(structure.warnings());
        groups = HullGroup.of(bridge(), structure, inputs, warnings::add);
        groups.forEach(group -> warnings.addAll(group.hull().warnings()));
        sea = Seas.of(waves(), inputs.water(), groups, settings, warnings::add);
        effects.addAll(new PontoonEffects(this).build());
        moorings().forEach(mooring -> effects.add(Moorings.effect(mooring, structure, bridge())));
        for (NodalLoad load : environment().map(e -> List.copyOf(e.getLoads())).orElse(List.of())) {
            double[] force = DoubleStream.concat(
                            Arrays.stream(load.getForce().toArray()),
                            Arrays.stream(load.getMoment().toArray()))
                    .toArray();
            effects.add(new SteadyLoad(structure.node(load, load.getNode()), force));
        }
        if (settings.getAnalysis() == Analysis.TIME && !sea.systems().isEmpty()) {
            effects.add(new WaveGauge());
        }
    }

    public Case settings() {
        return settings;
    }

    public Bridge bridge() {
        return (Bridge) settings.eContainer();
    }

    public Optional<Environment> environment() {
        return Optional.ofNullable(settings.getEnvironment());
    }

    /** The case's wave systems, in the order of the sea's. */
    public List<Waves> waves() {
        return environment().map(e -> List.copyOf(e.getWaves())).orElse(List.of());
    }

    public Optional<Current> current() {
        return environment().map(Environment::getCurrent);
    }

    /** The case's moorings. */
    public List<Mooring> moorings() {
        return settings.getMoorings() == null ? List.of() : Moorings.of(settings.getMoorings());
    }

    public Inputs inputs() {
        return inputs;
    }

    public Structure structure() {
        return structure;
    }

    public List<HullGroup> groups() {
        return groups;
    }

    public Sea sea() {
        return sea;
    }

    /** The equations of motion in wet modes. */
    public WetSystem system() {
        return ElementException.within(settings, () -> new WetSystem(structure.basis(), damping(), effects));
    }

    /** Whether every force is linear in the motion and in the waves. */
    public boolean isLinear() {
        return effects.stream().noneMatch(effect -> effect instanceof LawEffect || effect instanceof NewmanDrift);
    }

    private StructuralDamping damping() {
        Damping damping = bridge().getDamping();
        if (damping == null) {
            return StructuralDamping.NONE;
        }
        double[] lowest = damping.getRatios() == null
                ? new double[0]
                : damping.getRatios().toArray();
        return damping.getKind() == DampingKind.MODAL
                ? StructuralDamping.modal(damping.getRatio(), lowest)
                : StructuralDamping.rayleigh(damping.getAlpha(), damping.getBeta());
    }

    /** Notes what the engineer must know before trusting the result. */
    public void warn(String warning) {
        warnings.add(warning);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Every file that the case depends on. */
    public List<Path> sources() {
        return Stream.concat(
                        structure.sources().stream(),
                        groups.stream().flatMap(group -> group.hull().imported().sources().stream()))
                .distinct()
                .toList();
    }
}
