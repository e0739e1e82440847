/** The tables of NCh433:2026, and what it changes. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.codes.nch433y2026.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
