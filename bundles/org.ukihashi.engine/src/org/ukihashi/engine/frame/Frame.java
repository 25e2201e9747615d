package org.ukihashi.engine.frame;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.engine.structure.Geometry;

/**
 * A frame in SI units and global axes. No array may be changed.
 *
 * @param nodes x, y, z by node number
 * @param masses by node, 6 × 6 about it
 * @param supports by node, the degrees of freedom that are held
 * @param lumped whether a beam's mass sits at its ends, as is NASTRAN's default, or follows its shape functions
 */
public record Frame(
        Map<Integer, double[]> nodes,
        List<Beam> beams,
        Map<Integer, double[][]> masses,
        List<Spring> springs,
        List<Link> links,
        Map<Integer, Set<Dof>> supports,
        boolean lumped) {

    /**
     * A beam's cross-section and material.
     *
     * @param area m²
     * @param iy second moment about the element's y axis, m⁴
     * @param iz second moment about its z axis, m⁴
     * @param torsion torsion constant, m⁴
     * @param shearY shear area along y, m²; 0 for no shear deformation
     * @param shearZ shear area along z, m²; 0 for no shear deformation
     * @param elasticModulus Pa
     * @param shearModulus Pa
     * @param mass kg/m
     * @param polarMass mass moment of inertia about the axis, kg m²/m
     */
    public record Section(
            double area,
            double iy,
            double iz,
            double torsion,
            double shearY,
            double shearZ,
            double elasticModulus,
            double shearModulus,
            double mass,
            double polarMass) {}

    /**
     * A straight beam. Its x runs from the first node to the second.
     *
     * @param id the member that it is, or is part of
     * @param stations where its two ends lie along that member, from 0 to 1
     * @param towardsY a vector in its x-y plane
     * @param released the end forces that are zero: 0 to 5 at the first node and 6 to 11 at the second, in its axes
     * @param axialForce static tension, N, which gives geometric stiffness
     */
    public record Beam(
            int id,
            double[] stations,
            int first,
            int second,
            Section section,
            double[] towardsY,
            Set<Integer> released,
            double axialForce) {

        /** The same beam with more tension. */
        public Beam tensioned(double more) {
            return new Beam(id, stations, first, second, section, towardsY, released, axialForce + more);
        }
    }

    /**
     * A stiffness matrix on one node or several, six rows for each.
     */
    public record Spring(int[] nodes, double[][] stiffness) {}

    /** The given degrees of freedom of one node follow another node as a rigid body. */
    public record Link(int leader, int follower, Set<Dof> dofs) {}

    /** The nodes and beams, for drawing. */
    public Geometry geometry() {
        Stream<Geometry.Element> rigid =
                links.stream().map(link -> new Geometry.Element(0, new int[] {link.leader(), link.follower()}));
        return new Geometry(
                nodes,
                Stream.concat(
                                beams.stream()
                                        .map(beam -> new Geometry.Element(
                                                beam.id(), new int[] {beam.first(), beam.second()})),
                                rigid)
                        .toList());
    }

    /** The same frame with other beams and springs. */
    public Frame with(List<Beam> otherBeams, List<Spring> otherSprings) {
        return new Frame(nodes, otherBeams, masses, otherSprings, links, supports, lumped);
    }
}
