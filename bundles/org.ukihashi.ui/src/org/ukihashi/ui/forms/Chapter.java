package org.ukihashi.ui.forms;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.ui.document.Group;
import org.ukihashi.ui.edit.ModelTree;

/** The form pages, and which of the bridge's parts each holds. A part that none names is on Studies, Types or Structure. */
public enum Chapter {
    SITE("Site", "Site", "site"),
    VARIABLES("Variables", "Variable", "variables", "variants"),
    STRUCTURE("Structure", "ImportedModes"),
    TYPES("Types", "PontoonType"),
    MOORINGS("Moorings", "MooringSet", "mooringSets"),
    ENVIRONMENTS("Environments", "Environment", "environments"),
    CASES("Cases", "Case", "cases", "output", "plotSets"),
    STUDIES("Studies", "Study");

    private final String title;
    private final String icon;
    private final List<String> parts;

    Chapter(String title, String icon, String... parts) {
        this.title = title;
        this.icon = icon;
        this.parts = List.of(parts);
    }

    public String title() {
        return title;
    }

    public String icon() {
        return "model/" + icon;
    }

    /** The roots of the page's tree. */
    public List<Object> branches(Bridge bridge) {
        Stream<Object> own = bridge.eClass().getEAllContainments().stream()
                .filter(feature -> of(feature) == this)
                .map(feature -> ModelTree.branch(bridge, feature));
        return Stream.concat(this == SITE ? Stream.of(bridge) : Stream.empty(), own)
                .toList();
    }

    /** Whether an element or a {@link Group} belongs on this page. */
    boolean holds(Object item) {
        if (item instanceof Group group) {
            return group.owner() instanceof Bridge ? of(group.feature()) == this : holds(group.owner());
        }
        return item instanceof EObject element
                && (element.eContainer() == null ? this == SITE : holds(Group.of(element)));
    }

    private static Chapter of(EReference part) {
        return Stream.of(values())
                .filter(chapter -> chapter.parts.contains(part.getName()))
                .findFirst()
                .orElse(
                        BridgePackage.Literals.STUDY.isSuperTypeOf(part.getEReferenceType())
                                ? STUDIES
                                : part.getName().endsWith("Types") ? TYPES : STRUCTURE);
    }
}
