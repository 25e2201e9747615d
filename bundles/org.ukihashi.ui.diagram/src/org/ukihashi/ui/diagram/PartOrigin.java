package org.ukihashi.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.ukihashi.engine.Text;
import org.ukihashi.model.Beam;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.PlateSection;
import org.ukihashi.model.Pontoon;
import org.ukihashi.model.SpanGroup;
import org.ukihashi.model.Variable;
import org.ukihashi.model.expression.Formula;
import org.ukihashi.model.internal.Formulas;
import org.ukihashi.model.internal.Generated;
import org.ukihashi.model.internal.Schema;
import org.ukihashi.ui.Ui;

/** The line under the drawing. For a part that the layout makes, it links to the variables that set it and to its maker. */
final class PartOrigin {
    private static final String HINT =
            "The wheel zooms, and the middle button or the space bar pans. Click a part to select it.";

    private final DiagramPage page;
    private final Link line;
    private List<EObject> targets = List.of();

    PartOrigin(Composite parent, DiagramPage page) {
        this.page = page;
        line = new Link(parent, SWT.NONE);
        line.setText(HINT);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(4, 0)
                .hint(100, line.computeSize(SWT.DEFAULT, SWT.DEFAULT).y + 4)
                .applyTo(line);
        line.addListener(SWT.Selection, event -> open(targets.get(Integer.parseInt(event.text))));
    }

    void say(String text) {
        line.setText(plain(text));
    }

    /** Speaks of a part that the layout makes, or else gives the general hint. */
    void show(Optional<EObject> part) {
        Bridge bridge = page.document().bridge();
        Optional<EObject> maker = part.flatMap(made -> Generated.maker(made, bridge));
        List<Variable> variables =
                maker.map(own -> variables(part.orElseThrow(), own, bridge)).orElse(List.of());
        targets = Stream.<EObject>concat(variables.stream(), maker.stream()).toList();
        String links = IntStream.range(0, variables.size())
                .mapToObj(i -> "<a href=\"" + i + "\">" + plain(Schema.name(variables.get(i))) + "</a>")
                .collect(Collectors.joining(", "));
        line.setText(
                maker.isEmpty()
                        ? HINT
                        : plain(PartNames.title(part.orElseThrow())) + " is made by the <a href=\"" + variables.size()
                                + "\">layout</a>"
                                + (links.isEmpty() ? ", from plain numbers." : ", and set by " + links + "."));
    }

    /** Adds the same links to a menu, with the variables' values. */
    void fillMenu(IMenuManager menu) {
        for (EObject target : targets) {
            if (target instanceof Variable variable) {
                menu.add(Ui.action(
                        plain("Set by " + Schema.name(variable) + " = " + Text.number(variable.getValue(), 6) + " "
                                        + Objects.toString(variable.getUnit(), ""))
                                .strip(),
                        "model/Variable",
                        () -> open(variable)));
            }
        }
    }

    private void open(EObject target) {
        page.document().select(List.of(target));
        page.openForm(target);
    }

    private static String plain(String text) {
        return text.replace("&", "&&").replace("<", "‹");
    }

    /** The variables behind a part: first those of its own size, then those that place it. */
    private static List<Variable> variables(EObject part, EObject maker, Bridge bridge) {
        List<EObject> sources = new ArrayList<>();
        if (maker instanceof SpanGroup group) {
            if (part instanceof Pontoon && group.getHull() != null) {
                sources.add(group.getHull());
                sources.addAll(group.getHull().eCrossReferences());
            } else if (part instanceof Beam beam) {
                group.eCrossReferences().stream()
                        .filter(other -> other instanceof PlateSection section
                                && Schema.name(section).equals(Schema.name(beam.getSection())))
                        .forEach(sources::add);
            }
            sources.add(group);
            sources.addAll(bridge.getLayout().getLegs());
            sources.addAll(bridge.getLayout().getLevels());
        } else {
            for (EObject own : Schema.all(maker)) {
                sources.add(own);
                sources.addAll(own.eCrossReferences());
            }
            sources.add(maker.eContainer());
        }
        return sources.stream()
                .flatMap(source -> Formulas.of(source).values().stream())
                .flatMap(formula -> Formula.words(formula.text()).stream())
                .distinct()
                .flatMap(name -> bridge.getVariables().stream().filter(variable -> name.equals(variable.getName())))
                .toList();
    }
}
