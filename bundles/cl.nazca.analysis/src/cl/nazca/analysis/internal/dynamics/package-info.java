/** Floor masses, and the stiffness condensed to their freedoms. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.analysis.internal.dynamics;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
