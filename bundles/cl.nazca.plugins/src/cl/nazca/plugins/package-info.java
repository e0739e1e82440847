/** Manages an installation: its plug-ins, its desktop entry and the licences of its libraries. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.plugins;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
