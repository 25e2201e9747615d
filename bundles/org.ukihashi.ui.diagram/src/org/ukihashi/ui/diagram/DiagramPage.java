package org.ukihashi.ui.diagram;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.Viewport;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.Tool;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.gef.editparts.ScalableRootEditPart;
import org.eclipse.gef.palette.PaletteGroup;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.PaletteSeparator;
import org.eclipse.gef.palette.PanningSelectionToolEntry;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorSite;
import org.ukihashi.engine.InputException;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.Case;
import org.ukihashi.model.Frame;
import org.ukihashi.model.FrameNode;
import org.ukihashi.model.MooringSet;
import org.ukihashi.model.Site;
import org.ukihashi.model.internal.Generated;
import org.ukihashi.model.meta.Meta;
import org.ukihashi.ui.Icons;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.EditorPage;
import org.ukihashi.ui.document.FeNode;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.document.Topic;
import org.ukihashi.ui.edit.ElementMenu;
import org.ukihashi.ui.editor.ModelEditor;

/** The editor's first page: the palette, the drawing, and a bar that chooses what is shown. */
@NonNullByDefault({})
public final class DiagramPage implements EditorPage {
    private static final int PALETTE_WIDTH = 136;

    /** What is revealed is shown with at least this much of the bridge's length around it. */
    private static final double SURROUNDINGS = 0.12;

    private final ScrollingGraphicalViewer viewer = new ScrollingGraphicalViewer();
    private final DrawingPart contents = new DrawingPart(this);
    private ModelDocument document;
    private IEditorSite site;
    private DiagramBar bar;
    private Drawing drawing;
    private OptionalDouble scale = OptionalDouble.empty();
    private Optional<EObject> created = Optional.empty();
    private boolean following;
    private Overview overview;
    private PartOrigin origin;
    private Optional<List<Labels.Placed>> labels = Optional.empty();
    private boolean exporting;

    /** The title of the one part that was clicked or found, of all that a selected part of the layout makes. */
    private String picked = "";

    @Override
    public @NonNull Control create(Composite parent, ModelDocument shown, IEditorSite editorSite) {
        document = shown;
        site = editorSite;
        var page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(1, 1).applyTo(page);
        var palette = new PaletteViewer();
        GridDataFactory.fillDefaults().span(1, 3).hint(PALETTE_WIDTH, 100).applyTo(palette.createControl(page));
        bar = new DiagramBar(page, this);
        var stage = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(stage);
        overview = new Overview(stage, this);
        Control canvas = viewer.createControl(stage);
        overview.moveAbove(canvas);
        stage.addListener(SWT.Resize, event -> canvas.setBounds(stage.getClientArea()));
        origin = new PartOrigin(page, this);
        var domain = new EditDomain();
        domain.setCommandStack(new CommandStack() {
            /** The commands put themselves on the document's undo stack, which is the only one. */
            @Override
            public void execute(Command command) {
                command.execute();
            }
        });
        domain.addViewer(viewer);
        domain.setPaletteViewer(palette);
        domain.setPaletteRoot(palette());
        viewer.setRootEditPart(new ScalableRootEditPart());
        Scene first = bar.scene();
        drawing = new Drawing(first, first.extent(), bar.projections(), bar.layers(), scale, window());
        viewer.setContents(contents);
        viewer.addSelectionChangedListener(event -> publishSelection());
        canvas.addListener(SWT.Resize, event -> show(drawing.scene));
        canvas.addListener(SWT.MouseWheel, event -> {
            event.doit = false;
            zoom(Math.pow(1.25, Math.signum(event.count)), new Point(event.x, event.y));
        });
        panWithMiddleButton(canvas);
        canvas().getViewport().addPropertyChangeListener(Viewport.PROPERTY_VIEW_LOCATION, event -> moved());
        canvas().getViewport().addFigureListener(viewport -> moved());
        new ElementMenu(document).attach(canvas, menu -> {
            origin.fillMenu(menu);
            bar.fillMenu(menu);
        });
        document.on(Topic.MODEL, page, this::showEdit);
        document.on(Topic.STRUCTURE, page, this::showStructure);
        document.on(Topic.FINDINGS, page, contents::redraw);
        document.on(Topic.SELECTION, page, this::followSelection);
        return page;
    }

    @Override
    public boolean shows(Object item) {
        return item instanceof FeNode
                || item instanceof Case
                || item instanceof MooringSet
                || drawing.items().stream().anyMatch(drawn -> drawn.element() == item);
    }

    /** Selects and reveals the part with a name such as "P7", "beam 12" or "node 7". With no name it reveals the selection. */
    @Override
    public void focus(String name) {
        if (canvas() == null || canvas().isDisposed()) {
            return;
        }
        String words = name.strip();
        Optional<EObject> part = PartNames.find(drawing.elements(Projection.PLAN), words)
                .filter(found -> !(found instanceof FrameNode && Generated.is(found)));
        Optional<Integer> node = PartNames.node(words).filter(drawing.scene::has);
        if (words.isEmpty()) {
            reveal();
        } else if (part.isPresent()) {
            picked = PartNames.title(part.get());
            showLayer(Layer.of(part.get()), true);
            document.select(
                    List.of(Generated.maker(part.get(), document.bridge()).orElse(part.get())));
            followSelection();
            reveal();
        } else if (node.isPresent()) {
            document.select(List.of(new FeNode(node.get())));
            reveal();
        } else {
            origin.say("The drawing has no part called “" + words
                    + "”. Give a name, a node's number, or “beam” and a number.");
        }
    }

    /** Zooms to what is selected, and brings it to the middle of the window. */
    public void reveal() {
        Optional<Rectangle> box = selectionBox();
        if (box.isEmpty()) {
            origin.say("Nothing that is selected is in the drawing.");
            return;
        }
        double around = SURROUNDINGS
                * drawing.scale
                * Math.max(drawing.box[1][0] - drawing.box[0][0], drawing.box[1][1] - drawing.box[0][1]);
        scale = OptionalDouble.of(drawing.scale
                * Math.min(
                        window().width / Math.max(around, 1.3 * box.get().width),
                        window().height / (1.3 * Math.max(1, box.get().height))));
        show(drawing.scene);
        viewer.flush();
        selectionBox().map(Rectangle::getCenter).ifPresent(this::centreOn);
    }

    /** Shows or hides a layer. */
    public void showLayer(Layer layer, boolean shown) {
        if (shown ? bar.layers().add(layer) : bar.layers().remove(layer)) {
            show(drawing.scene, drawing.box);
        }
    }

    /** The labels that have room at the present scale. */
    public List<Labels.Placed> labels() {
        if (labels.isEmpty()) {
            labels = Optional.of(Labels.of(
                    drawing,
                    element -> Generated.is(element)
                            ? PartNames.title(element).equals(picked)
                            : document.selection().equals(List.of(element))));
        }
        return labels.orElseThrow();
    }

    /** The scale bar and north. */
    public MapSigns signs() {
        Site place = document.bridge().getSite();
        return new MapSigns(
                drawing.sheets,
                exporting ? new Rectangle(new Point(), drawing.size) : sight(),
                place != null && place.isSetBearing() ? OptionalDouble.of(place.getBearing()) : OptionalDouble.empty());
    }

    /** The part of the drawing that is in the window, in pixels. */
    public Rectangle sight() {
        return new Rectangle(
                canvas().getViewport().getViewLocation(), canvas().getViewport().getSize());
    }

    public GraphicalViewer viewer() {
        return viewer;
    }

    /** Where a projection lies now. */
    public Sheet sheet(Projection projection) {
        return drawing.sheet(projection);
    }

    /** The repetition of what is selected, or an {@link InputException} if that cannot be repeated. */
    public Repetition repetition() {
        return new Repetition(drawing.scene);
    }

    /** Writes the whole drawing, at its present scale, as a PNG file. */
    public void exportImage(java.nio.file.Path file) {
        exporting = true;
        try {
            DiagramImage.write(contents.getFigure(), file);
        } finally {
            exporting = false;
        }
    }

    /** Fits the drawing to the window, and keeps it so. */
    public void fit() {
        scale = OptionalDouble.empty();
        show(drawing.scene);
    }

    /** Changes the scale about the middle of the window. */
    public void zoom(double factor) {
        zoom(factor, new Point(window().width / 2, window().height / 2));
    }

    boolean isZoomed() {
        return scale.isPresent();
    }

    void centreOn(Point pixel) {
        canvas().getViewport().setViewLocation(pixel.x - sight().width / 2, pixel.y - sight().height / 2);
    }

    /** Whether one part of the layout's is singled out, and it is not this one. */
    boolean picksAnother(EObject element) {
        return !picked.isEmpty() && !PartNames.title(element).equals(picked);
    }

    ModelDocument document() {
        return document;
    }

    Drawing drawing() {
        return drawing;
    }

    DrawingPart contents() {
        return contents;
    }

    /** A pixel of the window as one of the whole drawing. */
    Point inDrawing(Point inWindow) {
        return inWindow.getTranslated(canvas().getViewport().getViewLocation());
    }

    Command command(String label, Runnable edit) {
        return new Command(label) {
            @Override
            public void execute() {
                created = Optional.empty();
                if (Ui.attempt(label, () -> document.change(label, edit))) {
                    created.ifPresent(element -> document.select(List.of(element)));
                }
            }
        };
    }

    void selectAfterEdit(EObject element) {
        created = Optional.of(element);
    }

    void openForm(EObject element) {
        ((ModelEditor) site.getPart()).revealForm(element);
    }

    void refresh() {
        show(bar.scene());
    }

    private PaletteRoot palette() {
        var tools = new PaletteGroup("Tools");
        var select = new PanningSelectionToolEntry("Select", "Click, or drag a frame. Hold the space bar to pan.");
        select.setSmallIcon(Icons.descriptor("select"));
        tools.add(select);
        tools.add(new PaletteSeparator());
        for (EClass type : NewElements.classes()) {
            tools.add(tool(
                    type,
                    type == BridgePackage.Literals.PONTOON
                            ? "Click near a node."
                            : "Click at a pontoon or a node, or drag from it."));
        }
        tools.add(new PaletteSeparator());
        NewFrameParts.CLASSES.forEach(type -> tools.add(tool(type, NewFrameParts.hint(type))));
        var root = new PaletteRoot();
        root.add(tools);
        root.setDefaultEntry(select);
        return root;
    }

    private ToolEntry tool(EClass type, String how) {
        return new ToolEntry(
                Meta.label(type), Meta.help(type) + " " + how, Icons.descriptor(type), Icons.descriptor(type)) {
            @Override
            public Tool createTool() {
                return new PlacingTool(DiagramPage.this, type);
            }
        };
    }

    /** A frame without bulk data was drawn before it was solved, so it stays where it is. */
    private void showStructure() {
        Frame frame = document.bridge().getFrame();
        if (frame == null ? document.bridge().getLayout() != null : frame.getFile() == null) {
            showEdit();
        } else {
            refresh();
        }
    }

    private FigureCanvas canvas() {
        return (FigureCanvas) viewer.getControl();
    }

    private Dimension window() {
        return new Dimension(canvas().getSize().x - 2, canvas().getSize().y - 2);
    }

    /** Shows an edit without moving the drawing under the pointer, as long as everything stays on it. */
    private void showEdit() {
        Scene scene = bar.scene();
        show(scene, drawing.hasRoomFor(scene.extent()) ? drawing.box : scene.extent());
    }

    private void show(Scene scene) {
        show(scene, scene.extent());
    }

    private void show(Scene scene, double[][] box) {
        following = true;
        drawing = new Drawing(scene, box, bar.projections(), bar.layers(), scale, window());
        canvas().setScrollBarVisibility(scale.isEmpty() ? FigureCanvas.NEVER : FigureCanvas.AUTOMATIC);
        labels = Optional.empty();
        contents.redraw();
        following = false;
        overview.follow();
    }

    /** The signs stay in the window, so all of it is painted again. */
    private void moved() {
        canvas().getViewport().repaint();
        overview.follow();
    }

    private void panWithMiddleButton(Control canvas) {
        var held = new Point();
        canvas.addListener(SWT.MouseDown, event -> held.setLocation(inDrawing(new Point(event.x, event.y))));
        canvas.addListener(SWT.MouseMove, event -> {
            if ((event.stateMask & SWT.BUTTON2) != 0) {
                canvas().getViewport().setViewLocation(held.x - event.x, held.y - event.y);
            }
        });
    }

    /** The box around what is selected, on the first sheet. */
    private Optional<Rectangle> selectionBox() {
        Sheet sheet = drawing.sheets.get(0);
        Stream<Rectangle> parts = chosenParts().stream()
                .filter(part -> part.item().projection() == sheet.projection())
                .map(part -> drawing.glyph(part.item()).shape());
        Stream<Rectangle> nodes = document.selected(FeNode.class).stream()
                .filter(node -> drawing.scene.has(node.id()))
                .map(node -> sheet.pixel(drawing.scene.node(node.id())))
                .map(dot -> new Rectangle(dot, dot));
        return Stream.concat(parts, nodes).reduce(Rectangle::getUnion);
    }

    private List<ElementPart> chosenParts() {
        return contents.parts().stream()
                .filter(part -> document.selection().contains(part.written())
                        && !(part.isGenerated() && picksAnother(part.item().element())))
                .toList();
    }

    private void zoom(double factor, Point about) {
        Point pixel = inDrawing(about);
        Sheet before = drawing.sheetAt(pixel);
        double[] held = before.position(pixel, new double[3]);
        scale = OptionalDouble.of(drawing.scale * factor);
        show(drawing.scene);
        viewer.flush();
        Point after = drawing.sheet(before.projection()).pixel(held);
        canvas().getViewport().setViewLocation(after.x - about.x, after.y - about.y);
    }

    private void publishSelection() {
        if (following) {
            return;
        }
        List<?> selected = viewer.getSelectedEditParts();
        List<ElementPart> parts = selected.stream()
                .filter(ElementPart.class::isInstance)
                .map(ElementPart.class::cast)
                .toList();
        picked = parts.size() == 1 && parts.get(0).isGenerated()
                ? PartNames.title(parts.get(0).item().element())
                : "";
        document.select(parts.stream().map(ElementPart::written).distinct().toList());
        followSelection();
    }

    private void followSelection() {
        if (bar.follow(document.selection())) {
            refresh();
        }
        if (chosenParts().stream().noneMatch(ElementPart::isGenerated)) {
            picked = "";
        }
        List<ElementPart> parts = chosenParts();
        following = true;
        viewer.setSelection(new StructuredSelection(parts));
        following = false;
        origin.show(parts.stream()
                .filter(part -> !picked.isEmpty() && part.isGenerated())
                .map(part -> part.item().element())
                .findFirst());
        labels = Optional.empty();
        contents.getFigure().repaint();
        // What was selected elsewhere is scrolled into sight, at the same scale.
        selectionBox()
                .filter(box -> isZoomed() && !canvas().isFocusControl() && !box.intersects(sight()))
                .map(Rectangle::getCenter)
                .ifPresent(this::centreOn);
    }
}
