package org.ukihashi.model.validation;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.Case;
import org.ukihashi.model.Chain;
import org.ukihashi.model.Drive;
import org.ukihashi.model.internal.Chains;
import org.ukihashi.model.internal.Generated;

/** A driven fairlead belongs to a dynamic line of its case's set, in a time history. */
final class DriveRule implements Rule {
    @Override
    public void check(EObject element, Findings findings) {
        if (!(element instanceof Drive drive) || drive.getMooring() == null) {
            return;
        }
        var loadCase = (Case) drive.eContainer();
        Optional<Chain> chain = Stream.ofNullable(loadCase.getMoorings())
                .flatMap(set -> set.getChains().stream())
                .filter(found -> drive.getMooring().equals(found.getName()))
                .findFirst();
        EStructuralFeature feature = BridgePackage.Literals.DRIVE__MOORING;
        if (chain.isEmpty() && !Generated.hasLayout(drive)) {
            findings.error(drive, feature, "the case's mooring set has no chain '" + drive.getMooring() + "'.");
        } else if (chain.isPresent() && !Chains.isDynamic(chain.get())) {
            findings.error(
                    drive,
                    feature,
                    "only a dynamic line can be driven. Give '" + drive.getMooring() + "' dynamic=\"true\".");
        } else if (loadCase.getAnalysis() != Analysis.TIME) {
            findings.error(drive, null, "a fairlead is driven only in a case whose analysis is 'time'.");
        }
    }
}
