package org.ukihashi.analysis.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cards that the public decks do not exercise, against MYSTRAN 16. Each is added to a bent cantilever that carries a mass. MYSTRAN has simpler torsion constants and shear factors for BOX and I, which hardly count in this frame, and it is no reference for an RBE3 that averages rotations. {@link DeckCardsTest} has closed forms for those. */
class DeckMystranTest {
    private static final String FRAME = """
   MAT1,1,2.1E11,,0.3,7850.
   PBAR,1,1,0.02,3.E-4,1.E-4,2.E-4
   CORD2R,5,,0.,0.,0.,0.3,0.2,1.
   ,1.,0.6,0.
   GRID,1,,0.,0.,0.
   GRID,2,,3.,0.,0.
   GRID,3,,5.,2.,0.5
   GRID,4,,6.,4.,2.
   CBAR,1,1,1,2,0.,1.,0.2
   CBAR,2,1,2,3,0.,0.,1.
   CBAR,3,1,3,4,1.,0.,0.
   CONM2,9,4,,300.
   ,40.,,50.,,,60.
   SPC1,1,123456,1
   """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   pin flags | CBAR,4,1,1,3,0.,0.,1.~,56,45
   offsets | CBAR,4,1,2,4,0.,0.,1.~,,,0.1,0.4,-0.3,0.2,-0.5,0.3
   pins at offsets | CBAR,4,1,4,2,0.,0.,1.~,6,5,0.1,0.4,-0.3,0.2,-0.5,0.3
   skew support | GRID,5,,6.,4.,3.,5~RBE2,7,5,123456,4~SPC1,1,25,5
   rod | CONROD,4,1,4,1,0.001,1.E-5
   BAR section | PBARL,2,1,,BAR~,0.1,0.25~CBAR,4,2,1,4,0.,0.,1.
   TUBE section | PBARL,2,1,,TUBE~,0.1,0.09~CBAR,4,2,1,4,0.,0.,1.
   BOX section | PBARL,2,1,,BOX~,0.1,0.16,0.005,0.005~CBAR,4,2,1,4,0.,0.,1.
   I section | PBARL,2,1,,I~,0.2,0.1,0.1,0.006,0.01,0.01~CBAR,4,2,1,4,0.,0.,1.
   RBE3 with mass | GRID,5,,4.,1.,2.~CONM2,8,5,,900.~,70.,,80.,,,90.~RBE3,7,,5,123456,1.,123,2,3~,2.5,123,4
   RBE3 centre | GRID,5,,3.5,1.5,0.625~CONM2,8,5,,900.~RBE3,7,,5,123,1.,123,2,3~,4,1
   skew RBE2 | GRID,5,,6.,4.,3.,5~CBAR,4,1,2,5,0.,0.,1.~RBE2,7,3,134,5
   scalar spring | PELAS,3,4.E6~CELAS1,7,3,4,2,2,3
   CBUSH by vector | PBUSH,3,K,1.E6,3.E6,8.E6,2.E5,5.E5,9.E5~CBUSH,7,3,1,4,0.,0.3,1.~,0.3
   CBUSH by system | PBUSH,3,K,1.E6,3.E6,8.E6,2.E5,5.E5,9.E5~CBUSH,7,3,1,3,,,,5
   """)
    void frequenciesAreMystrans(String what, String cards) throws Exception {
        Path deck = Decks.write(folder, FRAME + cards);
        double[] expected = Mystran.solve(deck).omegas();
        double[] found = Decks.frequencies(deck, 6);

        for (int m = 0; m < 6; m++) {
            assertEquals(1, 2 * Math.PI * found[m] / expected[m], 5e-5, what + ", mode " + (m + 1));
        }
    }
}
