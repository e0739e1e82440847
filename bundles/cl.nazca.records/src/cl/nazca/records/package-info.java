/** Accelerograms, their response spectra, and their scaling to a code's spectrum. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.records;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
