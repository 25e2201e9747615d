package org.ukihashi.io.hydro.orcaflex;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.ukihashi.engine.Text;
import org.ukihashi.io.CoefficientCollector;

/** Collects the 6 × 6 blocks of added mass and damping, of single bodies or of a multibody group, and checks that they are whole. */
final class OrcaRadiation {
    /** The loaded and the moving body, from 0. */
    private record Pair(int loaded, int moving) {}

    private final CoefficientCollector into;
    private final List<OrcaBody> bodies;
    private final List<Conventions> conventions;
    private final Map<Double, Map<Pair, YamlNode>> blocks = new LinkedHashMap<>();

    private OrcaRadiation(List<OrcaBody> bodies, Optional<YamlNode> group, CoefficientCollector into) {
        this.bodies = bodies;
        this.into = into;
        conventions = bodies.stream()
                .map(body -> new Conventions(body.type(), group.orElse(body.type())))
                .toList();
    }

    /** Reads added mass, damping and hydrostatic stiffness. */
    static void read(
            List<OrcaBody> bodies, Optional<YamlNode> group, CoefficientCollector into, Consumer<String> warnings) {
        var radiation = new OrcaRadiation(bodies, group, into);
        group.ifPresent(radiation::readGroup);
        for (int body = 0; body < bodies.size(); body++) {
            if (group.isEmpty()) {
                radiation.readAlone(body);
            }
            radiation.putStiffness(body, warnings);
        }
        if (radiation.blocks.isEmpty()) {
            warnings.accept("it has no added mass or damping that depends on frequency.");
        }
        radiation.blocks.forEach((omega, found) -> radiation.put(omega, found, group.isPresent()));
    }

    private void readAlone(int body) {
        YamlNode draught = bodies.get(body).draught();
        draught.find("AMDMethod").ifPresent(method -> method.choice(Map.of("frequency dependent", true)));
        for (YamlNode entry : draught.list("FrequencyDependentAddedMassAndDamping")) {
            add(conventions.get(body).omega(entry.getStarting("AMDPeriod")), new Pair(body, body), entry);
        }
    }

    private void readGroup(YamlNode group) {
        if (bodies.stream()
                        .map(body -> body.type().text("WavesReferredToBy"))
                        .distinct()
                        .count()
                > 1) {
            throw group.error("has vessel types that differ in WavesReferredToBy. Give them the same.");
        }
        for (YamlNode entry : group.list("MultibodyAddedMassAndDamping")) {
            double omega = conventions.get(0).omega(entry.getStarting("AMDPeriod"));
            for (YamlNode block : entry.get("Matrices").items) {
                add(omega, new Pair(body(block.get("Row")), body(block.get("Column"))), block);
            }
        }
    }

    private int body(YamlNode index) {
        double number = index.number();
        if (number != (int) number || number < 1 || number > bodies.size()) {
            throw index.error("is " + index.text() + ", and the group has " + bodies.size() + " bodies. Correct it.");
        }
        return (int) number - 1;
    }

    private void add(double omega, Pair pair, YamlNode block) {
        Map<Pair, YamlNode> found = blocks.computeIfAbsent(omega, key -> new LinkedHashMap<>());
        if (found.containsKey(pair)) {
            throw block.error("repeats the matrices at " + Text.number(omega) + " rad/s. Remove one.");
        }
        found.put(pair, block);
    }

    /** A group lists one triangle of blocks. By reciprocity, each of the others is the transpose of its mirror image. */
    private void put(double omega, Map<Pair, YamlNode> found, boolean coupled) {
        for (int row = 0; row < bodies.size(); row++) {
            for (int column = row; column < (coupled ? bodies.size() : row + 1); column++) {
                if (!found.containsKey(new Pair(row, column)) && !found.containsKey(new Pair(column, row))) {
                    throw found.values()
                            .iterator()
                            .next()
                            .error("has no matrices for the bodies " + (row + 1) + " and " + (column + 1) + " at "
                                    + Text.number(omega) + " rad/s. All bodies need the same frequencies.");
                }
            }
        }
        OrcaUnits units = bodies.get(0).units();
        found.forEach((pair, block) -> {
            double[][] mass = block.getStarting("AddedMass").matrix(6);
            double[][] damping = omega == 0 || Double.isInfinite(omega)
                    ? new double[6][6]
                    : block.getStarting("Damping").matrix(6);
            boolean mirrored = !found.containsKey(new Pair(pair.moving(), pair.loaded()));
            for (int i = 0; i < 6; i++) {
                for (int j = 0; j < 6; j++) {
                    double sign = conventions.get(pair.loaded()).sign(i)
                            * conventions.get(pair.moving()).sign(j);
                    double a = sign * mass[i][j] * units.mass(i / 3 + j / 3);
                    double b = sign * damping[i][j] * units.forcePerLength(i / 3 + j / 3);
                    into.putRadiation(omega, 6 * pair.loaded() + i, 6 * pair.moving() + j, a, b);
                    if (mirrored) {
                        into.putRadiation(omega, 6 * pair.moving() + j, 6 * pair.loaded() + i, a, b);
                    }
                }
            }
        });
    }

    /** The table covers heave, roll and pitch, and holds the term of the body's weight. */
    private void putStiffness(int index, Consumer<String> warnings) {
        OrcaBody body = bodies.get(index);
        body.data().find("HydrostaticStiffnessMethod").ifPresent(method -> method.choice(Map.of("displacement", true)));
        Optional<YamlNode> table = body.data().findStarting("HydrostaticStiffnessz");
        if (table.isEmpty()) {
            warnings.accept("'" + body.type().text("Name") + "' has no hydrostatic stiffness.");
            return;
        }
        double[][] stiffness = table.get().matrix(3);
        for (int i = 2; i < 5; i++) {
            for (int j = 2; j < 5; j++) {
                double sign =
                        conventions.get(index).sign(i) * conventions.get(index).sign(j);
                into.putStiffness(
                        6 * index + i,
                        6 * index + j,
                        sign * stiffness[i - 2][j - 2] * body.units().forcePerLength(i / 3 + j / 3));
            }
        }
    }
}
