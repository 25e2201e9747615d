package org.ukihashi.engine.drift;

/** The horizontal motions: along x, along y, and anticlockwise about z through the origin. Arrays follow this order. */
public enum PlanMotion {
    SURGE("surge", "fx", "Surge force", "N"),
    SWAY("sway", "fy", "Sway force", "N"),
    YAW("yaw", "mz", "Yaw moment", "N m");

    public static final int COUNT = 3;

    private final String motion;
    private final String column;
    private final String load;
    private final String unit;

    PlanMotion(String motion, String column, String load, String unit) {
        this.motion = motion;
        this.column = column;
        this.load = load;
        this.unit = unit;
    }

    public String motion() {
        return motion;
    }

    /** The column of its load in a load history. */
    public String column() {
        return column;
    }

    public String load() {
        return load;
    }

    /** The unit of its load. */
    public String unit() {
        return unit;
    }
}
