/** The values of a building as texts to read and write, found in the metamodel. It has no widgets. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.tables.fields;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
