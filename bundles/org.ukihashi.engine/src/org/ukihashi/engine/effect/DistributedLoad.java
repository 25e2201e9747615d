package org.ukihashi.engine.effect;

/** An effect whose force is known before each step, and that has so many degrees of freedom that its force is cheaper to give in modes. */
public interface DistributedLoad extends Effect {
    /**
     * What {@link #start} gives, but with {@link TimeForce#addKnown} adding the modal force. The motion that it is shown is the modal one.
     *
     * @param rows [degree of freedom of the attachment][mode]; must not be changed
     */
    TimeForce startInModes(Simulation simulation, double[][] rows);
}
