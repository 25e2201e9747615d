package org.ukihashi.report.chart;

/** Where a window of data lies on a surface, in pixels. It turns a cursor's position into data, and back. */
public record Frame(Window window, double left, double top, double width, double height) {
    public double pixelX(double x) {
        return left + (x - window.left()) * (width / window.width());
    }

    public double pixelY(double y) {
        return top + (window.top() - y) * (height / window.height());
    }

    public double dataX(double pixel) {
        return window.left() + (pixel - left) * window.width() / width;
    }

    public double dataY(double pixel) {
        return window.top() - (pixel - top) * window.height() / height;
    }

    public double right() {
        return left + width;
    }

    public double bottom() {
        return top + height;
    }
}
