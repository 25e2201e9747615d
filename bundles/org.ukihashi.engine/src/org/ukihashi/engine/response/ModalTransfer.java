package org.ukihashi.engine.response;

import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * Modal amplitudes per metre of wave amplitude, with exp(+iωt), relative to the elevation at the origin. The arrays
 * must not be changed.
 *
 * @param heading the waves' direction of travel, rad anticlockwise from +X
 * @param omegas rad/s
 * @param real [frequency][mode]
 * @param imaginary [frequency][mode]
 */
public record ModalTransfer(double heading, double[] omegas, double[][] real, double[][] imaginary) {

    /** The channel's response amplitude operator at each frequency. */
    public Complex[] rao(Channel channel) {
        return IntStream.range(0, omegas.length)
                .mapToObj(k -> channel.amplitude(omegas[k], real[k], imaginary[k]))
                .toArray(Complex[]::new);
    }
}
