package org.ukihashi.ui.forms;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;

/** Remembers which groups of fields the user has unfolded on a page, so that the next form of the same kind has them unfolded too. */
final class Folds {
    private final Set<List<Object>> unfolded = new HashSet<>();
    private final Runnable reflow;

    /** The work is done each time that the user folds or unfolds a group. */
    Folds(Runnable reflow) {
        this.reflow = reflow;
    }

    boolean isOpen(EClass type, String title, boolean anyway) {
        return anyway || unfolded.contains(List.of(type, title));
    }

    void toggled(EClass type, String title, boolean open) {
        if (open) {
            unfolded.add(List.of(type, title));
        } else {
            unfolded.remove(List.of(type, title));
        }
        reflow.run();
    }
}
