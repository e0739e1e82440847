/** An open building and its analysis, which editors and views share. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.ui.document;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
