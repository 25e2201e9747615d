package org.ukihashi.io;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.structure.SectionForces;

/** Turns the beam forces of each mode into the forces of each section. */
final class ModalForces {
    /** Eigenvalues of one run agree to this share, when printed to six digits. */
    private static final double SAME_RUN = 1e-4;

    private ModalForces() {}

    static List<SectionForces> gather(ModeCollector file, List<StoredMode> modes) {
        ModeCollector source = file.separateForces.orElse(file);
        List<StoredMode> carriers = source == file ? modes : counterparts(source, modes);
        Set<StoredMode.Section> sections = new LinkedHashSet<>();
        carriers.forEach(mode -> sections.addAll(mode.forces().keySet()));
        if (sections.isEmpty() && source != file && !modes.isEmpty()) {
            throw source.error(
                    "the file holds no modal beam forces. Request them in the normal-modes run (FORCE = ALL in NASTRAN).");
        }
        List<SectionForces> complete = new ArrayList<>();
        for (StoredMode.Section section : sections) {
            Optional<StoredMode> lacking = carriers.stream()
                    .filter(mode -> !mode.forces().containsKey(section))
                    .findFirst();
            if (lacking.isEmpty()) {
                complete.add(new SectionForces(
                        section.element(),
                        section.station(),
                        carriers.stream()
                                .map(mode -> mode.forces().get(section))
                                .toArray(double[][]::new)));
            } else {
                file.warn(source.file + " lacks beam forces in mode "
                        + lacking.get().number() + ". Sections without forces in every mode are left out.");
            }
        }
        return List.copyOf(complete);
    }

    /** The same modes in a separate file of forces. */
    private static List<StoredMode> counterparts(ModeCollector source, List<StoredMode> modes) {
        List<Solution> solutions = Solution.in(source);
        Solution solution = Solution.choose(
                solutions, solutions.size() > 1 ? source.options.subcase() : OptionalInt.empty(), source);
        double highest = modes.stream()
                .mapToDouble(mode -> Math.abs(mode.eigenvalue()))
                .max()
                .orElse(0);
        List<StoredMode> found = new ArrayList<>();
        for (StoredMode mode : modes) {
            StoredMode other =
                    solution.modes().getOrDefault(mode.number(), new StoredMode(source, mode.number(), false));
            if (Math.abs(other.eigenvalue() - mode.eigenvalue())
                    > SAME_RUN * (Math.abs(mode.eigenvalue()) + SAME_RUN * highest)) {
                throw source.error("mode " + mode.number() + " has " + Text.number(other.frequency(), 6)
                        + " Hz here and " + Text.number(mode.frequency(), 6)
                        + " Hz in the file of shapes. Take forces and shapes from the same run.");
            }
            found.add(other);
        }
        return found;
    }
}
