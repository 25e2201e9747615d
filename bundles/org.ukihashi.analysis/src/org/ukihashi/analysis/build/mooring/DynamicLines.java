package org.ukihashi.analysis.build.mooring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.problem.Situation;
import org.ukihashi.concept.chain.ChainProperties;
import org.ukihashi.concept.chain.Steel;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.effect.Effect;
import org.ukihashi.engine.line.DynamicLine;
import org.ukihashi.engine.line.FairleadDrive;
import org.ukihashi.engine.line.HungLine;
import org.ukihashi.engine.line.LineDynamics;
import org.ukihashi.engine.line.LineMesh;
import org.ukihashi.engine.line.LineReadings;
import org.ukihashi.engine.line.LineWater;
import org.ukihashi.engine.mooring.LineLaw;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.engine.sea.WaveSystem;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.Case;
import org.ukihashi.model.Chain;
import org.ukihashi.model.ChainType;
import org.ukihashi.model.Mooring;
import org.ukihashi.model.MooringSet;
import org.ukihashi.model.Segment;
import org.ukihashi.model.internal.Chains;

/** Gives the model's chains their mass, their drag and their water. */
public final class DynamicLines {

    /** A buoy is taken to be foam of this density, kg/m³. */
    private static final double FOAM = 300;

    /** The drag coefficient of a sphere. */
    private static final double SPHERE = 0.5;

    private DynamicLines() {}

    /** The case's dynamic lines, without those that are gone from its start. */
    public static List<Chain> of(Situation situation) {
        return chains(situation).filter(Chains::isDynamic).toList();
    }

    /** Its chains of both kinds. */
    public static Stream<Chain> chains(Situation situation) {
        List<Mooring> acting = situation.moorings();
        return Stream.ofNullable(situation.settings().getMoorings())
                .flatMap(set -> set.getChains().stream())
                .filter(acting::contains);
    }

    static Effect effect(Chain chain, Situation situation) {
        List<FairleadDrive> drives = situation.settings().getDrives().stream()
                .filter(drive -> chain.getName().equals(drive.getMooring()))
                .map(drive -> new FairleadDrive(
                        2 * Math.PI / drive.getPeriod(),
                        drive.getAmplitude().toArray(),
                        Matrices.scaled(Math.PI / 180, drive.getPhase().toArray())))
                .toList();
        DynamicLine.Use use = situation.is(Analysis.TIME)
                ? DynamicLine.Use.IN_TIME
                : situation.is(Analysis.RAO, Analysis.SPECTRAL)
                        ? DynamicLine.Use.IN_FREQUENCY
                        : DynamicLine.Use.AT_REST;
        return new DynamicLine(situation.structure().node(chain, chain.getNode()), hung(chain, situation), drives, use);
    }

    /** A chain in the water of a case, or an {@link ElementException}. */
    public static HungLine hung(Chain chain, Situation situation) {
        Water water = situation.sea().water();
        List<LineDynamics.Segment> segments = new ArrayList<>();
        List<ChainType> types = new ChainRestraint(chain).types();
        for (int i = 0; i < types.size(); i++) {
            segments.add(
                    segment(types.get(i), chain.getSegments().stream().skip(i).findFirst(), water));
        }
        LineLaw.Placement placement = new ChainRestraint(chain).placement(situation.structure(), situation.tide());
        Case settings = situation.settings();
        var mesh = new LineMesh(
                placement,
                new LineDynamics(
                        segments, water.gravity(), settings.getLineRefinement(), settings.getLineStepRefinement()));
        double[] fairlead = Matrices.plus(chain.getAnchor().toArray(), -1, placement.chord());
        fairlead[2] -= situation.tide();
        double[] current = situation
                .current()
                .map(flow -> Situation.flow(flow, fairlead[0], 0))
                .orElse(new double[3]);
        List<WaveSystem> systems = ((MooringSet) chain.eContainer()).isWavesOnLines()
                ? situation.sea().systems()
                : List.of();
        double wavenumber = systems.stream()
                .mapToDouble(system -> water.wavenumber(2 * Math.PI / system.period()))
                .max()
                .orElse(0);
        boolean regular = situation.sea().systems().size() == 1
                && situation.sea().systems().get(0) instanceof WaveSystem.Regular;
        return new HungLine(
                placement,
                mesh,
                new LineWater(water, current, fairlead, situation.along().origin(), wavenumber, regular),
                water.gravity(),
                Moorings.channel(chain));
    }

    /** The mass of a metre in air, kg/m. */
    public static double mass(ChainType type, Water water) {
        double weight = ChainProperties.of(type).weight();
        if (type.isSetMass() ? type.getMass() * water.gravity() <= weight : weight < 0) {
            throw new ElementException(
                    type,
                    type.isSetMass()
                            ? "its mass of " + Text.number(type.getMass())
                                    + " kg/m weighs no more in air than its weight in water of " + Text.number(weight)
                                    + " N/m. Check their units."
                            : "a dynamic line that floats needs its mass in air. Give 'mass'.");
        }
        return type.isSetMass() ? type.getMass() : weight / water.gravity() / (1 - water.density() / Steel.DENSITY);
    }

    /** The diameter to which the drag refers, m. */
    public static double diameter(ChainType type, Water water) {
        return type.isSetDragDiameter()
                ? type.getDragDiameter()
                : Math.sqrt(4 * displaced(type, water) / (Math.PI * water.density()));
    }

    private static double displaced(ChainType type, Water water) {
        return mass(type, water) - ChainProperties.of(type).weight() / water.gravity();
    }

    /** The mass and the drag of a stretch of line, with those of the clump or buoy at which the next one starts. */
    public static LineDynamics.Segment segment(ChainType type, Optional<Segment> next, Water water) {
        double displaced = displaced(type, water);
        double pressure = water.density() * diameter(type, water) / 2;
        double clump = next.map(Segment::getClump).orElse(0.0);
        double density = clump > 0 ? Steel.DENSITY : FOAM;
        double volume = Math.abs(clump / water.gravity() / (density - water.density()));
        double mass = next.filter(Segment::isSetClumpMass)
                .map(Segment::getClumpMass)
                .orElse(volume * (density + water.density() / 2));
        double area = next.filter(Segment::isSetClumpDragArea)
                .map(Segment::getClumpDragArea)
                .orElse(SPHERE * Math.PI * Math.pow(0.75 * volume / Math.PI, 2 / 3.0));
        return new LineDynamics.Segment(
                mass(type, water),
                displaced,
                new double[] {type.getAddedMass() * displaced, type.getAxialAddedMass() * displaced},
                new double[] {pressure * type.getDrag(), Math.PI * pressure * type.getAxialDrag()},
                type.isSetInternalDamping() ? OptionalDouble.of(type.getInternalDamping()) : OptionalDouble.empty(),
                mass,
                water.density() * area / 2);
    }

    /** The tension at the top of one segment of a dynamic line, with that segment's breaking load in N if it is known. */
    public record SegmentTop(int number, String channel, OptionalDouble capacity) {}

    /** Those of a line from the fairlead down, numbered from 1. */
    public static List<SegmentTop> tops(Chain chain) {
        List<ChainType> types = new ChainRestraint(chain).types();
        return IntStream.range(0, types.size())
                .mapToObj(s -> new SegmentTop(
                        s + 1,
                        s == 0 ? Moorings.channel(chain) : LineReadings.segment(chain.getName(), s + 1),
                        chain.isSetCapacity()
                                ? OptionalDouble.of(chain.getCapacity())
                                : ChainProperties.of(types.get(s)).capacity()))
                .toList();
    }
}
