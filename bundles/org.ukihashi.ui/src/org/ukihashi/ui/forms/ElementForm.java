package org.ukihashi.ui.forms;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ImageHyperlink;
import org.eclipse.ui.forms.widgets.Section;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.Site;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.model.meta.Meta;
import org.ukihashi.model.validation.Finding;
import org.ukihashi.model.validation.Severity;
import org.ukihashi.ui.Icons;
import org.ukihashi.ui.Ui;
import org.ukihashi.ui.Wording;
import org.ukihashi.ui.document.Group;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.edit.Edits;
import org.ukihashi.ui.edit.FormHints;
import org.ukihashi.ui.edit.ModelTree;

/** The form of any element or list: fields for its values, sections for its parts and tables for its lists. */
final class ElementForm {
    private static final int MOST_MESSAGES = 4;

    private final FormToolkit toolkit;
    private final ModelDocument document;
    private final Object subject;
    private final Consumer<List<?>> selectRows;
    private final List<Object> shape;
    private final Folds folds;
    private final List<FieldSection> fields = new ArrayList<>();
    private final List<ElementTable> tables = new ArrayList<>();
    /** What has yet to be made, in the form's order. A large form takes longer than the user should wait for the window. */
    private final Deque<Runnable> unmade = new ArrayDeque<>();

    private final CLabel title;
    private final Label messages;

    ElementForm(
            Composite body,
            FormToolkit toolkit,
            ModelDocument document,
            Object subject,
            Consumer<List<?>> selectRows,
            Folds folds) {
        this.folds = folds;
        this.toolkit = toolkit;
        this.document = document;
        this.subject = subject;
        this.selectRows = selectRows;
        shape = shape(subject);
        GridLayoutFactory.swtDefaults().margins(12, 8).spacing(0, 4).applyTo(body);
        EClass type =
                subject instanceof Group group ? group.feature().getEReferenceType() : ((EObject) subject).eClass();
        title = new CLabel(body, SWT.NONE);
        title.setFont(JFaceResources.getBannerFont());
        title.setImage(Icons.image(Icons.descriptor(type)));
        title.setBackground(body.getBackground());
        title.setMargins(0, 0, 0, 0);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(title);
        paragraph(body, Wording.of(Meta.help(subject instanceof Group group ? group.feature() : type), type))
                .setForeground(Ui.colour(Fields.QUIET));
        messages = paragraph(body, "");
        if (subject instanceof Group group && group.feature().isMany()) {
            unmade.add(() -> tables.add(new ElementTable(body, toolkit, document, group, selectRows, true)));
        } else if (subject instanceof Group group) {
            addLinks(body, Edits.additions(document, group), true);
        } else {
            fill(body, (EObject) subject);
            if (subject instanceof Bridge bridge && bridge.getSite() != null) {
                Site site = bridge.getSite();
                unmade.add(() -> fill(client(section(body, "Site", BridgePackage.Literals.BRIDGE__SITE)), site));
            }
        }
    }

    /** Makes more of the form, for about the given time in ns, and returns whether it is complete. */
    boolean make(long nanos) {
        long start = System.nanoTime();
        while (!unmade.isEmpty() && System.nanoTime() - start < nanos) {
            unmade.remove().run();
        }
        return unmade.isEmpty();
    }

    /** What decides which controls the form has. While it stays equal, the form only needs {@link #refresh}. */
    static List<Object> shape(Object subject) {
        List<Object> shape = new ArrayList<>(List.of(subject));
        if (subject instanceof EObject element) {
            element.eClass().getEAllStructuralFeatures().stream()
                    .filter(feature -> FormHints.isShown(element, feature))
                    .forEach(shape::add);
            for (Group group : groups(element)) {
                shape.add(
                        isTable(group)
                                ? group.elements().isEmpty()
                                : group.elements().stream()
                                        .map(ElementForm::shape)
                                        .toList());
            }
        }
        return shape;
    }

    List<Object> shape() {
        return shape;
    }

    void refresh() {
        title.setText(
                (subject instanceof EObject element && Schema.name(element).isBlank()
                                ? Meta.label(element.eClass())
                                : ModelTree.text(document, subject))
                        .replace("&", "&&"));
        fields.forEach(FieldSection::refresh);
        tables.forEach(ElementTable::refresh);
        List<Finding> findings = document.inspector().findings().stream()
                .filter(finding -> concerns(finding.element()))
                .toList();
        String words = findings.stream()
                .limit(MOST_MESSAGES)
                .map(finding -> (finding.element() == subject ? "" : Wording.describe(finding.element()) + ": ")
                        + finding.message())
                .map(line -> line.isEmpty() ? line : Character.toUpperCase(line.charAt(0)) + line.substring(1))
                .collect(Collectors.joining("\n"))
                .replace("&", "&&");
        if (!words.equals(messages.getText())) {
            messages.setText(words);
            keepRoom();
        }
        messages.setForeground(Ui.colour(
                findings.stream().anyMatch(finding -> finding.severity() == Severity.ERROR)
                        ? Fields.ERROR
                        : Fields.WARNING));
        messages.setVisible(!findings.isEmpty());
    }

    /** What decides the form's height. While it stays equal, the form need not be laid out again. */
    List<Object> bulk() {
        return List.of(
                messages.getText(),
                tables.stream().map(ElementTable::rowsInSight).toList(),
                fields.stream().map(FieldSection::isOpen).toList());
    }

    /** Lays the fields out in as many columns as the width allows. */
    void fit(int width) {
        fields.forEach(each -> each.fit(width));
        keepRoom();
    }

    void focus(String feature) {
        for (FieldSection each : fields) {
            if (each.focus(feature)) {
                return;
            }
        }
    }

    /** The messages keep one line or the room that they have had, so that the fields do not move away as they are filled in. */
    private void keepRoom() {
        var room = (GridData) messages.getLayoutData();
        Point size = messages.getSize();
        room.heightHint = size.y > 0 && messages.computeSize(size.x, SWT.DEFAULT).y <= size.y ? size.y : SWT.DEFAULT;
    }

    private boolean concerns(EObject element) {
        return subject instanceof Group group
                ? Stream.iterate(element, part -> part.eContainer() != null, EObject::eContainer)
                        .anyMatch(part -> Group.of(part).equals(group))
                : subject instanceof Bridge ? element == subject : EcoreUtil.isAncestor((EObject) subject, element);
    }

    /** The element's lists and parts that apply. The bridge's own are branches of the pages' trees. */
    private static List<Group> groups(EObject element) {
        return element.eClass().getEAllContainments().stream()
                .filter(feature -> !(element instanceof Bridge) && Meta.applies(element, feature))
                .map(feature -> new Group(element, feature))
                .toList();
    }

    /** Elements with no name but lists of their own, such as wave systems, read better as sections. */
    private static boolean isTable(Group group) {
        EClass type = group.feature().getEReferenceType();
        return group.feature().isMany()
                && (type.getEAllContainments().isEmpty() || BridgePackage.Literals.NAMED.isSuperTypeOf(type));
    }

    /** Puts the steps that make an element's controls before all others. */
    private void fill(Composite parent, EObject element) {
        List<Runnable> steps = new ArrayList<>();
        FormHints.groups(element)
                .forEach(group ->
                        steps.add(() -> addFields(new FieldSection(parent, toolkit, document, element, group, folds))));
        List<Edits.Addition> additions = new ArrayList<>();
        for (Group group : groups(element)) {
            List<EObject> parts = group.elements();
            if (isTable(group) && !parts.isEmpty()) {
                steps.add(() -> tables.add(new ElementTable(
                        client(section(parent, Meta.label(group.feature()), group.feature())),
                        toolkit,
                        document,
                        group,
                        selectRows,
                        false)));
                continue;
            }
            for (EObject part : parts) {
                String heading = Meta.label(part.eClass()) + (parts.size() > 1 ? " " + (parts.indexOf(part) + 1) : "");
                steps.add(() -> addPart(section(parent, heading, group.feature()), part));
            }
            additions.addAll(Edits.additions(document, group));
        }
        steps.add(() -> addLinks(parent, additions, false));
        Collections.reverse(steps);
        steps.forEach(unmade::addFirst);
    }

    private void addFields(FieldSection section) {
        fields.add(section);
        section.refresh();
    }

    private void addPart(Section section, EObject part) {
        if (Edits.isRemovable(part)) {
            ImageHyperlink remove = Links.create(
                    toolkit, section, "Remove", Icons.image("remove"), () -> Edits.delete(document, List.of(part)));
            remove.setBackground(null);
            section.setTextClient(remove);
        }
        fill(client(section), part);
    }

    private Section section(Composite parent, String text, EReference feature) {
        Section section = toolkit.createSection(parent, ExpandableComposite.TITLE_BAR);
        section.setText(text);
        section.setToolTipText(Wording.of(Meta.help(feature)));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(200, SWT.DEFAULT)
                .indent(0, 4)
                .applyTo(section);
        return section;
    }

    private Composite client(Section section) {
        Composite client = toolkit.createComposite(section);
        GridLayoutFactory.fillDefaults().applyTo(client);
        section.setClient(client);
        return client;
    }

    private void addLinks(Composite parent, List<Edits.Addition> additions, boolean select) {
        if (additions.isEmpty()) {
            return;
        }
        Composite row = toolkit.createComposite(parent);
        RowLayoutFactory.fillDefaults().spacing(12).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(row);
        for (Edits.Addition addition : additions) {
            Links.create(
                            toolkit,
                            row,
                            "Add " + addition.label().toLowerCase(Locale.ROOT),
                            Icons.image(Icons.descriptor(addition.type())),
                            () -> {
                                EObject added = addition.make(document);
                                if (select) {
                                    document.select(List.of(added));
                                }
                            })
                    .setToolTipText(Wording.of(Meta.help(addition.group().feature())));
        }
    }

    private Label paragraph(Composite parent, String text) {
        Label label = toolkit.createLabel(parent, text, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(label);
        return label;
    }
}
