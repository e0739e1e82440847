/** Connects the members of a structure and divides them into finite elements. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.analysis.internal.mesh;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
