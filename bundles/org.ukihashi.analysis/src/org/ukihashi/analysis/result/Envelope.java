package org.ukihashi.analysis.result;

import java.util.List;

/**
 * One quantity along the girder. Its values are the statistics of the listed channels.
 *
 * @param quantity its name in words, such as "Lateral displacement uy"
 * @param unit the channels' SI unit
 * @param distances along the girder from its first node, m; must not be changed
 * @param channels the channel at each distance
 */
public record Envelope(String quantity, String unit, double[] distances, List<String> channels) {}
