package org.ukihashi.report.chart;

/** Something to paint on, in pixels from the top left corner with y downwards. Colours are 0xRRGGBB. */
public interface Surface {
    /** Which part of a text lies at its point. The point is always halfway up the letters. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }

    /** The kinds of text in a chart, with their sizes in pixels. */
    enum Font {
        TITLE(12.5, true, 0x1B2733),
        LABEL(11, false, 0x33414E),
        SMALL(10.5, false, 0x52606D);

        private final double size;
        private final boolean bold;
        private final int colour;

        Font(double size, boolean bold, int colour) {
            this.size = size;
            this.bold = bold;
            this.colour = colour;
        }

        public double size() {
            return size;
        }

        public boolean bold() {
            return bold;
        }

        public int colour() {
            return colour;
        }
    }

    /** Strokes a line through the points x0, y0, x1, y1 and so on. */
    void line(double[] points, int colour, double width, boolean dashed);

    /** Fills the polygon with the corners x0, y0, x1, y1 and so on. */
    void fill(double[] points, int colour);

    /** Fills a circle about each of the points x0, y0, x1, y1 and so on. */
    void dots(double[] points, int colour, double diameter);

    /** Writes one line of text, from left to right or else upwards. */
    void text(String text, double x, double y, Font font, Anchor anchor, boolean upwards);

    double textWidth(String text, Font font);

    /** Runs the painting with everything outside the rectangle cut off. */
    void clipped(double left, double top, double width, double height, Runnable painting);
}
