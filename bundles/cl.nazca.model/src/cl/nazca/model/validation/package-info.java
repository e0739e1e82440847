/** Finds what is wrong or doubtful in a building, and names the element. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.model.validation;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
