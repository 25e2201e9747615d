package org.ukihashi.ui.forms;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.events.IExpansionListener;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Section;
import org.ukihashi.ui.Preference;
import org.ukihashi.ui.document.ModelDocument;
import org.ukihashi.ui.edit.FormHints;

/** One group of an element's fields under its heading. Rare ones are folded until one has a value or a finding, and are made only when unfolded. */
final class FieldSection {
    private final ModelDocument document;
    private final EObject element;
    private final FormHints.FieldGroup group;
    private final Supplier<Fields> maker;
    private Optional<Section> fold = Optional.empty();
    private Optional<Fields> fields = Optional.empty();
    private int width;

    FieldSection(
            Composite parent,
            FormToolkit toolkit,
            ModelDocument document,
            EObject element,
            FormHints.FieldGroup group,
            Folds folds) {
        this.document = document;
        this.element = element;
        this.group = group;
        if (group.title().isEmpty()) {
            maker = () -> new Fields(parent, toolkit, document, element, group.features());
            fields = Optional.of(maker.get());
            return;
        }
        Section section = toolkit.createSection(
                parent,
                ExpandableComposite.TWISTIE | ExpandableComposite.COMPACT | ExpandableComposite.NO_TITLE_FOCUS_BOX);
        section.setText(group.title());
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(section);
        Composite client = toolkit.createComposite(section);
        GridLayoutFactory.fillDefaults().applyTo(client);
        section.setClient(client);
        fold = Optional.of(section);
        maker = () -> new Fields(client, toolkit, document, element, group.features());
        if (folds.isOpen(
                element.eClass(),
                group.title(),
                !group.rare()
                        || Preference.UNFOLD.isOn()
                        || group.features().stream().anyMatch(element::eIsSet))) {
            unfold();
        }
        section.addExpansionListener(IExpansionListener.expansionStateChangedAdapter(event -> {
            if (event.getState()) {
                unfold();
            }
            folds.toggled(element.eClass(), group.title(), event.getState());
        }));
    }

    /** Whether the fields are in sight. */
    boolean isOpen() {
        return fold.map(Section::isExpanded).orElse(true);
    }

    void refresh() {
        if (fields.isEmpty()
                && document.inspector().findings().stream()
                        .anyMatch(finding -> finding.element() == element
                                && group.features().stream().anyMatch(own -> own == finding.feature()))) {
            unfold();
        }
        fields.ifPresent(Fields::refresh);
    }

    void fit(int formWidth) {
        width = formWidth;
        fields.ifPresent(made -> made.fit(width));
    }

    /** Puts the cursor in the feature's field, if it is one of these. */
    boolean focus(String feature) {
        if (group.features().stream().noneMatch(own -> own.getName().equals(feature))) {
            return false;
        }
        unfold();
        fields.ifPresent(made -> made.focus(feature));
        return true;
    }

    private void unfold() {
        if (fields.isEmpty()) {
            fields = Optional.of(maker.get());
            fields.get().refresh();
            fields.get().fit(width);
        }
        fold.ifPresent(section -> section.setExpanded(true));
    }
}
