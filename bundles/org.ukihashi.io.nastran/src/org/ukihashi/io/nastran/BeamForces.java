package org.ukihashi.io.nastran;

import org.ukihashi.io.StoredMode;

/**
 * Turns NASTRAN's beam forces into {@link SectionForces}. Plane 1 is the element's x-y plane and plane 2 its x-z plane.
 * NASTRAN counts a bending moment positive if it compresses the +y or +z side, so M1 = EI v″ and M2 = EI w″, and gives
 * the shear as -dM/dx. On the +x face, right-handed, Mz = EI v″ and My = -EI w″, and equilibrium gives Qy = -dMz/dx and
 * Qz = dMy/dx. So only the moment in plane 2 changes its sign.
 */
final class BeamForces {
    /** NASTRAN's numbers for the element types. */
    static final int ROD = 1;

    static final int BEAM = 2;
    static final int BAR = 34;

    /** A station of a CBEAM: grid, x/L, two moments, two shears, axial force, torque and warping torque. */
    static final int STATION_VALUES = 9;

    private BeamForces() {}

    /** How many values follow the element's number in a punch or OP2 entry; 0 for a type that is not read. */
    static int valueCount(int type) {
        return switch (type) {
            case ROD -> 2;
            case BEAM -> 11 * STATION_VALUES;
            case BAR -> 8;
            default -> 0;
        };
    }

    /** Stores a whole entry. Unused stations of a CBEAM have neither a grid nor a distance. */
    static void put(StoredMode mode, int type, int element, double[] v) {
        if (type == ROD) {
            mode.putForces(element, 0.5, new double[] {v[0], 0, 0, v[1], 0, 0});
        } else if (type == BAR) {
            mode.putForces(element, 0, section(v[0], v[1], v, 4));
            mode.putForces(element, 1, section(v[2], v[3], v, 4));
        } else {
            for (int start = 0; start < v.length; start += STATION_VALUES) {
                if (start == 0 || v[start + 1] != 0) {
                    // Single precision must not tell the station 0.1 of an OP2 from that of a listing.
                    double station = Math.rint(v[start + 1] * 1e6) / 1e6;
                    mode.putForces(element, station, section(v[start + 2], v[start + 3], v, start + 4));
                }
            }
        }
    }

    /** From the two moments and, at the given place, the two shears, the axial force and the torque. */
    private static double[] section(double plane1, double plane2, double[] v, int shears) {
        return new double[] {v[shears + 2], v[shears], v[shears + 1], v[shears + 3], -plane2, plane1};
    }
}
