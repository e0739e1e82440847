package cl.nazca.ui.widgets;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** The SVG icons of a bundle, from its folder {@code icons}. */
public final class Icons {
    private Icons() {}

    /** The icon with a name, in the bundle of a class. */
    public static ImageDescriptor of(Class<?> owner, String name) {
        return ResourceLocator.imageDescriptorFromBundle(owner, "icons/" + name + ".svg")
                .orElseThrow();
    }

    /** The image of an icon, which is shared and must not be disposed of. */
    public static Image image(ImageDescriptor icon) {
        return JFaceResources.getResources().get(icon);
    }

    public static Image image(Class<?> owner, String name) {
        return image(of(owner, name));
    }
}
