package org.ukihashi.analysis.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.input.Structure;
import org.ukihashi.engine.frame.Frame;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.numerics.VectorCurve;
import org.ukihashi.engine.response.Channel;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.engine.structure.RigidMotion;
import org.ukihashi.engine.structure.SectionForces;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgeFactory;
import org.ukihashi.model.Motion;
import org.ukihashi.model.MotionAxes;
import org.ukihashi.model.MotionChannel;
import org.ukihashi.model.Named;
import org.ukihashi.model.Output;
import org.ukihashi.model.Pontoon;
import org.ukihashi.model.Stay;
import org.ukihashi.model.StressChannel;

/** The channels that follow the structure: node motions, section forces and those that the model names. */
public final class Channels {
    /** The motions that differ between global axes and the girder's. */
    private static final List<Motion> IN_PLAN =
            List.of(Motion.UX, Motion.UY, Motion.RX, Motion.RY, Motion.AX, Motion.AY);

    private final Structure structure;
    private final Bridge bridge;
    private final Output output;
    private boolean shaken;

    public Channels(Bridge bridge, Structure structure) {
        this.bridge = bridge;
        this.structure = structure;
        output = bridge.getOutput() == null ? BridgeFactory.eINSTANCE.createOutput() : bridge.getOutput();
    }

    /** Makes accelerations absolute by adding the ground's, which a simulation with ground motion records. */
    public void addGroundAcceleration() {
        shaken = true;
    }

    /** Whether the ground's acceleration is added. */
    boolean isShaken() {
        return shaken;
    }

    /** The name of a node's channel. */
    public static String name(int node, Motion motion) {
        return "node." + node + "." + motion.getLiteral();
    }

    /** The name of the channel of a girder's node in the girder's own axes. */
    public static String nameInGirderAxes(int node, Motion motion) {
        return name(node, motion) + "_girder";
    }

    /** The motions that the girder's nodes also have in its own axes; none unless the model asks for them. */
    public List<Motion> inGirderAxes() {
        return output.isGirderAxes() ? IN_PLAN : List.of();
    }

    /** The name of the channel of a section force, by its index in {@link SectionForces#COMPONENTS}. */
    public static String name(SectionForces forces, int component) {
        return name(forces.element(), forces.station(), SectionForces.COMPONENTS.get(component));
    }

    /** The name of the channel of one of {@link SectionForces#COMPONENTS}, at a station from 0 to 1 along an element. */
    public static String name(int element, double station, String component) {
        return "element." + element + "." + place(station) + "." + component;
    }

    /** The name of the channel of a stay's tension, which is that at its first end. */
    public static String name(Stay stay) {
        return name(stay.getId(), 0, "N");
    }

    /** The name of a station, which runs from 0 to 1 along an element. */
    public static String place(double station) {
        return station == 0 ? "a" : station == 1 ? "b" : station == 0.5 ? "mid" : "at" + Math.round(1000 * station);
    }

    public List<StressChannel> stresses() {
        return output.getStresses();
    }

    /** The names of the channels that the model names. */
    public List<String> named() {
        return output.eContents().stream()
                .map(channel -> ((Named) channel).getName())
                .toList();
    }

    /** The girder's nodes in order; may be empty. */
    public List<Integer> girder() {
        return output.getGirder() == null ? List.of() : output.getGirder().values();
    }

    /** The nodes whose histories are written and plotted. */
    public List<Integer> featuredNodes() {
        if (output.getSeriesNodes() != null) {
            return output.getSeriesNodes().values();
        }
        Stream<Integer> middle = girder().stream().skip(girder().size() / 2).limit(1);
        Stream<Integer> pontoon = bridge.getPontoons().stream().limit(1).map(Pontoon::getNode);
        List<Integer> nodes = Stream.concat(middle, pontoon).distinct().toList();
        return nodes.isEmpty()
                ? structure.basis().shapes().keySet().stream().sorted().limit(1).toList()
                : nodes;
    }

    /** The named channels, then the featured nodes' motions. */
    public List<String> featured() {

        Stream<String> motions =
                featuredNodes().stream().flatMap(node -> Motion.VALUES.stream().map(motion -> name(node, motion)));
        return Stream.concat(named().stream(), motions).distinct().toList();
    }

    /**
     * Every channel, or an {@link ElementException}.
     *
     * @param toModes turns rows of weights on the imported modes into weights on the solver's
     */
    public List<Channel> all(UnaryOperator<double[][]> toModes) {
        List<Channel> imported = inImportedModes();
        // A motion and its acceleration share their weights, and keep doing so.
        double[][] distinct =
                imported.stream().map(Channels::weights).distinct().toArray(double[][]::new);
        double[][] turned = toModes.apply(distinct);
        Map<double[], double[]> inModes = new IdentityHashMap<>();
        for (int i = 0; i < distinct.length; i++) {
            inModes.put(distinct[i], turned[i]);
        }
        return imported.stream()
                .map(channel -> new Channel(
                        channel.name(),
                        channel.unit(),
                        channel.offset(),
                        inModes.getOrDefault(channel.displacement(), channel.displacement()),
                        channel.velocity(),
                        inModes.getOrDefault(channel.acceleration(), channel.acceleration()),
                        channel.ground(),
                        channel.direct()))
                .toList();
    }

    private static double[] weights(Channel channel) {
        return channel.displacement().length > 0 ? channel.displacement() : channel.acceleration();
    }

    private List<Channel> inImportedModes() {
        Set<Integer> nodes = new TreeSet<>(Structure.namedNodes(output));
        if (output.getNodes() == null) {
            nodes.addAll(structure.basis().shapes().keySet());
        }
        nodes.addAll(featuredNodes());
        List<Channel> channels = new ArrayList<>();
        for (int node : nodes) {
            double[][] rows = structure.node(output, node).rows();
            Motion.VALUES.forEach(
                    motion -> channels.add(motion(name(node, motion), motion, rows[dof(motion)], true, 0)));
        }
        boolean turned = output.isGirderAxes()
                || output.getChannels().stream().anyMatch(named -> named.getAxes() == MotionAxes.GIRDER);
        Optional<GirderAxes> axes = turned ? Optional.of(new GirderAxes(output, structure)) : Optional.empty();
        for (int node : output.isGirderAxes() ? new LinkedHashSet<>(girder()) : Set.<Integer>of()) {
            double angle = axes.orElseThrow().at(output, node);
            double[][] rows = structure.node(output, node).turned(angle).rows();
            IN_PLAN.forEach(motion ->
                    channels.add(motion(nameInGirderAxes(node, motion), motion, rows[dof(motion)], true, angle)));
        }
        for (SectionForces forces : structure.basis().sectionForces()) {
            double[][] rows = Matrices.transpose(forces.values(), Dof.COUNT);
            for (int c = 0; c < Dof.COUNT; c++) {
                channels.add(Channel.ofDisplacement(name(forces, c), c < 3 ? "N" : "N m", rows[c]));
            }
        }
        for (MotionChannel named : output.getChannels()) {
            double angle =
                    named.getAxes() == MotionAxes.GIRDER ? axes.orElseThrow().at(named, named.getNode()) : 0;
            channels.add(
                    motion(named.getName(), named.getMotion(), weights(named, angle), !named.isSetRelativeTo(), angle));
        }
        for (StressChannel named : output.getStresses()) {
            VectorCurve stress = stress(named);
            channels.add(Channel.ofDisplacement(named.getName(), "Pa", stress.at(named.getStation())));
            stations(named).stream()
                    .filter(forces -> named.isAlong())
                    .forEach(forces -> channels.add(Channel.ofDisplacement(
                            named.getName() + "." + place(forces.station()), "Pa", stress.at(forces.station()))));
        }
        return channels;
    }

    private static int dof(Motion motion) {
        return motion.getValue() % Dof.COUNT;
    }

    /** A motion in axes that are turned by an angle in rad about Z. */
    private Channel motion(String name, Motion motion, double[] weights, boolean absolute, double angle) {
        double[] none = {};
        double[] ground =
                shaken && absolute ? RigidMotion.toGlobal(Matrices.identity(3)[dof(motion) % 3], angle) : none;
        return motion.getValue() >= Dof.COUNT
                ? new Channel(name, "m/s2", 0, none, none, weights, ground, -1)
                : Channel.ofDisplacement(name, Dof.values()[dof(motion)].isRotation() ? "rad" : "m", weights);
    }

    private double[] weights(MotionChannel channel, double angle) {
        int dof = dof(channel.getMotion());
        double[] absolute = structure
                .node(channel, channel.getNode())
                .turned(angle)
                .shifted(channel.getOffset().toArray())
                .rows()[dof];
        return channel.isSetRelativeTo()
                ? Matrices.plus(
                        absolute,
                        -1,
                        structure
                                .node(channel, channel.getRelativeTo())
                                .turned(angle)
                                .rows()[dof])
                : absolute;
    }

    /**
     * A channel that is a sum of the forces at a section.
     *
     * @param station along the element, from 0 to 1
     * @param perForce the weights on {@link SectionForces#COMPONENTS}
     */
    public record AtSection(int element, double station, double[] perForce) {}

    /** The stress channels, by name. */
    public Map<String, AtSection> stressSections() {
        Map<String, AtSection> sections = new LinkedHashMap<>();
        for (StressChannel stress : output.getStresses()) {
            double[] perForce = stressPerForce(stress, stress.getElement(), stress.getY(), stress.getZ());
            sections.put(stress.getName(), new AtSection(stress.getElement(), stress.getStation(), perForce));
            stations(stress).stream()
                    .filter(forces -> stress.isAlong())
                    .forEach(forces -> sections.put(
                            stress.getName() + "." + place(forces.station()),
                            new AtSection(stress.getElement(), forces.station(), perForce)));
        }
        return sections;
    }

    /** The channels of section forces and of stresses, by name. */
    public Map<String, AtSection> sections() {
        Map<String, AtSection> sections = stressSections();
        double[][] units = Matrices.identity(Dof.COUNT);
        for (SectionForces forces : structure.basis().sectionForces()) {
            for (int c = 0; c < Dof.COUNT; c++) {
                sections.put(name(forces, c), new AtSection(forces.element(), forces.station(), units[c]));
            }
        }
        return sections;
    }

    /** The section forces of an element, in order along it. */
    public List<SectionForces> stations(int element) {
        return structure.basis().sectionForces().stream()
                .filter(forces -> forces.element() == element)
                .sorted(Comparator.comparingDouble(SectionForces::station))
                .toList();
    }

    /** The section forces of a stress channel's element, in order along it. */
    public List<SectionForces> stations(StressChannel channel) {
        List<SectionForces> stations = stations(channel.getElement());
        if (stations.isEmpty()) {
            throw new ElementException(
                    channel,
                    "the modes hold no beam forces for element " + channel.getElement()
                            + ". Request them in the FE run (FORCE = ALL in NASTRAN), or name their file in <modes forces=…>.");
        }
        return stations;
    }

    /**
     * The stress per unit of each section force at a point of a beam's section, with y and z in m from its centroid.
     *
     * @param source an element with the attributes area, iy and iz, which stand for a frame's own where they are set
     */
    public double[] stressPerForce(EObject source, int element, double y, double z) {
        Optional<Frame.Section> section = structure.sections().stream()
                .flatMap(beams -> beams.frame().beams().stream())
                .filter(beam -> beam.id() == element)
                .map(Frame.Beam::section)
                .findFirst();
        BiFunction<String, ToDoubleFunction<Frame.Section>, Double> property = (name, ofFrame) -> {
            EStructuralFeature feature = source.eClass().getEStructuralFeature(name);
            return source.eIsSet(feature)
                    ? (Double) source.eGet(feature)
                    : ofFrame.applyAsDouble(section.orElseThrow(() -> new ElementException(
                            source, "imported modes do not tell the section. Give its area, iy and iz.")));
        };
        return new double[] {
            1 / property.apply("area", Frame.Section::area),
            0,
            0,
            0,
            z / property.apply("iy", Frame.Section::iy),
            -y / property.apply("iz", Frame.Section::iz)
        };
    }

    /** The stress per modal coordinate, over the station. */
    private VectorCurve stress(StressChannel channel) {
        List<SectionForces> stations = stations(channel);
        double[] perForce = stressPerForce(channel, channel.getElement(), channel.getY(), channel.getZ());
        return new VectorCurve(
                stations.stream().mapToDouble(SectionForces::station).toArray(),
                stations.stream()
                        .map(forces -> Matrices.times(forces.values(), perForce))
                        .toArray(double[][]::new),
                false);
    }
}
