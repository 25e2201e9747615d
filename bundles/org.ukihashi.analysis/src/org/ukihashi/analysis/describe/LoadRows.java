package org.ukihashi.analysis.describe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.ukihashi.analysis.problem.WindEffects;
import org.ukihashi.engine.Text;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.Environment;
import org.ukihashi.model.ProfileKind;
import org.ukihashi.model.TurbulenceKind;
import org.ukihashi.model.Wind;
import org.ukihashi.model.value.Xyz;

/** An environment's loads other than waves, in words. */
final class LoadRows {
    private final List<List<String>> rows = new ArrayList<>();

    private LoadRows() {}

    private void add(String item, String pattern, Object... values) {
        Object[] texts = Arrays.stream(values)
                .map(value -> value instanceof Double number
                        ? Text.number(number)
                        : value instanceof Xyz xyz ? InputTables.vector(xyz.toArray()) : value)
                .toArray();
        rows.add(List.of(item, Text.format(pattern, texts)));
    }

    static List<List<String>> of(Environment environment) {
        var table = new LoadRows();
        if (environment.getTide() != 0) {
            table.add("Tide", "%s m above still water", environment.getTide());
        }
        Optional.ofNullable(environment.getCurrent()).ifPresent(current -> {
            table.add("Current", "%s m/s towards %s°", current.getSpeed(), current.getHeading());
            current.getPoints()
                    .forEach(point -> table.add(
                            "Current at X = " + Text.number(point.getX(), 6) + " m",
                            "%s m/s towards %s°",
                            current.getSpeed() * point.getFactor(),
                            current.getHeading() + point.getTurn()));
        });
        Optional.ofNullable(environment.getLongWave())
                .ifPresent(wave -> table.add("Long wave", "%s, towards %s°", wave.getFile(), wave.getHeading()));
        Optional.ofNullable(environment.getWind())
                .ifPresent(wind -> table.addWind(wind, (Bridge) environment.eContainer()));
        Optional.ofNullable(environment.getGroundMotion())
                .ifPresent(ground -> table.add(
                        "Ground motion",
                        "x: %s; y: %s; z: %s; times %s, turned by %s°, from %s s. Displacements are relative to the ground.",
                        Objects.toString(ground.getX(), "none"),
                        Objects.toString(ground.getY(), "none"),
                        Objects.toString(ground.getZ(), "none"),
                        ground.getScale(),
                        ground.getRotation(),
                        ground.getStart()));
        environment
                .getLoads()
                .forEach(load ->
                        table.add("Load at node " + load.getNode(), "%s N; %s N m", load.getForce(), load.getMoment()));
        environment
                .getLoadHistories()
                .forEach(load -> table.add(
                        "Load history at node " + load.getNode(), "%s times %s", load.getFile(), load.getScale()));
        return table.rows;
    }

    private void addWind(Wind wind, Bridge bridge) {
        boolean power = wind.getProfile() == ProfileKind.POWER;
        add(
                "Wind",
                "%s m/s at %s m towards %s°; " + (power ? "power law with exponent %s" : "log law with roughness %s m")
                        + "; air %s kg/m³",
                wind.getSpeed(),
                wind.getReferenceHeight(),
                wind.getHeading(),
                power ? wind.getExponent() : wind.getRoughness(),
                bridge.getSite().getAirDensity());
        if (wind.getTurbulence() != TurbulenceKind.NONE) {
            add(
                    "Turbulence (u, v, w)",
                    "%s up to %s Hz; intensities %s; length scales %s m",
                    wind.getTurbulence().getLiteral(),
                    wind.getHighestFrequency(),
                    wind.getIntensities(),
                    InputTables.vector(WindEffects.turbulence(wind).lengths()));
            add(
                    "Coherence (u, v, w)",
                    "Decay %s horizontally and %s vertically",
                    wind.getHorizontalDecays(),
                    wind.getVerticalDecays());
        }
        bridge.getWindSections()
                .forEach(own -> add(
                        "Wind on " + own.getName(),
                        "Nodes %s; B %s m, D %s m; CD %s, CL %s, CM %s; slopes %s, %s, %s per rad",
                        own.getNodes(),
                        own.getWidth(),
                        own.getHeight(),
                        own.getDrag(),
                        own.getLift(),
                        own.getMoment(),
                        own.getDragSlope(),
                        own.getLiftSlope(),
                        own.getMomentSlope()));
        bridge.getWindAreas()
                .forEach(own -> add(
                        "Wind on " + own.getName(),
                        "Nodes %s; Cd %s on %s m² along x and %s m² along y",
                        own.getNodes(),
                        own.getDrag(),
                        own.getAreaX(),
                        own.getAreaY()));
    }
}
