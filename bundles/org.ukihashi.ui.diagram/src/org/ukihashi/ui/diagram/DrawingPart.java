package org.ukihashi.ui.diagram;

import java.util.List;
import java.util.OptionalInt;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.requests.LocationRequest;
import org.eclipse.gef.tools.MarqueeDragTracker;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.ukihashi.model.Pontoon;
import org.ukihashi.model.meta.Meta;
import org.ukihashi.ui.document.FeNode;

/** The edit part of the whole drawing. It creates elements, and selects nodes. */
@NonNullByDefault({})
final class DrawingPart extends AbstractGraphicalEditPart {
    private static final int NODE_REACH = 6;

    private final DiagramPage page;
    private final Ghost ghost = new Ghost();

    DrawingPart(DiagramPage page) {
        this.page = page;
        setModel(page);
    }

    /** Brings every figure up to the page's drawing. */
    void redraw() {
        refresh();
        parts().forEach(ElementPart::refresh);
    }

    List<ElementPart> parts() {
        List<?> children = getChildren();
        return children.stream().map(ElementPart.class::cast).toList();
    }

    @Override
    protected IFigure createFigure() {
        return new Backdrop(page);
    }

    @Override
    protected void createEditPolicies() {
        // The part answers its one request itself.
    }

    @Override
    protected List<Item> getModelChildren() {
        return page.drawing().items();
    }

    @Override
    protected EditPart createChild(Object model) {
        return new ElementPart(page, (Item) model);
    }

    @Override
    protected void refreshVisuals() {
        ((Backdrop) getFigure()).show(page.drawing());
    }

    @Override
    public Command getCommand(Request request) {
        if (!(request instanceof DragRequest drag && drag.getType() instanceof EClass type)) {
            return null;
        }
        EObject element = EcoreUtil.create(type);
        return page.command("Add " + Meta.label(type), () -> {
            new Gestures(page.drawing().scene, page.drawing().sheetAt(drag.from)).place(element, drag.from, drag.to);
            NewElements.add(page.drawing().scene, element);
            page.selectAfterEdit(element);
        });
    }

    @Override
    public void showTargetFeedback(Request request) {
        Scene scene = page.drawing().scene;
        if (request instanceof DragRequest drag
                && drag.getType() instanceof EClass type
                && !scene.geometry.positions().isEmpty()) {
            Sheet sheet = page.drawing().sheetAt(drag.from);
            EObject element = EcoreUtil.create(type);
            if (element instanceof Pontoon pontoon) {
                page.document().bridge().getPontoonTypes().stream().findFirst().ifPresent(pontoon::setType);
            }
            new Gestures(scene, sheet).place(element, drag.from, drag.to);
            ghost.show(
                    getLayer(LayerConstants.FEEDBACK_LAYER),
                    new Glyph(scene, sheet, element, 0),
                    Gestures.describe(element),
                    drag.to);
        }
    }

    @Override
    public void eraseTargetFeedback(Request request) {
        ghost.hide();
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        Point click = page.inDrawing(((LocationRequest) request).getLocation());
        Sheet sheet = page.drawing().sheetAt(click);
        Scene scene = page.drawing().scene;
        OptionalInt node = scene.nearestNode(sheet, click, false).stream()
                .filter(id -> sheet.pixel(scene.node(id)).getDistance(click) <= NODE_REACH)
                .findFirst();
        if (node.isEmpty()) {
            return new MarqueeDragTracker();
        }
        return new SelectEditPartTracker(this) {
            @Override
            protected void performSelection() {
                page.document().select(List.of(new FeNode(node.getAsInt())));
            }
        };
    }
}
