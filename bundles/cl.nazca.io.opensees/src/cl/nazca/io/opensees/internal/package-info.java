/** Writes the mesh of a building as a script of OpenSees. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.io.opensees.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
