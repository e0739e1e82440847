/** Stiffness matrices of bars, frames, shells and plates. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.fem.element;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
