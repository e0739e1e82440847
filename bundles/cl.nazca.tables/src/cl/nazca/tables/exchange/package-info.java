/** A building, its tables and tables of modes, from and to spreadsheets. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.tables.exchange;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
