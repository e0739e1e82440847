package org.eclipse.jface.util;

import org.eclipse.jdt.annotation.Nullable;

/** The assertions that GEF 3.2 was compiled against, passed on to the platform's own. */
public final class Assert {
    private Assert() {}

    public static boolean isTrue(boolean expression) {
        return org.eclipse.core.runtime.Assert.isTrue(expression);
    }

    public static boolean isTrue(boolean expression, String message) {
        return org.eclipse.core.runtime.Assert.isTrue(expression, message);
    }

    public static void isNotNull(@Nullable Object object) {
        org.eclipse.core.runtime.Assert.isNotNull(object);
    }

    public static void isNotNull(@Nullable Object object, String message) {
        org.eclipse.core.runtime.Assert.isNotNull(object, message);
    }
}
