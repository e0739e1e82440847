/** Labelled fields and sketches, for dialogs and pages. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.ui.start.form;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
