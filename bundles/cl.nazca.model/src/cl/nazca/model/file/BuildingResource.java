package cl.nazca.model.file;

import cl.nazca.model.Identified;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The XML of a building. A reference is written with the id of its target, as in {@code sections/P60}, so that adding
 * or moving an element changes no other line. A target without a unique id is referred to by position.
 */
final class BuildingResource extends XMLResourceImpl {
    private final Map<String, EObject> targets = new HashMap<>();
    private final Map<EObject, String> fragments = new HashMap<>();

    BuildingResource() {
        super(org.eclipse.emf.common.util.URI.createURI("building.nazca"));
        setEncoding("UTF-8");
        getDefaultSaveOptions().put(OPTION_LINE_DELIMITER, "\n");
        getDefaultLoadOptions().put(OPTION_DEFER_IDREF_RESOLUTION, true);
        getDefaultLoadOptions()
                .put(OPTION_PARSER_FEATURES, Map.of("http://apache.org/xml/features/disallow-doctype-decl", true));
    }

    @Override
    public String getURIFragment(@Nullable EObject object) {
        index();
        String fragment = fragments.get(object);
        return fragment != null ? fragment : super.getURIFragment(object);
    }

    @Override
    protected @Nullable EObject getEObjectByID(@Nullable String id) {
        index();
        return targets.get(id);
    }

    /** A resource serves one read or one write, and is indexed once its contents are whole. */
    private void index() {
        if (!targets.isEmpty() || getContents().isEmpty()) {
            return;
        }
        for (EObject child : getContents().get(0).eContents()) {
            if (child instanceof Identified named && named.getId() != null) {
                String fragment = child.eContainingFeature().getName() + "/"
                        + URLEncoder.encode(named.getId(), StandardCharsets.UTF_8);
                if (targets.putIfAbsent(fragment, child) == null) {
                    fragments.put(child, fragment);
                }
            }
        }
    }
}
