package com.example.partner;

import java.util.Map;
import org.ukihashi.analysis.spi.ForceModel;
import org.ukihashi.engine.InputException;
import org.ukihashi.engine.effect.ForceLaw;

/** A vertical damper to ground with the force c |v|^n against the velocity v. It reports that force, in N. */
public final class ViscousDamper implements ForceModel {
    private static final int UZ = 2;

    @Override
    public ForceLaw create(Map<String, Double> parameters) {
        double coefficient = parameters.get("coefficient");
        double exponent = parameters.get("exponent");
        if (coefficient < 0 || exponent < 1) {
            throw new InputException("the damper needs a coefficient of 0 or more and an exponent of 1 or more.");
        }
        return (time, displacement, velocity, force) -> {
            double resistance = Math.copySign(coefficient * Math.pow(Math.abs(velocity[UZ]), exponent), velocity[UZ]);
            force[UZ] -= resistance;
            return resistance;
        };
    }
}
