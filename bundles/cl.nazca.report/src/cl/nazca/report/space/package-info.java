/** A building in three dimensions and in elevation, with its members at true size. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.report.space;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
