/** Makes the calculation report of a building. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.report.document.making;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
