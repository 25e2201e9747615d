package org.ukihashi.ui.document;

/** A node of the structure as something that can be selected. */
public record FeNode(int id) {}
