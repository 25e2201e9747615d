package org.ukihashi.ui.diagram;

import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.Request;

/** A drag of the mouse, in pixels of the whole drawing. Its type is {@link #MOVE}, {@link #TURN} or the class to create. */
public final class DragRequest extends Request {
    /** Moves an anchor or a node, or an element to another node. */
    public static final String MOVE = "Move";
    /** Turns an element. */
    public static final String TURN = "Rotate";

    final Point from;
    final Point to;
    final boolean shift;

    public DragRequest(Object type, Point from, Point to, boolean shift) {
        super(type);
        this.from = from;
        this.to = to;
        this.shift = shift;
    }
}
