package org.ukihashi.engine.frame;

import java.util.stream.Stream;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.element.BeamElement;
import org.ukihashi.engine.element.FrameElement;
import org.ukihashi.engine.element.MassElement;
import org.ukihashi.engine.element.RigidLink;
import org.ukihashi.engine.element.SpringElement;
import org.ukihashi.engine.element.Taper;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.structure.RigidMotion;

/** Makes the element for each part of a frame. This is the one place that lists the kinds of element. */
final class FrameElements {
    private FrameElements() {}

    /** The beams come first, so that a beam has the same index here as in the frame. Each is made when it is asked for. */
    static Stream<FrameElement> of(Frame frame) {
        return Stream.<Stream<? extends FrameElement>>of(
                        frame.beams().stream().map(beam -> beam(frame, beam)),
                        frame.springs().stream().map(spring -> new SpringElement(spring.nodes(), spring.stiffness())),
                        frame.links().stream()
                                .map(link -> new RigidLink(
                                        link.leader(),
                                        link.follower(),
                                        link.dofs(),
                                        offset(frame, link.leader(), link.follower()))),
                        frame.couplings().masses().stream().map(mass -> new MassElement(mass.nodes(), mass.matrix())))
                .flatMap(kind -> kind);
    }

    static BeamElement beam(Frame frame, Frame.Beam beam) {
        double[] span = offset(frame, beam.first(), beam.second());
        double[][] axes = RigidMotion.axes(span, beam.towardsY())
                .orElseThrow(() -> new InputException("beam " + beam.id()
                        + (Matrices.norm(span) == 0
                                ? " has no length."
                                : " lies along the vector that should give its y axis.")));
        return new BeamElement(
                new BeamElement.Line(beam.first(), beam.second(), span, axes),
                rigidity(beam.section()),
                inertia(frame, beam, beam.section()),
                beam.released(),
                beam.axialForce(),
                beam.taper().stream()
                        .map(station -> new Taper.Station(
                                station.at(), rigidity(station.section()), inertia(frame, beam, station.section())))
                        .toList());
    }

    private static BeamElement.Rigidity rigidity(Frame.Section section) {
        double e = section.elasticModulus();
        double g = section.shearModulus();
        return new BeamElement.Rigidity(
                e * section.area(),
                g * section.torsion(),
                new double[] {e * section.iz(), e * section.iy()},
                new double[] {g * section.shearY(), g * section.shearZ()});
    }

    private static BeamElement.Inertia inertia(Frame frame, Frame.Beam beam, Frame.Section section) {
        return new BeamElement.Inertia(
                section.mass(),
                section.polarMass(),
                frame.lumped(),
                beam.formulation() != Frame.Formulation.BEAM,
                beam.formulation() == Frame.Formulation.ROD);
    }

    /** The vector from one node to another, m. */
    static double[] offset(Frame frame, int from, int to) {
        return Matrices.plus(frame.nodes().get(to), -1, frame.nodes().get(from));
    }
}
