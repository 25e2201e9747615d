package org.ukihashi.analysis.input;

import org.ukihashi.model.Bridge;

/** What the structure's modes already hold, and must not be added again. */
public record Included(boolean addedMass, boolean hydrostatics, boolean linearMoorings) {

    public static Included of(Bridge bridge) {
        var modes = bridge.getModes();
        var frame = bridge.getFrame();
        if (frame != null) {
            return new Included(
                    frame.isIncludesAddedMass(), frame.isIncludesHydrostatics(), frame.isIncludesLinearMoorings());
        }
        return modes == null
                ? new Included(false, false, false)
                : new Included(
                        modes.isIncludesAddedMass(), modes.isIncludesHydrostatics(), modes.isIncludesLinearMoorings());
    }
}
