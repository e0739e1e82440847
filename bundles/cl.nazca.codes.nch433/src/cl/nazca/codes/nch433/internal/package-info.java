/** The checks and side calculations of NCh433. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.codes.nch433.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
