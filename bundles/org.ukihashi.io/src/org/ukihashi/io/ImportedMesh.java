package org.ukihashi.io;

import java.util.List;

/**
 * The panels of a hull as a file lists them, lid panels included. The arrays must not be changed.
 *
 * @param panels [vertex][x, y, z] in metres, z up from still water; four vertices, anticlockwise seen from the water,
 *     of which a triangle repeats one
 * @param mirroredInX whether the hull also has the mirror image of the panels in the plane x = 0
 * @param mirroredInY the same for the plane y = 0
 */
public record ImportedMesh(List<double[][]> panels, boolean mirroredInX, boolean mirroredInY) {}
