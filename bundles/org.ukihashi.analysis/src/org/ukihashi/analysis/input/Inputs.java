package org.ukihashi.analysis.input;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ukihashi.analysis.store.Checksums;
import org.ukihashi.engine.Progress;
import org.ukihashi.engine.sea.Water;
import org.ukihashi.model.Bridge;
import org.ukihashi.model.PontoonType;
import org.ukihashi.model.Site;

/** What a model's files hold. Each is read when first needed, once, whatever the number of threads. */
public final class Inputs {
    private final Bridge bridge;
    private final Map<String, Hull> hulls = new HashMap<>();
    private final Map<Path, String> checksums = new HashMap<>();
    private Optional<Structure> structure = Optional.empty();

    /** The inputs of a valid model that nobody changes. */
    public Inputs(Bridge bridge) {
        this.bridge = bridge;
    }

    public Water water() {
        Site site = bridge.getSite();
        return new Water(
                site.isSetDepth() ? site.getDepth() : Double.POSITIVE_INFINITY, site.getDensity(), site.getGravity());
    }

    public synchronized Structure structure(Progress progress) {
        if (structure.isEmpty()) {
            structure = Optional.of(Structure.of(bridge, progress));
            structure.get().sources().forEach(this::checksum);
        }
        return structure.get();
    }

    /** The hull of a pontoon type of this model or of a copy of it. */
    public synchronized Hull hull(PontoonType type) {
        Hull hull = hulls.computeIfAbsent(type.getName(), name -> Hull.of(type, water()));
        hull.imported().sources().forEach(this::checksum);
        return hull;
    }

    /** The SHA-256 that a file had when it was read. */
    public synchronized String checksum(Path file) {
        return checksums.computeIfAbsent(file, Checksums::sha256);
    }
}
