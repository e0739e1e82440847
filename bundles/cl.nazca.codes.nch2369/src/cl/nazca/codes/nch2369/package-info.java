/** What the editions of NCh2369 share. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.codes.nch2369;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
