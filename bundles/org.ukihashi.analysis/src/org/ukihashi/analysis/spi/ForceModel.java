package org.ukihashi.analysis.spi;

import java.util.Map;
import org.ukihashi.engine.effect.ForceLaw;

/** A partner's mooring or damper, contributed to the extension point {@code org.ukihashi.analysis.forceModels}. */
public interface ForceModel {
    /**
     * A new law in its initial state. It acts on the six degrees of freedom of the mooring's point, in global axes and SI
     * units, and its value is reported as {@code mooring.NAME.force}. It may be called from several threads.
     *
     * @param parameters every parameter that the extension declares, from the model or its default
     * @throws InputException if the parameters make no sense
     */
    ForceLaw create(Map<String, Double> parameters);
}
