/** A class that JFace has dropped and GEF 3.2 still calls. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.eclipse.jface.util;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
