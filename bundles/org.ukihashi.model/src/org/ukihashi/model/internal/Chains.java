package org.ukihashi.model.internal;

import org.ukihashi.model.Chain;
import org.ukihashi.model.MooringSet;

/** What a chain takes from its mooring set. */
public final class Chains {
    private Chains() {}

    /** Whether a chain has mass and drag of its own. One that does not say so follows its set. */
    public static boolean isDynamic(Chain chain) {
        return chain.isSetDynamic() ? chain.isDynamic() : ((MooringSet) chain.eContainer()).isDynamic();
    }
}
