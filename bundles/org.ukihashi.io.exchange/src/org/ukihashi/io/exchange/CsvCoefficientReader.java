package org.ukihashi.io.exchange;

import java.nio.file.Path;
import org.ukihashi.engine.structure.Dof;
import org.ukihashi.io.CoefficientCollector;
import org.ukihashi.io.CoefficientReader;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.text.CsvTable;

/** Reads the tables NAME_radiation and NAME_excitation, which are SI and in Ukihashi's conventions, from either. */
public final class CsvCoefficientReader implements CoefficientReader {
    private static final String OMEGA = "omega_rad_s";
    private static final String[] RADIATION = {OMEGA, "i", "j", "added_mass", "damping"};
    private static final String[] EXCITATION = {OMEGA, "heading_deg", "re1", "im1"};

    @Override
    public boolean accepts(FileStart start) {
        return CsvTable.hasHeader(start.text(), RADIATION) || CsvTable.hasHeader(start.text(), EXCITATION);
    }

    @Override
    public void read(Path file, CoefficientCollector into) {
        var set = new TableSet(
                file, CsvTable.hasHeader(FileStart.of(file).text(), RADIATION) ? "radiation" : "excitation");
        set.find("radiation").ifPresent(path -> {
            into.addSource(path);
            CsvTable table = CsvTable.read(path, RADIATION);
            int[] i = table.integers("i");
            int[] j = table.integers("j");
            for (int row = 0; row < i.length; row++) {
                double omega = table.text(row, OMEGA).matches("(?i)inf(inity)?")
                        ? Double.POSITIVE_INFINITY
                        : table.number(row, OMEGA);
                into.putRadiation(
                        omega, i[row] - 1, j[row] - 1, table.number(row, "added_mass"), table.number(row, "damping"));
            }
        });
        set.find("excitation").ifPresent(path -> {
            into.addSource(path);
            CsvTable table = CsvTable.read(path, EXCITATION);
            double[] omegas = table.numbers(OMEGA);
            double[] headings = table.numbers("heading_deg");
            for (int i = 1; i <= Dof.COUNT || table.has("re" + i); i++) {
                double[] real = table.numbers("re" + i);
                double[] imaginary = table.numbers("im" + i);
                for (int row = 0; row < omegas.length; row++) {
                    into.putExcitation(omegas[row], Math.toRadians(headings[row]), i - 1, real[row], imaginary[row]);
                }
            }
        });
    }
}
