package org.ukihashi.model.validation;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.Case;
import org.ukihashi.model.DesignBasis;
import org.ukihashi.model.DesignCombination;
import org.ukihashi.model.DesignLoad;
import org.ukihashi.model.LimitState;
import org.ukihashi.model.LoadFactor;
import org.ukihashi.model.ResultPart;
import org.ukihashi.model.Variant;
import org.ukihashi.model.value.Numbers;

/** A design basis names cases of the kinds that it needs, and all of them describe the same bridge. */
final class DesignRule implements Rule {
    /** No structural steel is weaker, and a strength in MPa would be, Pa. */
    private static final double WEAKEST = 1e6;

    @Override
    public void check(EObject element, Findings findings) {
        if (element instanceof DesignBasis basis) {
            checkBasis(basis, findings);
        } else if (element instanceof DesignLoad load) {
            checkLoad(load, (DesignBasis) load.eContainer(), findings);
        } else if (element instanceof DesignCombination combination) {
            checkCombination(combination, findings);
        }
    }

    private static void checkBasis(DesignBasis basis, Findings findings) {
        StudyRule.requireAnalysis(basis, "permanentCase", findings, Analysis.EQUILIBRIUM);
        StudyRule.requireAnalysis(basis, "bucklingCase", findings, Analysis.BUCKLING);
        var bridge = (Bridge) basis.eContainer();
        Case permanent = basis.getPermanentCase();
        if (permanent != null && permanent.getResults() == ResultPart.REST) {
            findings.error(
                    basis,
                    BridgePackage.Literals.DESIGN_BASIS__PERMANENT_CASE,
                    "case '" + permanent.getName() + "' leaves out the permanent state. Remove its results=\"rest\".");
        }
        if (bridge.getPermanent() == null) {
            findings.add(
                    Severity.WARNING,
                    basis,
                    null,
                    "the model has no <permanent/>, so its stresses lack the bridge's own weight.");
        }
        if (basis.isSetYieldStrength() && basis.getYieldStrength() < WEAKEST) {
            findings.error(
                    basis,
                    BridgePackage.Literals.DESIGN_BASIS__YIELD_STRENGTH,
                    "yieldStrength is " + Numbers.text(basis.getYieldStrength())
                            + " Pa. Give it in Pa, such as 420e6.");
        }
        if (basis.getDrivability() != null && basis.getDrivability().getClimate() == null) {
            findings.error(
                    basis,
                    BridgePackage.Literals.DESIGN_BASIS__DRIVABILITY,
                    "the hours of closure need a climate. Give one to study '"
                            + basis.getDrivability().getName() + "'.");
        }
        if ((basis.getVariable() == null) != (basis.getValues() == null)) {
            findings.error(
                    basis,
                    BridgePackage.Literals.DESIGN_BASIS__VALUES,
                    "a sweep needs both a variable and its values.");
        }
        String names = Objects.toString(basis.getVariants(), "").strip();
        List<String> known = bridge.getVariants().stream().map(Variant::getName).toList();
        // A copy in a chosen design has no variants left. The design itself warns of one that it cannot find.
        Stream.of(names.split("\\s+"))
                .map(name -> name.replace('?', ' '))
                .filter(name -> !name.isEmpty() && !known.isEmpty() && !known.contains(names) && !known.contains(name))
                .forEach(name -> findings.error(
                        basis,
                        BridgePackage.Literals.DESIGN_BASIS__VARIANTS,
                        "the model has no variant '" + name + "'. Its variants are: " + String.join(", ", known)
                                + ". Write ? for a blank within a name."));
    }

    private static void checkLoad(DesignLoad load, DesignBasis basis, Findings findings) {
        StudyRule.requireOne(load, "loadCase", "impacts", findings);
        StudyRule.requireAnalysis(
                load, "loadCase", findings, Analysis.EQUILIBRIUM, Analysis.TRAFFIC, Analysis.SPECTRAL, Analysis.TIME);
        StudyRule.requireAnalysis(load, "simulation", findings, Analysis.TIME);
        Case own = load.getImpacts() == null
                ? load.getLoadCase()
                : load.getImpacts().getLoadCase();
        Case simulation = load.getSimulation();
        if (load.getImpacts() != null && load.getTable() != null) {
            findings.error(
                    load,
                    BridgePackage.Literals.DESIGN_LOAD__TABLE,
                    "a study of impacts has conditions of its own. Remove the table.");
        }
        if (own != null && simulation != null) {
            if (own.getAnalysis() != Analysis.SPECTRAL) {
                findings.error(
                        load,
                        BridgePackage.Literals.DESIGN_LOAD__SIMULATION,
                        "only a spectral case is confirmed by a simulation.");
            } else if (own.getEnvironment() != simulation.getEnvironment()
                    || own.getDuration() != simulation.getDuration()) {
                findings.add(
                        Severity.WARNING,
                        load,
                        BridgePackage.Literals.DESIGN_LOAD__SIMULATION,
                        "cases '" + own.getName() + "' and '" + simulation.getName()
                                + "' differ in their environment or duration, so their extremes will differ too.");
            }
        }
        Case permanent = basis.getPermanentCase();
        Stream.of(own, simulation).filter(Objects::nonNull).forEach(used -> {
            if (used.getResults() != ResultPart.TOTAL) {
                findings.error(
                        load,
                        null,
                        "case '" + used.getName()
                                + "' must show the total, from which the design takes the permanent state. Remove its attribute results.");
            }
            if (permanent != null && used.getMoorings() != permanent.getMoorings()) {
                findings.add(
                        Severity.WARNING,
                        load,
                        null,
                        "case '" + used.getName()
                                + "' has other moorings than the permanent case, and the difference counts as part of this load.");
            }
        });
        if (basis.getCombinations().stream()
                .flatMap(combination -> combination.getFactors().stream())
                .noneMatch(factor -> factor.getLoad() == load)) {
            findings.add(Severity.WARNING, load, null, "it is in no combination, and so is not solved.");
        }
    }

    private static void checkCombination(DesignCombination combination, Findings findings) {
        if (combination.getFactors().stream()
                        .map(LoadFactor::getLoad)
                        .distinct()
                        .count()
                < combination.getFactors().size()) {
            findings.add(Severity.WARNING, combination, null, "it has one load twice, and adds both factors.");
        }
        if (combination.getLimitState() == LimitState.SLS
                && !(combination.isSetDeflection()
                        || combination.isSetRotation()
                        || combination.isSetAcceleration()
                        || combination.isSetFreeboard())) {
            findings.add(
                    Severity.WARNING,
                    combination,
                    null,
                    "it sets no limit, and so checks nothing. Give it a deflection, rotation, acceleration or freeboard.");
        }
        Stream.of("materialFactor", "lineFactor", "anchorFactor")
                .map(combination.eClass()::getEStructuralFeature)
                .filter(feature -> (Double) combination.eGet(feature) < 1)
                .forEach(feature -> findings.add(
                        Severity.WARNING,
                        combination,
                        feature,
                        feature.getName() + " is below 1, which raises the capacity. A capacity is divided by it."));
    }
}
