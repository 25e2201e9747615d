package org.ukihashi.model.validation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.ukihashi.model.Analysis;
import org.ukihashi.model.BridgePackage;
import org.ukihashi.model.Case;
import org.ukihashi.model.Combination;
import org.ukihashi.model.CostComparison;
import org.ukihashi.model.Crossing;
import org.ukihashi.model.DesignEnvelope;
import org.ukihashi.model.Drivability;
import org.ukihashi.model.Extremes;
import org.ukihashi.model.ExtremesMethod;
import org.ukihashi.model.Fatigue;
import org.ukihashi.model.LimitPoint;
import org.ukihashi.model.LoadGroup;
import org.ukihashi.model.LoadPart;
import org.ukihashi.model.Screening;
import org.ukihashi.model.WindStability;
import org.ukihashi.model.meta.Meta;
import org.ukihashi.model.value.Numbers;

/** A study has the kind of case that it needs, and one source for each of its inputs. */
final class StudyRule implements Rule {
    @Override
    public void check(EObject element, Findings findings) {
        if (element instanceof Drivability) {
            requireSea(element, "loadCase", findings, Analysis.SPECTRAL);
        } else if (element instanceof Screening screening) {
            requireOne(element, "loadCase", "limitPoints", findings);
            requireSea(element, "loadCase", findings, Analysis.SPECTRAL);
            requireSea(element, "confirmCase", findings, Analysis.TIME);
            long periods = screening.getLimitPoints().stream()
                    .map(LimitPoint::getPeriod)
                    .distinct()
                    .count();
            if (periods == 1 || periods < screening.getLimitPoints().size()) {
                error(
                        element,
                        "limitPoints",
                        findings,
                        "it needs two or more limit points, each with a period of its own.");
            }
        } else if (element instanceof Crossing crossing) {
            requireAnalysis(element, "loadCase", findings, Analysis.SPECTRAL, Analysis.TIME);
            if (crossing.getSpeeds() != null
                    && Arrays.stream(crossing.getSpeeds().toArray()).anyMatch(speed -> speed == 0)) {
                error(
                        element,
                        "speeds",
                        findings,
                        "a vehicle at speed 0 never crosses. A drivability study gives the deck's own motion.");
            }
        } else if (element instanceof WindStability) {
            requireAnalysis(element, "loadCase", findings, Analysis.FLUTTER);
        } else if (element instanceof Extremes extremes) {
            checkExtremes(extremes, findings);
        } else if (element instanceof Fatigue fatigue) {
            requireAnalysis(element, "loadCase", findings, Analysis.SPECTRAL, Analysis.TIME);
            if (fatigue.getDetails().isEmpty() && fatigue.getLines().isEmpty()) {
                error(element, "details", findings, "it has nothing to check. Add a <detail> or a <line>.");
            }
        } else if (element instanceof LoadGroup group && group.getValues() != null) {
            checkGivenValues(group, findings);
        } else if (element instanceof LoadGroup) {
            requireOne(element, "loadCase", "extremes", findings);
            requireAnalysis(
                    element,
                    "loadCase",
                    findings,
                    Analysis.EQUILIBRIUM,
                    Analysis.SPECTRAL,
                    Analysis.TIME,
                    Analysis.TRAFFIC);
        } else if (element instanceof Combination) {
            int groups = ((DesignEnvelope) element.eContainer()).getGroups().size();
            for (String name : List.of("factors", "favourable")) {
                if (element.eGet(feature(element, name)) instanceof Numbers factors
                        && factors.values().size() != groups) {
                    error(
                            element,
                            name,
                            findings,
                            name + " has " + factors.values().size() + " numbers for " + groups
                                    + " groups. Give one for each, in their order.");
                }
            }
        } else if (element instanceof CostComparison cost && cost.getGreatestDepth() <= cost.getLeastDepth()) {
            error(element, "greatestDepth", findings, "greatestDepth must be more than leastDepth.");
        }
    }

    private static void checkGivenValues(LoadGroup group, Findings findings) {
        if (group.getLoadCase() != null
                || group.getExtremes() != null
                || group.getTable() != null
                || group.getPart() != LoadPart.WHOLE) {
            error(group, "values", findings, "with values it takes no case, extremes, table or part.");
        } else if (((DesignEnvelope) group.eContainer())
                .getGroups().stream().allMatch(own -> own.getValues() != null)) {
            error(group, "values", findings, "the envelope needs a group with a case or an extremes study as well.");
        }
    }

    private static void checkExtremes(Extremes extremes, Findings findings) {
        if (extremes.getMethod() == ExtremesMethod.CONTOUR) {
            requireOne(extremes, "climate", "jointLaw", findings);
            requireSea(extremes, "loadCase", findings, Analysis.SPECTRAL, Analysis.TIME);
            return;
        }
        requireAnalysis(extremes, "loadCase", findings, Analysis.SPECTRAL, Analysis.TIME);
        if (extremes.getMethod() == ExtremesMethod.LONG_TERM) {
            findings.require(extremes, BridgePackage.Literals.EXTREMES__CLIMATE);
        }
    }

    private static void requireSea(EObject element, String name, Findings findings, Analysis... allowed) {
        requireAnalysis(element, name, findings, allowed);
        if (element.eGet(feature(element, name)) instanceof Case loadCase
                && (loadCase.getEnvironment() == null
                        || loadCase.getEnvironment().getWaves().isEmpty())) {
            error(element, name, findings, "case '" + loadCase.getName() + "' has no waves for the study to vary.");
        }
    }

    static void requireAnalysis(EObject element, String name, Findings findings, Analysis... allowed) {
        if (element.eGet(feature(element, name)) instanceof Case loadCase
                && !List.of(allowed).contains(loadCase.getAnalysis())) {
            error(
                    element,
                    name,
                    findings,
                    "the analysis of case '" + loadCase.getName() + "' is "
                            + loadCase.getAnalysis().getLiteral() + ", and must be "
                            + Stream.of(allowed).map(Analysis::getLiteral).collect(Collectors.joining(" or ")) + ".");
        }
    }

    static void requireOne(EObject element, String first, String second, Findings findings) {
        if (element.eIsSet(feature(element, first)) == element.eIsSet(feature(element, second))) {
            error(
                    element,
                    first,
                    findings,
                    "it needs either " + Meta.xmlName(feature(element, first)) + " or "
                            + Meta.xmlName(feature(element, second)) + ", and not both.");
        }
    }

    private static void error(EObject element, String name, Findings findings, String message) {
        findings.error(element, feature(element, name), message);
    }

    private static EStructuralFeature feature(EObject element, String name) {
        return element.eClass().getEStructuralFeature(name);
    }
}
