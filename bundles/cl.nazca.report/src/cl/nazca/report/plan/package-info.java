/** The plan of a story as a picture, and results drawn over it. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.report.plan;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
