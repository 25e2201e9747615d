package org.ukihashi.ui.results.drift;

import java.util.List;

/** What the drift wizard asks for, in its order. Each stands for an option of {@code ukihashi drift}. */
enum DriftField {
    RECORDS("Records", "time_s or timestamp, and a column for each gauge", Kind.FILE, ""),
    OUTLINE("Outline", "x_m, y_m", Kind.FILE, "outline.csv"),
    EXTENT("The outline is", "the whole waterline;a stretch, with the water on its right", Kind.CHOICE, ""),
    GAUGES("Gauges", "name, x_m, y_m", Kind.FILE, "gauges.csv"),
    UNIT("Unit, where none is named", "m;cm;mm;Pa;hPa;kPa;mbar;bar", Kind.CHOICE, ""),
    EXCLUDED("Leave out", "none; or gauges' names with commas", Kind.TEXT, ""),
    INTERPOLATION("Interpolation", "linear;spline", Kind.CHOICE, ""),
    LOW_PASS("Low-pass, Hz", "required", Kind.TEXT, "0.1"),
    DRAFT("Draft, m", "required, to judge whether the formula holds", Kind.TEXT, ""),
    DEPTH("Water depth, m", "deep", Kind.TEXT, ""),
    DENSITY("Density, kg/m³", "required", Kind.TEXT, "1025"),
    GRAVITY("Gravity, m/s²", "required", Kind.TEXT, "9.80665"),
    FOLDER("Results folder", "required", Kind.FOLDER, "results"),
    DISPLACEMENTS("Displacements", "none: no inverse estimate", Kind.FILE, ""),
    SENSORS("Sensors", "none: the columns are surge_m, sway_m, yaw_deg", Kind.FILE, ""),
    SURGE_MASS("Surge mass, kg", "with added mass", Kind.TEXT, ""),
    SWAY_MASS("Sway mass, kg", "with added mass", Kind.TEXT, ""),
    YAW_MASS("Yaw inertia, kg m²", "with added inertia", Kind.TEXT, ""),
    SURGE_DAMPING("Surge damping ratio", "a share of critical, such as 0.05", Kind.TEXT, ""),
    SWAY_DAMPING("Sway damping ratio", "that of surge", Kind.TEXT, ""),
    YAW_DAMPING("Yaw damping ratio", "that of surge", Kind.TEXT, ""),
    SURGE_STIFFNESS("Surge stiffness, N/m", "from the spectral peak", Kind.TEXT, ""),
    SWAY_STIFFNESS("Sway stiffness, N/m", "from the spectral peak", Kind.TEXT, ""),
    YAW_STIFFNESS("Yaw stiffness, N m/rad", "from the spectral peak", Kind.TEXT, "");

    /** How a value is entered. */
    enum Kind {
        FILE,
        FOLDER,
        CHOICE,
        TEXT
    }

    final String label;
    /** Shown while the field is empty; for a choice, its items between semicolons. */
    final String hint;

    final Kind kind;
    final String initial;

    DriftField(String label, String hint, Kind kind, String initial) {
        this.label = label;
        this.hint = hint;
        this.kind = kind;
        this.initial = initial;
    }

    List<String> choices() {
        return List.of(hint.split(";"));
    }

    /** Whether it belongs to the inverse estimate. */
    boolean isInverse() {
        return compareTo(DISPLACEMENTS) >= 0;
    }
}
