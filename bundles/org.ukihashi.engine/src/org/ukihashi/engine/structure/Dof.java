package org.ukihashi.engine.structure;

import java.util.Locale;

/** A node's degrees of freedom in global axes: X along the bridge, Z up, rotations right-handed. */
public enum Dof {
    UX,
    UY,
    UZ,
    RX,
    RY,
    RZ;

    /** Degrees of freedom of one node. */
    public static final int COUNT = 6;

    public boolean isRotation() {
        return ordinal() >= RX.ordinal();
    }

    /** The name in channels and files, such as {@code uy}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
