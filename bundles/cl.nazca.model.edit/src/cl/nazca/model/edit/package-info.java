/** Changes of a building, and their undo history. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.model.edit;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
