/** The geometry of a drawing, and how a building keeps it. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.io.dxf.drawing;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
