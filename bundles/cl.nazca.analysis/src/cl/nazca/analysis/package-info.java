/** Masses, modes and responses of a building. Nothing here knows a code edition. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.analysis;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
