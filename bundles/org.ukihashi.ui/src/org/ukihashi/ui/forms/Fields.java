package org.ukihashi.ui.forms;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.jface.fieldassist.FieldDecorationRegistry;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.model.internal.ValueText;
import org.ukihashi.model.meta.Meta;
import org.ukihashi.model.validation.Severity;
import org.ukihashi.model.value.Xyz;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.edit.Column;
import org.ukihashi.ui.edit.DataFiles;
import org.ukihashi.ui.edit.FormHints;
import org.ukihashi.ui.edit.Values;

/** A label, a field and a unit for each value of one element that applies. A value is taken on Enter or on leaving. */
public final class Fields {
    /** The key of a field's data that holds its feature. */
    public static final String FEATURE = "org.ukihashi.ui.feature";

    static final int QUIET = 0x66727F;
    static final int ERROR = 0xC0281F;
    static final int WARNING = 0x8A5A00;

    /** The key of a control's data that holds its line of help. */
    static final String HELP = "org.ukihashi.ui.help";

    /** The least width of a label, which lines up the fields of all groups, in pixels. */
    private static final int LABEL_WIDTH = 190;

    private static final int UNIT_WIDTH = 70;

    /** The key of a control's data that holds what takes its typed text. */
    static final String COMMIT = "org.ukihashi.ui.commit";
    /** What the form and its sections keep free beside the fields, in pixels. */
    private static final int MARGINS = 36;
    /** Keeps a unit near its number, in pixels. */
    private static final int WIDEST_COLUMN = 620;

    private final ModelDocument document;
    private final EObject element;
    private final FormToolkit toolkit;
    private final Composite grid;
    private final BiConsumer<Column, String> editor;
    private final Map<String, Control> controls = new HashMap<>();
    private final List<Runnable> refreshers = new ArrayList<>();

    /** Some fields of an element of the model, each edit of which is a step of the undo stack. A vector with named components has a field for each. */
    Fields(
            Composite parent,
            FormToolkit toolkit,
            ModelDocument document,
            EObject element,
            List<EStructuralFeature> features) {
        this(
                parent,
                toolkit,
                document,
                element,
                features.stream()
                        .flatMap(feature -> FormHints.components(feature).isEmpty()
                                ? Stream.of(new Column(feature, Column.WHOLE))
                                : Column.of(feature).stream()),
                (column, text) -> column.edit(document, element, text));
    }

    /** All fields of an element whose edits go to the given editor, such as a wizard's draft. */
    public Fields(
            Composite parent,
            FormToolkit toolkit,
            ModelDocument document,
            EObject element,
            BiConsumer<EStructuralFeature, String> editor) {
        this(
                parent,
                toolkit,
                document,
                element,
                Values.features(element.eClass()).stream()
                        .filter(feature -> Meta.applies(element, feature))
                        .map(feature -> new Column(feature, Column.WHOLE)),
                (column, text) -> editor.accept(column.feature(), text));
    }

    private Fields(
            Composite parent,
            FormToolkit toolkit,
            ModelDocument document,
            EObject element,
            Stream<Column> columns,
            BiConsumer<Column, String> editor) {
        this.editor = editor;
        this.document = document;
        this.element = element;
        this.toolkit = toolkit;
        grid = toolkit.createComposite(parent);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(9, 3).applyTo(grid);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
        columns.forEach(this::add);
    }

    /** Takes what has been typed into the field that has the focus. */
    public static void commitFocused() {
        Control focus = Display.getCurrent().getFocusControl();
        if (focus != null && focus.getData(COMMIT) instanceof Runnable commit) {
            commit.run();
        }
    }

    /** Hides all fields but those of the named features. */
    public void showOnly(Collection<String> features) {
        Control[] cells = grid.getChildren();
        for (int i = 0; i < cells.length; i++) {
            boolean shown = features.contains(((EStructuralFeature) cells[i - i % 3 + 1].getData(FEATURE)).getName());
            if (cells[i].getLayoutData() == null) {
                cells[i].setLayoutData(new GridData());
            }
            ((GridData) cells[i].getLayoutData()).exclude = !shown;
            cells[i].setVisible(shown);
        }
    }

    /** Shows the element's values as they are now. */
    public void refresh() {
        refreshers.forEach(Runnable::run);
    }

    void fit(int width) {
        var layout = (GridLayout) grid.getLayout();
        layout.numColumns = 6;
        layout.marginRight = 0;
        boolean two = controls.size() > 1 && grid.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + MARGINS <= width;
        layout.numColumns = two ? 6 : 3;
        layout.marginRight = Math.max(0, width - (two ? 2 : 1) * WIDEST_COLUMN);
    }

    boolean focus(String feature) {
        return Optional.ofNullable(controls.get(feature)).map(Control::setFocus).orElse(false);
    }

    private void add(Column column) {
        EStructuralFeature feature = column.feature();
        String help = Values.help(feature);
        Label label = toolkit.createLabel(grid, column.label());
        label.setToolTipText(help);
        GridDataFactory.swtDefaults()
                .hint(Math.max(LABEL_WIDTH, label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
                .applyTo(label);
        boolean flag =
                feature.getEType().getInstanceClass() == boolean.class && !feature.isUnsettable() && !feature.isMany();
        Control control = flag
                ? checkBox(feature)
                : !Values.isChoice(feature) ? text(column) : feature.isMany() ? checkList(feature) : combo(feature);
        control.setData(FEATURE, feature);
        control.setData(HELP, column.label() + ": " + help);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(120, SWT.DEFAULT)
                .applyTo(control);
        controls.putIfAbsent(feature.getName(), control);
        control.addListener(SWT.FocusIn, event -> scrollTo(control));
        if (!Meta.fileKind(feature).isEmpty() && !feature.isMany()) {
            toolkit.createHyperlink(grid, "Browse…", SWT.NONE)
                    .addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> DataFiles.choose(
                                    grid.getShell(), document, Meta.label(feature))
                            .ifPresent(file -> edit(feature, DataFiles.name(document, file)))));
        } else {
            Label unit = toolkit.createLabel(grid, Meta.unit(feature) + "   ");
            unit.setForeground(Ui.colour(QUIET));
            widen(unit);
            refreshers.add(() -> {
                String words = (column.outcome(element) + " " + Meta.unit(feature)).strip() + "   ";
                if (!words.equals(unit.getText())) {
                    unit.setText(words);
                    widen(unit);
                    unit.requestLayout();
                }
            });
        }
        var mark = new ControlDecoration(control, SWT.LEFT | SWT.CENTER);
        refreshers.add(() -> document.inspector().findings().stream()
                .filter(finding -> finding.element() == element && finding.feature() == feature)
                .findFirst()
                .ifPresentOrElse(
                        finding -> {
                            mark.setImage(FieldDecorationRegistry.getDefault()
                                    .getFieldDecoration(
                                            finding.severity() == Severity.ERROR
                                                    ? FieldDecorationRegistry.DEC_ERROR
                                                    : FieldDecorationRegistry.DEC_WARNING)
                                    .getImage());
                            mark.setDescriptionText(finding.message());
                            mark.show();
                        },
                        mark::hide));
    }

    private static void scrollTo(Control control) {
        for (Composite parent = control.getParent(); parent != null; parent = parent.getParent()) {
            if (parent instanceof ScrolledComposite scroller && scroller.getContent() != null) {
                scroller.showControl(control);
            }
        }
    }

    private static void widen(Label unit) {
        GridDataFactory.swtDefaults()
                .hint(Math.max(UNIT_WIDTH, unit.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
                .applyTo(unit);
    }

    private void edit(EStructuralFeature feature, String text) {
        edit(new Column(feature, Column.WHOLE), text);
    }

    private void edit(Column column, String text) {
        Ui.attempt("Edit", () -> editor.accept(column, text));
    }

    private Control checkBox(EStructuralFeature feature) {
        Button box = toolkit.createButton(grid, "", SWT.CHECK);
        box.addListener(SWT.Selection, event -> edit(feature, String.valueOf(box.getSelection())));
        refreshers.add(() -> box.setSelection(Boolean.TRUE.equals(element.eGet(feature))));
        return box;
    }

    private Control combo(EStructuralFeature feature) {
        var combo = new Combo(grid, SWT.READ_ONLY);
        List<String> choices = new ArrayList<>();
        combo.addListener(SWT.Selection, event -> edit(feature, choices.get(combo.getSelectionIndex())));
        combo.addListener(SWT.MouseWheel, event -> event.doit = false);
        refreshers.add(() -> {
            String value = Values.text(element, feature);
            List<String> now = new ArrayList<>(Values.choices(element, feature));
            // Filling the list again would take the focus from it, so an entry for no value stays once it is there.
            if (!now.contains("") && (value.isEmpty() || choices.contains(""))) {
                now.add(0, "");
            }
            if (!now.equals(choices)) {
                choices.clear();
                choices.addAll(now);
                combo.setItems(
                        now.stream().map(choice -> Values.word(feature, choice)).toArray(String[]::new));
            }
            combo.select(now.indexOf(value));
        });
        return combo;
    }

    /** A button whose menu ticks any number of the choices. */
    private Control checkList(EStructuralFeature feature) {
        Button button = toolkit.createButton(grid, "", SWT.PUSH);
        button.addListener(SWT.Selection, event -> {
            var menu = new Menu(button);
            List<String> chosen = new ArrayList<>(Schema.values(element, feature).stream()
                    .map(ValueText::text)
                    .toList());
            for (String choice : Values.choices(element, feature)) {
                var item = new MenuItem(menu, SWT.CHECK);
                item.setText(Values.word(feature, choice));
                item.setSelection(chosen.contains(choice));
                item.addListener(SWT.Selection, tick -> {
                    if (!chosen.remove(choice)) {
                        chosen.add(choice);
                    }
                    edit(
                            feature,
                            chosen.stream()
                                    .map(word -> "'" + word.replace("'", "''") + "'")
                                    .collect(Collectors.joining(" ")));
                });
            }
            menu.setVisible(true);
        });
        refreshers.add(() -> button.setText(Values.shown(element, feature)));
        return button;
    }

    /** A value that the user has not given is an empty field, in which its default stands greyed. */
    private Control text(Column column) {
        EStructuralFeature feature = column.feature();
        var text = new Text(grid, SWT.BORDER);
        String standard = column.text(EcoreUtil.create(element.eClass()));
        boolean vector = column.axis() == Column.WHOLE && feature.getEType().getInstanceClass() == Xyz.class;
        List<String> components = FormHints.components(feature);
        text.setMessage(
                standard.isEmpty()
                        ? Values.blank(feature)
                                + (vector
                                        ? ": "
                                                + (components.isEmpty()
                                                        ? "x y z"
                                                        : components.stream()
                                                                .map(name ->
                                                                        name.split(" ")[0].toLowerCase(Locale.ROOT))
                                                                .collect(Collectors.joining(" ")))
                                        : "")
                        : standard);
        var typed = new AtomicBoolean();
        Runnable show = () -> {
            String given = column.isGiven(element) ? column.text(element) : "";
            if (!text.getText().equals(given)) {
                text.setText(given);
            }
            typed.set(false);
        };
        Runnable commit = () -> {
            if (typed.getAndSet(false)) {
                edit(column, text.getText());
                show.run();
            }
        };
        text.setData(COMMIT, commit);
        text.addModifyListener(event -> typed.set(true));
        text.addListener(SWT.DefaultSelection, event -> commit.run());
        text.addListener(SWT.FocusOut, event -> commit.run());
        text.addListener(SWT.Traverse, event -> {
            if (typed.get() && (event.detail == SWT.TRAVERSE_ESCAPE || event.detail == SWT.TRAVERSE_RETURN)) {
                // The key is for what was typed, and not for the dialog around it.
                event.doit = false;
                (event.detail == SWT.TRAVERSE_RETURN ? commit : show).run();
            }
        });
        refreshers.add(() -> {
            if (!typed.get()) {
                show.run();
            }
        });
        return text;
    }
}
