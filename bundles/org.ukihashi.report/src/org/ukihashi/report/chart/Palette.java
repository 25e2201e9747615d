package org.ukihashi.report.chart;

/** The charts' colours, as 0xRRGGBB. Those of curves are Okabe and Ito's, which colour-blind readers can tell apart. */
public final class Palette {
    public static final int BLUE = 0x0072B2;
    public static final int VERMILION = 0xD55E00;
    public static final int GREEN = 0x009E73;
    public static final int PURPLE = 0xCC79A7;
    public static final int ORANGE = 0xE69F00;
    public static final int INK = 0x1B2733;
    public static final int GREY = 0x7B8794;
    public static final int MID_BLUE = 0x8FBFE0;
    public static final int PALE_BLUE = 0xD3E5F3;
    public static final int WATER = 0xEAF4FB;
    public static final int SAND = 0xE4DAC4;
    public static final int MEMBER = 0x8FD3C7;

    static final int GRID = 0xE6EAEE;
    static final int MARK = 0xF0D9A6;
    static final int FRAME = 0xA9B3BD;

    private static final int[] CURVES = {BLUE, VERMILION, GREEN, PURPLE, ORANGE, INK};

    private Palette() {}

    /** The colour of the curve with the given index. */
    public static int curve(int index) {
        return CURVES[index % CURVES.length];
    }
}
