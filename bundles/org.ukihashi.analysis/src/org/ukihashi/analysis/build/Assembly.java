package org.ukihashi.analysis.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.analysis.finding.Findings;
import org.ukihashi.analysis.problem.LoadOnBeam;
import org.ukihashi.analysis.problem.Problem;
import org.ukihashi.analysis.problem.Situation;
import org.ukihashi.analysis.problem.StatedLoad;
import org.ukihashi.analysis.problem.Transit;
import org.ukihashi.analysis.problem.WindForces;
import org.ukihashi.engine.effect.Effect;
import org.ukihashi.engine.effect.RecordedLoad;
import org.ukihashi.engine.morison.Morison;
import org.ukihashi.engine.transit.MovingAxles;
import org.ukihashi.engine.transit.ShipImpact;
import org.ukihashi.engine.wind.Buffeting;

/** A problem while it is being built. Each contributor reads the case from it, and adds its effects and findings to it. */
final class Assembly extends Situation {
    private final List<Effect> effects = new ArrayList<>();
    private final List<Effect> moorings = new ArrayList<>();
    private final List<Morison> members = new ArrayList<>();
    private final Map<RecordedLoad, String> records = new LinkedHashMap<>();
    private final List<LoadOnBeam> onBeams = new ArrayList<>();
    private final List<StatedLoad> stated = new ArrayList<>();
    private final List<Path> files = new ArrayList<>();
    private final List<MovingAxles> lanes = new ArrayList<>();
    private final Findings findings;
    private Optional<ShipImpact> ship = Optional.empty();
    private Optional<Buffeting> gusts = Optional.empty();

    private Optional<WindForces> wind = Optional.empty();
    private final Optional<WindForces> earlierWind;

    Assembly(Situation situation, Findings findings, Optional<WindForces> earlierWind) {
        super(situation);
        this.earlierWind = earlierWind;
        this.findings = findings;
    }

    void add(Effect effect) {
        effects.add(effect);
    }

    void addMooring(Effect mooring) {
        add(mooring);
        moorings.add(mooring);
    }

    void addMember(Morison member) {
        add(member);
        members.add(member);
    }

    void addShip(ShipImpact impact) {
        add(impact);
        ship = Optional.of(impact);
    }

    void addLane(MovingAxles lane) {
        add(lane);
        lanes.add(lane);
    }

    void addGusts(Buffeting buffeting) {
        add(buffeting);
        gusts = Optional.of(buffeting);
    }

    /** Adds a load that is given over time. The steps are chosen to follow it, and the run says how much of it was seen. */
    void addRecord(RecordedLoad load, String name) {
        add(load);
        records.put(load, name);
    }

    /** Makes an effect's force part of the section forces of the beam that it acts on. */
    void place(LoadOnBeam load) {
        onBeams.add(load);
    }

    /** Lists a steady load in the report. */
    void state(StatedLoad load) {
        stated.add(load);
    }

    /** The members that have been added so far. */
    List<Morison> members() {
        return List.copyOf(members);
    }

    /** The effects that have been added so far. */
    List<Effect> effects() {
        return List.copyOf(effects);
    }

    void setWind(WindForces forces) {
        wind = Optional.of(forces);
    }

    /** The wind's forces, if the case has been built before. Other coordinates may have no mass to find the twist and the modes from. */
    Optional<WindForces> earlierWind() {
        return earlierWind;
    }

    Findings findings() {
        return findings;
    }

    /** Reads a small file that an element of the case names, and records it as an input. */
    <T> T read(EObject element, String name, Function<Path, T> reader) {
        return inputs().read(element, name, reader, files::add);
    }

    Problem finish() {
        return new Problem(
                this,
                new Problem.Forces(
                        List.copyOf(effects),
                        List.copyOf(moorings),
                        members(),
                        gusts,
                        wind,
                        new Transit(ship, List.copyOf(lanes)),
                        Collections.unmodifiableMap(records),
                        List.copyOf(onBeams),
                        List.copyOf(stated),
                        List.copyOf(files)),
                findings.list());
    }
}
