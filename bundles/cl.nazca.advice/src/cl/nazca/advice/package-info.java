/** What further analyses tell of a building: where to stiffen it, and whether its mesh is fine enough. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.advice;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
