package org.ukihashi.ui.results.scene;

import java.util.Arrays;

/**
 * A picture with a depth buffer. A vertex is x and y in pixels from the top left, its nearness (the inverse of its
 * distance, which is linear across the picture), and a place from 0 to 1 in a ramp of colours.
 */
public final class Raster {
    static final int OPAQUE = 0xFF000000;

    /** Lines are brought this much nearer, so that an edge wins against its own face. */
    private static final double LINE_BIAS = 1.0006;

    private int width;
    private int height;
    private int[] pixels = {};
    private float[] nearness = {};

    /** Starts a picture of the given size with a background that blends from one 0xRRGGBB to the other, downwards. */
    void clear(int newWidth, int newHeight, int top, int bottom) {
        width = newWidth;
        height = newHeight;
        if (pixels.length < width * height) {
            pixels = new int[width * height];
            nearness = new float[width * height];
        }
        Arrays.fill(nearness, 0, width * height, 0);
        for (int y = 0; y < height; y++) {
            Arrays.fill(pixels, y * width, (y + 1) * width, mix(top, bottom, 256 * y / height));
        }
    }

    /** Fills the pixels whose centres lie in the triangle, so that neighbours neither overlap nor leave a gap. */
    void triangle(double[] a, double[] b, double[] c, int[] ramp) {
        if (a[1] > b[1]) {
            triangle(b, a, c, ramp);
        } else if (b[1] > c[1]) {
            triangle(a, c, b, ramp);
        } else {
            fillDownwards(a, b, c, ramp);
        }
    }

    /** Fills a convex polygon with one colour, 0xAARRGGBB. */
    void polygon(int colour, double[]... corners) {
        int[] ramp = {colour};
        for (int i = 2; i < corners.length; i++) {
            triangle(corners[0], corners[i - 1], corners[i], ramp);
        }
    }

    /** Draws a line of the given thickness in pixels and colour 0xAARRGGBB. */
    void line(double[] a, double[] b, double thickness, int colour) {
        double share = thickness / 2 / Math.max(1e-9, Math.hypot(b[0] - a[0], b[1] - a[1]));
        double dx = (a[1] - b[1]) * share;
        double dy = (b[0] - a[0]) * share;
        polygon(colour, beside(a, dx, dy), beside(b, dx, dy), beside(b, -dx, -dy), beside(a, -dx, -dy));
    }

    /** Red, green and blue of each pixel, row by row; if halved, of the mean of each two by two. */
    byte[] bytes(boolean halved) {
        int step = halved ? 2 : 1;
        byte[] bytes = new byte[3 * (width / step) * (height / step)];
        int next = 0;
        for (int y = 0; y < height; y += step) {
            for (int i = y * width; i < (y + 1) * width; i += step) {
                int colour = halved
                        ? mean(mean(pixels[i], pixels[i + 1]), mean(pixels[i + width], pixels[i + width + 1]))
                        : pixels[i];
                bytes[next++] = (byte) (colour >> 16);
                bytes[next++] = (byte) (colour >> 8);
                bytes[next++] = (byte) colour;
            }
        }
        return bytes;
    }

    /** The 0xRRGGBB that lies the given share of 256 from one colour to the other. */
    static int mix(int from, int to, int share) {
        int redBlue = (from & 0xFF00FF) * (256 - share) + (to & 0xFF00FF) * share;
        int green = (from & 0xFF00) * (256 - share) + (to & 0xFF00) * share;
        return redBlue >>> 8 & 0xFF00FF | green >>> 8 & 0xFF00;
    }

    private static int mean(int a, int b) {
        return (a & b & 0xFFFFFF) + (((a ^ b) & 0xFEFEFE) >> 1);
    }

    private static double[] beside(double[] vertex, double dx, double dy) {
        return new double[] {vertex[0] + dx, vertex[1] + dy, vertex[2] * LINE_BIAS, 0};
    }

    private void fillDownwards(double[] a, double[] b, double[] c, int[] ramp) {
        int firstRow = (int) Math.max(0, Math.ceil(a[1] - 0.5));
        int endRow = (int) Math.min(height, Math.ceil(c[1] - 0.5));
        double area = (b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1]);
        if (firstRow >= endRow || area == 0) {
            return;
        }
        double nearPerX = ((b[2] - a[2]) * (c[1] - a[1]) - (c[2] - a[2]) * (b[1] - a[1])) / area;
        double nearPerY = ((c[2] - a[2]) * (b[0] - a[0]) - (b[2] - a[2]) * (c[0] - a[0])) / area;
        int last = ramp.length - 1;
        double shadePerX = last * ((b[3] - a[3]) * (c[1] - a[1]) - (c[3] - a[3]) * (b[1] - a[1])) / area;
        double shadePerY = last * ((c[3] - a[3]) * (b[0] - a[0]) - (b[3] - a[3]) * (c[0] - a[0])) / area;
        for (int row = firstRow; row < endRow; row++) {
            double y = row + 0.5;
            double one = crossing(a, c, y);
            double other = y < b[1] ? crossing(a, b, y) : crossing(b, c, y);
            int from = (int) Math.max(0, Math.ceil(Math.min(one, other) - 0.5));
            int to = (int) Math.min(width, Math.ceil(Math.max(one, other) - 0.5));
            double near = a[2] + nearPerX * (from + 0.5 - a[0]) + nearPerY * (y - a[1]);
            double shade = last * a[3] + shadePerX * (from + 0.5 - a[0]) + shadePerY * (y - a[1]);
            for (int x = from; x < to; x++) {
                int i = row * width + x;
                if (near > nearness[i]) {
                    int colour = ramp[Math.max(0, Math.min(last, (int) shade))];
                    if (colour >>> 24 == 0xFF) {
                        pixels[i] = colour;
                        nearness[i] = (float) near;
                    } else {
                        pixels[i] = mix(pixels[i], colour, colour >>> 24);
                    }
                }
                near += nearPerX;
                shade += shadePerX;
            }
        }
    }

    private static double crossing(double[] upper, double[] lower, double y) {
        return upper[0] + (y - upper[1]) * (lower[0] - upper[0]) / (lower[1] - upper[1]);
    }
}
