/** A multifrontal factorization of a sum of dense matrices. It knows nothing of nodes or elements. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package cl.nazca.fem.sparse;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
