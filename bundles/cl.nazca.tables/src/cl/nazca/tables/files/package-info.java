/** CSV files and workbooks as grids of cells, which know nothing of buildings. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.tables.files;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
