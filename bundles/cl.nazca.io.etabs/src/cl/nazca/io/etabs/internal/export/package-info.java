/** Writes ETABS text models. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.io.etabs.internal.export;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
