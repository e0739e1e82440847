/** A report as chapters and blocks, before it takes a format. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.report.document.model;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
