package org.ukihashi.ui.diagram;

import org.eclipse.gef.Request;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Selects an element on a click, and moves or turns it on a drag. */
@NonNullByDefault({})
final class ElementDrag extends SelectEditPartTracker {
    private final DiagramPage page;
    private final String type;

    ElementDrag(DiagramPage page, ElementPart part, String type) {
        super(part);
        this.page = page;
        this.type = type;
    }

    @Override
    protected boolean handleDragInProgress() {
        if (isInState(STATE_DRAG_IN_PROGRESS)) {
            getSourceEditPart().showSourceFeedback(request());
        }
        return true;
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (stateTransition(STATE_DRAG_IN_PROGRESS, STATE_TERMINAL)) {
            getSourceEditPart().eraseSourceFeedback(request());
            getDomain().getCommandStack().execute(getSourceEditPart().getCommand(request()));
            return true;
        }
        return super.handleButtonUp(button);
    }

    @Override
    public void deactivate() {
        getSourceEditPart().eraseSourceFeedback(new Request(type));
        super.deactivate();
    }

    private DragRequest request() {
        return new DragRequest(
                type,
                page.inDrawing(getStartLocation()),
                page.inDrawing(getLocation()),
                getCurrentInput().isShiftKeyDown());
    }
}
