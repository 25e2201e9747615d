/** A boundary-element solver for the radiation and diffraction of linear waves. Inside it, amplitudes go with exp(−iωt). */
@NonNullByDefault
package org.ukihashi.panel;

import org.eclipse.jdt.annotation.NonNullByDefault;
