package org.ukihashi.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.Text;
import org.ukihashi.engine.frame.AutomaticSupports;
import org.ukihashi.engine.frame.NaturalFrequencies;
import org.ukihashi.io.frame.FrameFile;
import org.ukihashi.io.frame.FrameFiles;

/** Solves a frame's file, such as a NASTRAN deck, and prints its lowest frequencies. They are the same in all consistent units. */
final class DeckListing extends FileListing {
    DeckListing(PrintWriter out) {
        super(out);
    }

    /**
     * Prints the frequencies, of which those of rigid-body modes are 0.
     *
     * @param err takes the warnings, and beside a table also the list of skipped cards
     */
    void print(Path file, int modes, boolean csv, PrintWriter err) {
        if (modes < 1) {
            throw new InputException("--modes is " + modes + ". Ask for at least one mode.");
        }
        FrameFile read = FrameFiles.inspect(file, warning -> err.println("warning: " + warning));
        AutomaticSupports.Held held = AutomaticSupports.of(read.frame(), node -> read.automaticSupports());
        double[] frequencies = NaturalFrequencies.lowest(held.frame(), modes);
        if (frequencies.length < modes) {
            err.println("warning: " + modes + " modes were asked for, and the frame has only " + frequencies.length
                    + " that move any mass.");
        }
        Map<String, String> notes = new LinkedHashMap<>();
        if (!read.skipped().isEmpty()) {
            notes.put(
                    "Skipped cards",
                    read.skipped().entrySet().stream()
                            .map(card -> card.getKey() + " (" + card.getValue() + ")")
                            .collect(Collectors.joining(", ")));
        }
        if (!held.withMass().isEmpty()) {
            notes.put(
                    "Held by AUTOSPC",
                    "mass without stiffness at " + held.withMass().size() + " nodes, the first being "
                            + held.withMass().iterator().next());
        }
        if (csv) {
            notes.forEach((label, note) -> err.println(label + ": " + note));
            row("quantity", "mode", "node", "dof", "value");
            row("modes", "", "", "", frequencies.length);
            IntStream.range(0, frequencies.length).forEach(m -> row("frequency_hz", m + 1, "", "", frequencies[m]));
        } else {
            fact(
                    "Frame",
                    read.frame().nodes().size() + " nodes, "
                            + read.frame().beams().size() + " beams and rods");
            fact("Mass", read.frame().lumped() ? "lumped" : "coupled");
            notes.forEach(this::fact);
            printTable(frequencies);
        }
    }

    private void printTable(double[] frequencies) {
        String layout = "%6s %14s %12s";
        out.println(Text.format(layout, "mode", "frequency, Hz", "period, s"));
        for (int m = 0; m < frequencies.length; m++) {
            out.println(Text.format(
                    layout,
                    m + 1,
                    Text.number(frequencies[m], 6),
                    frequencies[m] > 0 ? Text.number(1 / frequencies[m]) : "rigid"));
        }
    }
}
