/** Matrices, interpolation, Fourier synthesis and convolution. */
@NonNullByDefault
package org.ukihashi.engine.numerics;

import org.eclipse.jdt.annotation.NonNullByDefault;
