package com.example.partner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.ukihashi.io.export.Content;
import org.ukihashi.io.export.Exporter;

/** Writes the period in s of each wet mode on a line of its own. */
public final class PeriodList implements Exporter {
    @Override
    public void write(Content content, Path file) throws IOException {
        double[] hertz = ((Content.Modes) content).hertz();
        Files.write(
                file, Arrays.stream(hertz).mapToObj(f -> Double.toString(1 / f)).toList());
    }
}
