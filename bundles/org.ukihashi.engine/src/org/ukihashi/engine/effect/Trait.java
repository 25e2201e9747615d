package org.ukihashi.engine.effect;

/** What an {@link Effect} says of itself, so that no other code has to ask for its type. */
public enum Trait {
    /** Its force is not linear in the motion. A spectral case replaces it by an equivalent linear effect. */
    NONLINEAR,
    /** Its force is recorded, or is of second order in the waves, so a simulation need not have its spectrum's variance. */
    NOT_GAUSSIAN,
    /** It has random loads of its own, apart from the waves, so its force depends on the seed. */
    RANDOM,
    /** It may feed energy into the motion, so the structure is searched for flutter. */
    SELF_EXCITED,
    /** Its constant matrices come from the wind, and are no part of the structure in still air. */
    AERODYNAMIC,
    /** Its constant stiffness is left out of the wet modes, so that their structural damping stays that of still air. */
    OUTSIDE_WET_MODES,
    /** It has motions of its own, whose drag must be fitted to the sea before any response in frequency is right. */
    INNER_MOTION
}
