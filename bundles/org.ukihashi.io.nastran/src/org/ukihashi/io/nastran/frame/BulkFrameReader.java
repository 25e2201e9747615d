package org.ukihashi.io.nastran.frame;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.ukihashi.engine.frame.Frame;
import org.ukihashi.io.FileStart;
import org.ukihashi.io.frame.FrameFile;
import org.ukihashi.io.frame.FrameReader;
import org.ukihashi.io.nastran.BulkDataReader;

/** Reads a frame from bulk data, and refuses by name any card or field that would change it and is not honoured. */
public final class BulkFrameReader implements FrameReader {
    @Override
    public boolean accepts(FileStart start) {
        return new BulkDataReader().accepts(start);
    }

    @Override
    public Frame read(Path file, double metres, double kilograms, Consumer<Path> sources) {
        return read(file, metres, kilograms, sources, warning -> {});
    }

    @Override
    public Frame read(Path file, double metres, double kilograms, Consumer<Path> sources, Consumer<String> warnings) {
        return frame(new Deck(file, sources, warnings), metres, kilograms);
    }

    @Override
    public FrameFile inspect(Path file, Consumer<String> warnings) {
        var deck = new Deck(file, source -> {}, warnings);
        return new FrameFile(
                frame(deck, 1, 1),
                deck.skipped(),
                !deck.parameterWord("AUTOSPC").startsWith("N"));
    }

    private static Frame frame(Deck deck, double metres, double kilograms) {
        var units = new DeckUnits(metres, kilograms, deck.parameter("WTMASS", 1));
        var grids = new Grids(deck, metres);
        var parts = new FrameParts(grids);
        new Supports(deck, grids, parts).read();
        new PointElements(deck, grids, units, parts).read();
        new Bushes(deck, grids, units, parts).read();
        new RigidElements(deck, grids, parts).read();
        new LineElements(deck, grids, new Properties(deck, units), parts).read();
        return parts.frame(deck.parameter("COUPMASS", -1) <= 0);
    }
}
