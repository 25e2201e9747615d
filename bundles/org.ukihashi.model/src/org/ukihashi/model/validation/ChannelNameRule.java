package org.ukihashi.model.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.Named;
import org.ukihashi.model.Output;
import org.ukihashi.model.internal.Schema;

/** A channel that the model names cannot be taken for one that every result has. */
final class ChannelNameRule implements Rule {
    private static final List<String> RESERVED =
            List.of("node.", "mooring.", "element.", "wave.", "member.", "wind.", "ground.", "time_s");

    @Override
    public void check(EObject element, Findings findings) {
        if (element instanceof Named && element.eContainer() instanceof Output) {
            RESERVED.stream()
                    .filter(Schema.name(element)::startsWith)
                    .forEach(prefix -> findings.error(
                            element,
                            BridgePackage.Literals.NAMED__NAME,
                            "names that start with '" + prefix
                                    + "' are kept for the built-in channels. Choose another."));
        }
    }
}
