/** How messages name the parts of the metamodel, and how names sort. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.model.wording;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
