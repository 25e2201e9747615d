package org.ukihashi.ui.diagram;

import org.eclipse.draw2d.Cursors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.gef.Request;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The palette's tool: shows where a new element would snap to, and creates it on a click or at the end of a drag. */
@NonNullByDefault({})
final class PlacingTool extends AbstractTool {
    private final DiagramPage page;
    private final EClass type;

    PlacingTool(DiagramPage page, EClass type) {
        this.page = page;
        this.type = type;
        setDefaultCursor(Cursors.CROSS);
        setUnloadWhenFinished(true);
    }

    @Override
    protected String getCommandName() {
        return RequestConstants.REQ_CREATE;
    }

    @Override
    protected boolean handleButtonDown(int button) {
        if (button == 1) {
            return stateTransition(STATE_INITIAL, STATE_DRAG);
        }
        getDomain().loadDefaultTool();
        return true;
    }

    @Override
    protected boolean handleMove() {
        page.contents().showTargetFeedback(request());
        return true;
    }

    @Override
    protected boolean handleDrag() {
        return handleMove();
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (isInState(STATE_DRAG)) {
            getDomain().getCommandStack().execute(page.contents().getCommand(request()));
            setState(STATE_TERMINAL);
            handleFinished();
        }
        return true;
    }

    @Override
    public void deactivate() {
        page.contents().eraseTargetFeedback(new Request(type));
        super.deactivate();
    }

    private DragRequest request() {
        return new DragRequest(
                type,
                page.inDrawing(isInState(STATE_DRAG) ? getStartLocation() : getLocation()),
                page.inDrawing(getLocation()),
                false);
    }
}
