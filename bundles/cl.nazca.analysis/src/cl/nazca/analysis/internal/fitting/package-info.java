/** Joins members whose bodies touch although their center lines miss. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.analysis.internal.fitting;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
