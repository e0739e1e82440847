/** The wall checks of decree DS60. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.codes.ds60.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
