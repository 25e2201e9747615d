package org.ukihashi.io.frame;

import java.util.Map;
import org.ukihashi.engine.frame.Frame;

/**
 * A frame as its file gives it, with what a reader has to say about the file.
 *
 * @param frame in the file's own units
 * @param skipped the names of the entries that cannot change the frame and were passed over, with how many there are of each
 * @param automaticSupports whether the file's own solver holds the freedoms that have mass but no stiffness
 */
public record FrameFile(Frame frame, Map<String, Integer> skipped, boolean automaticSupports) {}
