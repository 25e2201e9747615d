package org.ukihashi.study.batch;

import org.ukihashi.model.Site;

/** Between compass bearings, in degrees clockwise from north, and headings, in degrees anticlockwise from +X. Both are directions of travel. */
public final class Compass {
    private Compass() {}

    /** The heading of a bearing, from 0 to 360. The same formula gives the bearing of a heading. */
    public static double heading(double bearing, Site site) {
        return ((site.getBearing() - bearing) % 360 + 360) % 360;
    }
}
