package org.ukihashi.engine.hydro;

/**
 * A complex load over frequency and heading, SI. Amplitudes go with exp(+iωt), relative to the elevation at the origin
 * of the source's own axes. The arrays must not be changed.
 *
 * @param omegas rad/s, positive, finite and strictly rising
 * @param headings direction of travel, rad anticlockwise from the source's +x; strictly rising, as the source lists them
 * @param real [frequency][heading][mode]
 * @param imaginary [frequency][heading][mode]; all zero for mean drift
 */
public record WaveTable(double[] omegas, double[] headings, double[][][] real, double[][][] imaginary) {

    public int modeCount() {
        return real[0][0].length;
    }
}
