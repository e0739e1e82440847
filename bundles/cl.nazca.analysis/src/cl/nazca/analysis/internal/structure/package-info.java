/** An immutable picture of a building, in m and kN. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.analysis.internal.structure;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
