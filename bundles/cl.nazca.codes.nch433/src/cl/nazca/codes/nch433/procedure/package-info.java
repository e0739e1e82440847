/** The modal and static procedures, which any edition drives through its rules. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.codes.nch433.procedure;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
