package org.ukihashi.ui.diagram;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Label;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.requests.LocationRequest;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.ukihashi.model.FrameNode;
import org.ukihashi.model.Mooring;
import org.ukihashi.model.Pontoon;
import org.ukihashi.model.internal.Generated;
import org.ukihashi.model.validation.Finding;
import org.ukihashi.model.validation.Severity;
import org.ukihashi.ui.Icons;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.edit.ModelTree;

/** The edit part of a pontoon, a mooring, a member, a part of a frame or a load arrow in one projection. */
@NonNullByDefault({})
final class ElementPart extends AbstractGraphicalEditPart {
    /** The colour of what is selected. */
    static final int SELECTED = 0x1A66FF;

    /** The colour of the other parts that the same part of the layout makes. */
    private static final int KIN = 0x8FB0E8;

    private static final int GRIP = 6;

    private final DiagramPage page;
    private final Ghost ghost = new Ghost();
    private Glyph glyph;
    private EObject written;
    private List<Finding> findings = List.of();
    private Optional<Severity> fault = Optional.empty();

    ElementPart(DiagramPage page, Item item) {
        this.page = page;
        setModel(item);
        written = Generated.maker(item.element(), page.document().bridge()).orElse(item.element());
    }

    Item item() {
        return (Item) getModel();
    }

    /** What selecting this part selects: its element, or the part of the layout that made it. */
    EObject written() {
        return written;
    }

    boolean isGenerated() {
        return Generated.is(item().element());
    }

    @Override
    protected IFigure createFigure() {
        return new Figure() {
            @Override
            public IFigure getToolTip() {
                return toolTip();
            }

            @Override
            public boolean containsPoint(int x, int y) {
                return super.containsPoint(x, y) && (glyph.touches(x, y) || onGrip(new Point(x, y)));
            }

            @Override
            protected void paintFigure(Graphics graphics) {
                paintElement(graphics);
            }
        };
    }

    @Override
    protected void createEditPolicies() {
        // The part answers its two requests itself.
    }

    @Override
    protected void refreshVisuals() {
        glyph = page.drawing().glyph(item());
        findings = page.document().inspector().findings().stream()
                .filter(finding -> EcoreUtil.isAncestor(
                                FrameScene.isStructural(item().element()) ? item().element() : written(),
                                finding.element())
                        || finding.severity() == Severity.ERROR
                                && EcoreUtil.isAncestor(item().element().eCrossReferences(), finding.element()))
                .toList();
        fault = findings.stream().map(Finding::severity).findFirst();
        Rectangle bounds = glyph.bounds();
        glyph.grip.ifPresent(
                grip -> bounds.union(new Rectangle(grip.x - GRIP, grip.y - GRIP, 2 * GRIP + 1, 2 * GRIP + 1)));
        getFigure().setBounds(bounds);
        getFigure().repaint();
    }

    private IFigure toolTip() {
        String own = isGenerated()
                ? PartNames.title(item().element()) + ", made by the layout. Click it to see what sets it."
                : ModelTree.text(page.document(), item().element());
        return new Label(Stream.concat(
                        Stream.of(own),
                        findings.stream().map(finding -> finding.message().replaceAll("(.{60,80}) ", "$1\n")))
                .collect(Collectors.joining("\n")));
    }

    @Override
    public Command getCommand(Request request) {
        return request instanceof DragRequest drag && !isGenerated()
                ? page.command(String.valueOf(drag.getType()), () -> apply(drag, item().element()))
                : null;
    }

    @Override
    public void performRequest(Request request) {
        if (REQ_OPEN.equals(request.getType())) {
            page.openForm(written());
        }
    }

    @Override
    public void showSourceFeedback(Request request) {
        if (request instanceof DragRequest drag) {
            EObject copy = EcoreUtil.copy(item().element());
            apply(drag, copy);
            Drawing drawing = page.drawing();
            ghost.show(
                    getLayer(LayerConstants.FEEDBACK_LAYER),
                    new Glyph(
                            drawing.scene,
                            drawing.sheet(item().projection()),
                            copy,
                            drawing.scene.loads().indexOf(item().element())),
                    Gestures.describe(copy),
                    drag.to);
        }
    }

    @Override
    public void eraseSourceFeedback(Request request) {
        ghost.hide();
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        if (isGenerated()) {
            return new SelectEditPartTracker(this);
        }
        if (FrameScene.isStructural(item().element())) {
            return item().element() instanceof FrameNode
                    ? new ElementDrag(page, this, DragRequest.MOVE)
                    : new SelectEditPartTracker(this);
        }
        boolean gripped = request instanceof LocationRequest click && onGrip(page.inDrawing(click.getLocation()));
        boolean turns = !(item().element() instanceof Pontoon || item().element() instanceof Mooring)
                || gripped && Scene.vector(item().element(), "anchor").isEmpty();
        return new ElementDrag(page, this, turns ? DragRequest.TURN : DragRequest.MOVE);
    }

    private void apply(DragRequest drag, EObject element) {
        var gestures = new Gestures(page.drawing().scene, page.drawing().sheet(item().projection()));
        if (DragRequest.TURN.equals(drag.getType())) {
            gestures.turn(element, glyph.centre, drag.to, drag.shift);
        } else {
            gestures.move(element, drag.from, drag.to, drag.shift);
        }
    }

    private boolean isChosen() {
        return page.document().selection().contains(written());
    }

    private boolean onGrip(Point pixel) {
        return isChosen()
                && glyph.grip
                        .filter(grip -> grip.getDistance(pixel) <= GRIP + 1)
                        .isPresent();
    }

    private void paintElement(Graphics graphics) {
        glyph.paint(
                graphics,
                !isChosen()
                        ? OptionalInt.empty()
                        : OptionalInt.of(isGenerated() && page.picksAnother(item().element()) ? KIN : SELECTED));
        if (isChosen() && !isGenerated() && page.document().selection().size() == 1) {
            glyph.grip.ifPresent(grip -> {
                graphics.setBackgroundColor(Ui.colour(0xFFFFFF));
                graphics.fillOval(grip.x - GRIP + 1, grip.y - GRIP + 1, 2 * GRIP - 2, 2 * GRIP - 2);
                graphics.drawOval(grip.x - GRIP + 1, grip.y - GRIP + 1, 2 * GRIP - 2, 2 * GRIP - 2);
            });
        }
        fault.ifPresent(severity -> graphics.drawImage(Icons.image(severity), glyph.centre.x - 2, glyph.centre.y - 16));
    }
}
