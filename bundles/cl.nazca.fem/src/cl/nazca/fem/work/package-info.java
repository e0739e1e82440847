/** Runs an analysis on all cores, and keeps what it worked out for its repeated parts and for the next edit. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.fem.work;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
