package org.ukihashi.engine.aeroelastic;

import java.util.List;
import org.ukihashi.engine.wind.WindLoad;

/**
 * All that the mean wind does to a bridge's motion, at the wind speed of a case. At another speed, every local one is scaled alike.
 *
 * @param speed at the reference height, m/s
 * @param pieces the damping and stiffness that are quasi-steady
 * @param strips the girder's elements that have flutter derivatives
 * @param steady every piece with all its stiffness, by the static slopes, which decides divergence
 */
public record WindOnBridge(double speed, List<WindLoad> pieces, List<DeckStrip> strips, List<WindLoad> steady) {}
