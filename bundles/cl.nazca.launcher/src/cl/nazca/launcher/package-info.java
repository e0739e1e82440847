/** Starts the product. It runs before the platform, on plain Java. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.launcher;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
