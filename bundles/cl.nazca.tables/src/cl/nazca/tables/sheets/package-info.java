/** Tables of a building, their order, and their edits. It has no widgets. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.tables.sheets;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
