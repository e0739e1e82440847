/** The 3D view and the elevation page. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.ui.space.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
