package org.ukihashi.io.nastran;

/** The elements that are drawn, with the layout of their OP2 entries. Only corner nodes are kept. */
enum ElementKind {
    CBAR(2408, 16, 2),
    CBEAM(5408, 18, 2),
    CROD(3001, 4, 2),
    CTUBE(3701, 4, 2),
    CONROD(1601, 8, 2),
    CBUSH(2608, 14, 2),
    CTRIA3(5959, 13, 3),
    CQUAD4(2958, 14, 4),
    CTRIA6(4801, 14, 3),
    CQUAD8(4701, 17, 4),
    CTETRA(5508, 12, 4),
    CPENTA(4108, 17, 6),
    CHEXA(7308, 22, 8);

    /** The first word of its GEOM2 record. */
    final int code;

    /** The length of one entry in that record. */
    final int words;

    final int corners;

    ElementKind(int code, int words, int corners) {
        this.code = code;
        this.words = words;
        this.corners = corners;
    }

    /** The place of the first node among the card's data fields or the entry's words, from 0. */
    int firstNode() {
        return this == CONROD ? 1 : 2;
    }
}
