/** What the product asks of the platform that it runs on. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.model.platform;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
