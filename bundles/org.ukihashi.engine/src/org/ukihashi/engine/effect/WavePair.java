package org.ukihashi.engine.effect;

import org.ukihashi.engine.sea.WaveComponent;

/** Two wave components, each with the index of its wave system, that give a force at the difference of their frequencies. */
public record WavePair(int highSystem, WaveComponent high, int lowSystem, WaveComponent low) {}
