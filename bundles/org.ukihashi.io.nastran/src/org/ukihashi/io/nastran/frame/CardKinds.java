package org.ukihashi.io.nastran.frame;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.ukihashi.io.nastran.CaseControl;

/** Sorts cards by what they can do to a frame. A card that is not listed here is taken to change it, and is refused. */
final class CardKinds {
    static final Set<String> COORDINATES = names("GRID GRDSET CORD1R CORD1C CORD1S CORD2R CORD2C CORD2S");

    static final Set<String> ELEMENTS =
            names("CBAR CBEAM CROD CONROD CTUBE CBUSH CELAS1 CELAS2 CMASS1 CMASS2 CONM1 CONM2 RBAR RBE2 RBE3");

    /** Cards that give damping alone, which leaves the undamped modes as they are. */
    static final Set<String> DAMPERS = names("CDAMP1 CDAMP2 CDAMP3 CDAMP4 CVISC");

    private static final Set<String> OTHER_HONOURED =
            names("PBAR PBARL PBEAM PBEAML PROD PTUBE PBUSH PELAS PMASS MAT1 BAROR BEAMOR SPC SPC1 SPCADD PARAM");

    /** Loads, tables, requests for a solution or for output, and the data of heat transfer, aerodynamics and optimisation. */
    private static final Pattern HARMLESS = Pattern.compile(String.join("|", names("""
    FORCE[12]? MOMENT[12]? GRAV ACCEL1? RFORCE1? LOAD LSEQ SLOAD PLOAD[124]? SPCD DEFORM DAREA DELAY DPHASE DLOAD
    [RT]LOAD[12] RANDPS RANDT1 TIC TEMP TEMPD TEMPRB TEMPP1 TABLE[DM][1-4] TABLES1 TABLEST TABDMP1 TABRND[1G] DTI DMI
    EIG[BCPR] EIGRL FREQ[1-5]? TSTEP TSTEPNL NLPARM NLPCI MDLPRM DEBUG ECHOON ECHOOFF PLOTEL SEQGP
    SUPORT1? USET1? DEFUSET SET[123] SPOINT EPOINT MAT[45] MATT[45] PDAMP PVISC
    AERO AEROS AEFACT AELINK AELIST AEPARM AESTAT AESURFS? AECOMPL? [CP]AERO[1-5] SPLINE[1-7] MKAERO[12] FLFACT FLUTTER
    GUST TRIM DIVERG MONPNT[123] DESVAR DCONSTR DCONADD DRESP[12] DEQATN DTABLE DOPTPRM DSCREEN DLINK
    """)));

    /** Properties and materials, which act only through an element that uses them. */
    private static final Set<String> PASSIVE = names(
            "PSHELL PCOMP PCOMPG PSOLID PLSOLID PSHEAR PGAP PBEND PBCOMP PBUSH1D PWELD PFAST MAT2 MAT3 MAT8 MAT9 MAT10 MAT11 MATT2 MATT8 MATT9");

    /** Cards that act only if the case control has one of these commands. */
    private static final Map<String, List<String>> SELECTED = Map.of(
            "MPC|MPCADD",
            List.of("MPC"),
            "NSML?1?|NSMADD",
            List.of("NSM"),
            "MATT1",
            List.of("TEMPERATURE"),
            "DMIG",
            List.of("K2GG", "M2GG", "K2PP", "M2PP", "B2GG", "B2PP", "K42GG"));

    private CardKinds() {}

    private static Set<String> names(String words) {
        return Set.of(words.strip().split("\\s+"));
    }

    static boolean isHonoured(String name) {
        return COORDINATES.contains(name) || ELEMENTS.contains(name) || OTHER_HONOURED.contains(name);
    }

    static boolean isPassive(String name) {
        return PASSIVE.contains(name);
    }

    /** Whether a card leaves the stiffness and the mass as they are. Without case control, any set may yet be selected. */
    static boolean isHarmless(String name, CaseControl control) {
        return HARMLESS.matcher(name).matches()
                || DAMPERS.contains(name)
                || control.isPresent()
                        && SELECTED.entrySet().stream()
                                .anyMatch(entry -> name.matches(entry.getKey())
                                        && entry.getValue().stream()
                                                .allMatch(command ->
                                                        control.setting(command).isEmpty()));
    }
}
