package org.ukihashi.analysis.describe;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ukihashi.analysis.build.WindEffects;
import org.ukihashi.analysis.build.wind.StaticCoefficients;
import org.ukihashi.analysis.problem.StatedLoad;
import org.ukihashi.analysis.result.Cell;
import org.ukihashi.analysis.result.Phrase;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.wind.WindLoad;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Environment;
import org.ukihashi.model.ProfileKind;
import org.ukihashi.model.TurbulenceKind;
import org.ukihashi.model.Wind;
import org.ukihashi.model.WindSection;

/** An environment's loads other than waves, in words. */
final class LoadRows {
    private final List<List<Object>> rows = new ArrayList<>();

    private LoadRows() {}

    /** Adds a row whose value is a {@link Phrase}. */
    private void add(String item, String pattern, Object... values) {
        rows.add(List.of(item, Cell.of(pattern, values)));
    }

    static List<List<Object>> of(Environment environment, List<StatedLoad> stated) {
        var table = new LoadRows();
        if (environment.getTide() != 0) {
            table.add("Tide", "{0} m above still water", environment.getTide());
        }
        Optional.ofNullable(environment.getCurrent()).ifPresent(current -> {
            table.add("Current", "{0} m/s towards {1}°", current.getSpeed(), current.getHeading());
            current.getPoints()
                    .forEach(point -> table.add(
                            "Current at X = " + Text.number(point.getX(), 6) + " m",
                            "{0} m/s towards {1}°",
                            current.getSpeed() * point.getFactor(),
                            current.getHeading() + point.getTurn()));
        });
        Optional.ofNullable(environment.getLongWave())
                .ifPresent(wave -> table.add("Long wave", "{0}, towards {1}°", wave.getFile(), wave.getHeading()));
        Optional.ofNullable(environment.getWind())
                .ifPresent(wind -> table.addWind(wind, (Bridge) environment.eContainer()));
        Optional.ofNullable(environment.getGroundMotion())
                .ifPresent(ground -> table.add(
                        "Ground motion",
                        "x: {0}; y: {1}; z: {2}; times {3}, turned by {4}°, from {5} s. Displacements are relative to the ground.",
                        Objects.toString(ground.getX(), "none"),
                        Objects.toString(ground.getY(), "none"),
                        Objects.toString(ground.getZ(), "none"),
                        ground.getScale(),
                        ground.getRotation(),
                        ground.getStart()));
        stated.forEach(load -> table.rows.addAll(load.given()));
        environment
                .getLoadHistories()
                .forEach(load -> table.add(
                        "Load history at node " + load.getNode(), "{0} times {1}", load.getFile(), load.getScale()));
        return table.rows;
    }

    private void addWind(Wind wind, Bridge bridge) {
        boolean power = wind.getProfile() == ProfileKind.POWER;
        add(
                "Wind",
                "{0} m/s at {1} m towards {2}°; {5?power law with exponent {3}|log law with roughness {3} m}; air {4} kg/m³",
                wind.getSpeed(),
                wind.getReferenceHeight(),
                wind.getHeading(),
                power ? wind.getExponent() : wind.getRoughness(),
                bridge.getSite().getAirDensity(),
                power);
        if (wind.getTurbulence() != TurbulenceKind.NONE) {
            add(
                    "Turbulence (u, v, w)",
                    "{0} up to {1} Hz; intensities {2}; length scales {3} m",
                    wind.getTurbulence().getLiteral(),
                    wind.getHighestFrequency(),
                    wind.getIntensities().toArray(),
                    WindEffects.turbulence(wind).lengths());
            add(
                    "Coherence (u, v, w)",
                    "Decay {0} horizontally and {1} vertically",
                    wind.getHorizontalDecays().toArray(),
                    wind.getVerticalDecays().toArray());
        }
        wind.getPoints()
                .forEach(point -> add(
                        "Wind at X = " + Text.number(point.getX(), 6) + " m",
                        "{0} m/s towards {1}°; intensities times {2}",
                        wind.getSpeed() * point.getFactor(),
                        wind.getHeading() + point.getTurn(),
                        point.getTurbulence()));
        for (WindSection section : bridge.getWindSections()) {
            WindLoad.Section level = StaticCoefficients.at(section, 0);
            add(
                    "Wind on " + section.getName(),
                    "Nodes {0}; B {1} m, D {2} m; CD {3}, CL {4}, CM {5}; slopes {6}, {7}, {8} per rad",
                    section.getNodes(),
                    section.getWidth(),
                    section.getHeight(),
                    level.values()[0],
                    level.values()[1],
                    level.values()[2],
                    level.slopes()[0],
                    level.slopes()[1],
                    level.slopes()[2]);
            section.getAngles()
                    .forEach(point -> add(
                            "The same at " + Text.number(point.getAngle()) + "°",
                            "CD {0}, CL {1}, CM {2}",
                            point.getDrag(),
                            point.getLift(),
                            point.getMoment()));
        }
        bridge.getWindAreas()
                .forEach(area -> add(
                        "Wind on " + area.getName(),
                        "Nodes {0}; Cd {1} on {2} m² along x and {3} m² along y",
                        area.getNodes(),
                        area.getDrag(),
                        area.getAreaX(),
                        area.getAreaY()));
    }
}
