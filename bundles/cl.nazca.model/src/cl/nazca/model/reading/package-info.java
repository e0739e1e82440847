/** What the readers of the product's own formats share. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.model.reading;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
