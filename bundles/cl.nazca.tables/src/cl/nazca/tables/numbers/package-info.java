/** Numbers and units as people type and save them. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.tables.numbers;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
