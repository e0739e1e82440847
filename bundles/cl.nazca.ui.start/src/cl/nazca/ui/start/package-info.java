/** The start page, and the commands that start a building and set it up. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.ui.start;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
