package org.ukihashi.ui.diagram;

import org.eclipse.emf.ecore.EObject;
import org.ukihashi.model.FrameNode;
import org.ukihashi.model.Mooring;
import org.ukihashi.model.PileFoot;
import org.ukihashi.model.PointMass;
import org.ukihashi.model.Pontoon;
import org.ukihashi.model.Support;

/** What the diagram can show or hide. */
public enum Layer {
    PONTOONS("Pontoons"),
    MOORINGS("Moorings"),
    STRUCTURE("Beams, Stays and Members"),
    NODES("Nodes"),
    SUPPORTS("Supports and Masses"),
    LOADS("Waves, Wind and Current"),
    NAMES("Names"),
    NODE_NUMBERS("Node Numbers"),
    OVERVIEW("Overview When Zoomed In");

    final String title;

    Layer(String title) {
        this.title = title;
    }

    /** The layer on which an element is drawn. */
    static Layer of(EObject element) {
        if (element instanceof Pontoon) {
            return PONTOONS;
        } else if (element instanceof Mooring) {
            return MOORINGS;
        } else if (element instanceof FrameNode) {
            return NODES;
        } else if (element instanceof PointMass || element instanceof Support || element instanceof PileFoot) {
            return SUPPORTS;
        }
        return FrameScene.isStructural(element) ? STRUCTURE : LOADS;
    }
}
