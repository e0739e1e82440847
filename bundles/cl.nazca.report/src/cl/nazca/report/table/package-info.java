/** Results as tables and words, for the command line and the workbench alike. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.report.table;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
