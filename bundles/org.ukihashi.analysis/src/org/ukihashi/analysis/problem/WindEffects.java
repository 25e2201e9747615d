package org.ukihashi.analysis.problem;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.ukihashi.analysis.input.ElementException;
import org.ukihashi.analysis.input.Structure;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.effect.Effect;
import org.ukihashi.engine.numerics.Matrices;
import org.ukihashi.engine.wind.Buffeting;
import org.ukihashi.engine.wind.GustSpectrum;
import org.ukihashi.engine.wind.MeanWind;
import org.ukihashi.engine.wind.Turbulence;
import org.ukihashi.engine.wind.WindField;
import org.ukihashi.engine.wind.WindLoad;
import org.ukihashi.engine.wind.WindProfile;
import org.ukihashi.model.Environment;
import org.ukihashi.model.Pontoon;
import org.ukihashi.model.ProfileKind;
import org.ukihashi.model.TurbulenceKind;
import org.ukihashi.model.Wind;
import org.ukihashi.model.WindArea;
import org.ukihashi.model.WindSection;

/** The effects of a case's wind on the girder, the piers and the pontoons. */
public final class WindEffects {
    /** The wind field factorises a matrix of this order at each frequency. */
    private static final int MOST_POINTS = 2000;

    private final Problem problem;
    private final Wind wind;
    private final WindProfile profile;
    private final List<WindLoad> loads = new ArrayList<>();

    private WindEffects(Problem problem, Wind wind) {
        this.problem = problem;
        this.wind = wind;
        profile = wind.getProfile() == ProfileKind.POWER
                ? WindProfile.power(wind.getSpeed(), wind.getReferenceHeight(), wind.getExponent())
                : WindProfile.logarithmic(wind.getSpeed(), wind.getReferenceHeight(), wind.getRoughness());
    }

    static List<Effect> of(Problem problem) {
        return problem.environment()
                .map(Environment::getWind)
                .filter(wind -> wind.getSpeed() > 0)
                .map(wind -> new WindEffects(problem, wind).build())
                .orElse(List.of());
    }

    /** The gusts of a wind that has turbulence. */
    public static Turbulence turbulence(Wind wind) {
        double[] usual = wind.getTurbulence() == TurbulenceKind.DAVENPORT
                ? new double[] {1200, 300, 100}
                : new double[] {130, 32, 11};
        return new Turbulence(
                GustSpectrum.valueOf(wind.getTurbulence().name()),
                Matrices.scaled(wind.getSpeed(), wind.getIntensities().toArray()),
                wind.getLengthScales() == null ? usual : wind.getLengthScales().toArray(),
                wind.getHorizontalDecays().toArray(),
                wind.getVerticalDecays().toArray(),
                2 * Math.PI * wind.getHighestFrequency());
    }

    private List<Effect> build() {
        problem.bridge().getWindSections().forEach(this::addGirder);
        int middle = loads.size() / 2;
        problem.bridge().getWindAreas().forEach(this::addAreas);
        if (loads.isEmpty()) {
            problem.warn("The wind has no effect, because the model has no windSection and no windArea.");
            return List.of();
        }
        List<Effect> effects = new ArrayList<>(loads.stream().map(MeanWind::new).toList());
        if (wind.getTurbulence() != TurbulenceKind.NONE) {
            if (loads.size() > MOST_POINTS) {
                throw new ElementException(
                        wind,
                        "it acts at " + loads.size() + " points, and the limit is " + MOST_POINTS
                                + ". List fewer nodes.");
            }
            var field = new WindField(
                    profile,
                    Math.toRadians(wind.getHeading()),
                    turbulence(wind),
                    loads.stream().map(WindLoad::position).toList());
            effects.add(new Buffeting(loads, field, middle));
        }
        return effects;
    }

    private WindLoad.Flow flow(EObject element, int node, double[] position) {
        double speed = profile.speed(position[2]);
        if (speed == 0) {
            throw new ElementException(
                    element,
                    "at node " + node + " it is at z = " + Text.number(position[2])
                            + " m, where there is no wind. It must be above the water.");
        }
        return new WindLoad.Flow(
                speed,
                Math.toRadians(wind.getHeading()),
                problem.bridge().getSite().getAirDensity());
    }

    private void addGirder(WindSection own) {
        Structure structure = problem.structure();
        List<Integer> nodes = own.getNodes().values();
        var section = new WindLoad.Section(
                own.getWidth(),
                own.getHeight(),
                new double[] {own.getDrag(), own.getLift(), own.getMoment()},
                new double[] {own.getDragSlope(), own.getLiftSlope(), own.getMomentSlope()});
        for (int i = 0; i < nodes.size(); i++) {
            double[] position = structure.position(own, nodes.get(i));
            double[] span = Matrices.plus(
                    structure.position(own, nodes.get(Math.min(i + 1, nodes.size() - 1))),
                    -1,
                    structure.position(own, nodes.get(Math.max(i - 1, 0))));
            loads.add(WindLoad.girder(
                    structure.node(own, nodes.get(i)),
                    position,
                    Matrices.scaled(0.5, span),
                    section,
                    flow(own, nodes.get(i), position)));
        }
    }

    private void addAreas(WindArea area) {
        for (int node : area.getNodes().values()) {
            double[] offset = area.getOffset().toArray();
            double[] position = Matrices.plus(problem.structure().position(area, node), 1, offset);
            double rotation = area.getRotation()
                    + problem.bridge().getPontoons().stream()
                            .filter(pontoon -> pontoon.getNode() == node)
                            .mapToDouble(Pontoon::getRotation)
                            .findFirst()
                            .orElse(0);
            loads.add(WindLoad.bluff(
                    problem.structure().node(area, node).shifted(offset),
                    position,
                    Math.toRadians(rotation),
                    new double[] {area.getDrag() * area.getAreaX(), area.getDrag() * area.getAreaY()},
                    flow(area, node, position)));
        }
    }
}
