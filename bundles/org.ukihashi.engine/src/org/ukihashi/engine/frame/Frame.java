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
 * @param couplings constraints and masses that join several nodes
 */
public record Frame(
        Map<Integer, double[]> nodes,
        List<Beam> beams,
        Map<Integer, double[][]> masses,
        List<Spring> springs,
        List<Link> links,
        Map<Integer, Set<Dof>> supports,
        boolean lumped,
        Couplings couplings) {

    /** A frame without couplings. */
    public Frame(
            Map<Integer, double[]> nodes,
            List<Beam> beams,
            Map<Integer, double[][]> masses,
            List<Spring> springs,
            List<Link> links,
            Map<Integer, Set<Dof>> supports,
            boolean lumped) {
        this(nodes, beams, masses, springs, links, supports, lumped, Couplings.NONE);
    }

    /** Whose rules an element follows for the mass that is not lumped. */
    public enum Formulation {
        /** All of the mass follows the shape functions. */
        BEAM,
        /** As NASTRAN's CBAR and CBEAM: the axial mass is the mean of the lumped and the consistent one. */
        NASTRAN_BEAM,
        /** As NASTRAN's CROD, which stays straight: the axial mass is that mean, and the transverse mass is always lumped. */
        ROD
    }

    /**
     * The section at a place on a tapered beam.
     *
     * @param at from 0 at the beam's first node to 1 at its second
     */
    public record Station(double at, Section section) {}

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
     * @param taper the sections from end to end, between which all properties vary linearly; empty for a uniform beam. The
     * section of a tapered beam is their mean over its length.
     */
    public record Beam(
            int id,
            double[] stations,
            int first,
            int second,
            Section section,
            double[] towardsY,
            Set<Integer> released,
            double axialForce,
            Formulation formulation,
            List<Station> taper) {

        /** A uniform beam. */
        public Beam(
                int id,
                double[] stations,
                int first,
                int second,
                Section section,
                double[] towardsY,
                Set<Integer> released,
                double axialForce) {
            this(id, stations, first, second, section, towardsY, released, axialForce, Formulation.BEAM, List.of());
        }

        /** The same beam with more tension. */
        public Beam tensioned(double more) {
            return new Beam(
                    id, stations, first, second, section, towardsY, released, axialForce + more, formulation, taper);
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
        return new Frame(nodes, otherBeams, masses, otherSprings, links, supports, lumped, couplings);
    }
}
