package org.ukihashi.ui.diagram;

import org.eclipse.emf.ecore.EObject;

/** One element as it appears in one projection: the model of an edit part. */
public record Item(EObject element, Projection projection) {}
