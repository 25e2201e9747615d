package org.ukihashi.engine.stress;

import org.ukihashi.engine.numerics.Matrices;

/**
 * A point of a beam's section, as the stress that a unit of each section force gives there. The forces are N, Qy, Qz, Mx, My and Mz, in N and
 * N m, and the stresses are in Pa. The arrays must not be changed.
 *
 * @param normal the normal stress σ, tension positive
 * @param shear the shear stress τ along the wall, positive in the sense of a positive torque
 */
public record StressPoint(String name, double[] normal, double[] shear) {
    /** Von Mises stress is the length of the vector (σ, √3 τ). Its components are taken in the directions φ = π k / DIRECTIONS. */
    public static final int DIRECTIONS = 8;

    /** The direction whose component is √3 τ alone. The component of the direction 0 is σ. */
    public static final int OF_SHEAR = DIRECTIONS / 2;

    /** The weight of shear stress in von Mises stress. */
    public static final double ROOT_3 = Math.sqrt(3);

    /**
     * Where a point lies, and what shear stress it has.
     *
     * @param y from the centroid along the beam's y, m
     * @param z from the centroid along the beam's z, m
     * @param perShearY 1/m²
     * @param perShearZ 1/m²
     * @param perTorque 1/m³
     */
    public record Place(String name, double y, double z, double perShearY, double perShearZ, double perTorque) {
        /** The point in a section of the given area in m² and second moments in m⁴, where σ = N/A + My z/Iy − Mz y/Iz. */
        public StressPoint in(double area, double iy, double iz) {
            return new StressPoint(name, new double[] {1 / area, 0, 0, 0, z / iy, -y / iz}, new double[] {
                0, perShearY, perShearZ, perTorque, 0, 0
            });
        }
    }

    /** The weight of σ in a direction, cos φ. */
    static double ofNormal(int direction) {
        return direction == OF_SHEAR ? 0 : Math.cos(Math.PI * direction / DIRECTIONS);
    }

    /** The weight of τ in a direction, √3 sin φ. */
    static double ofShear(int direction) {
        return ROOT_3 * Math.sin(Math.PI * direction / DIRECTIONS);
    }

    /** The weights on the section forces of the component σ cos φ + √3 τ sin φ. */
    public double[] weights(int direction) {
        return Matrices.plus(Matrices.scaled(ofNormal(direction), normal), ofShear(direction), shear);
    }

    /** Von Mises stress √(σ² + 3τ²) under six section forces. */
    public double vonMises(double[] forces) {
        return Math.hypot(Matrices.dot(normal, forces), ROOT_3 * Matrices.dot(shear, forces));
    }
}
