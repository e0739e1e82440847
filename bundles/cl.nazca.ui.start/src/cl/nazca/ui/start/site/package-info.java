/** The site and the settings of a building, and the parameters that follow from them. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.ui.start.site;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
