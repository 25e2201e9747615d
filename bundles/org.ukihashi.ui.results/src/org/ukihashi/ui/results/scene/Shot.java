package org.ukihashi.ui.results.scene;

import java.util.Set;

/**
 * All that decides one picture.
 *
 * @param time s
 * @param scale how much the motions are magnified
 * @param marked the names of the parts to pick out
 * @param width pixels
 * @param height pixels
 */
public record Shot(
        Scene scene,
        Camera camera,
        double time,
        double scale,
        Set<String> marked,
        int width,
        int height,
        Colouring colouring) {
    /** A picture in the parts' own colours. */
    public Shot(Scene scene, Camera camera, double time, double scale, Set<String> marked, int width, int height) {
        this(scene, camera, time, scale, marked, width, height, Colouring.NONE);
    }

    /** The modal coordinates as they are drawn. */
    public double[] coordinates() {
        return scene.coordinates(time, scale);
    }
}
