package cl.nazca.model.reading;

import cl.nazca.model.Building;
import cl.nazca.model.Identified;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.impl.XMLHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The XML of a building. A reference is written with the id of its target, as in {@code sections/P60}, so that adding
 * or moving an element changes no other line. A target without a unique id is referred to by position.
 */
public final class BuildingResource extends XMLResourceImpl {
    private final Map<EObject, String> fragments = new HashMap<>();

    private BuildingResource(Building building) {
        super(org.eclipse.emf.common.util.URI.createURI("building.nazca"));
        setEncoding("UTF-8");
        getDefaultSaveOptions().put(OPTION_LINE_DELIMITER, "\n");
        getContents().add(building);
        targets(building).forEach((fragment, target) -> fragments.putIfAbsent(target, fragment));
    }

    /** Writes a building, valid or not, as a file of some version. */
    public static byte[] write(Building building, int version) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier(false, false);
        Building copy = (Building) copier.copy(building);
        copier.copyReferences();
        copy.setFormatVersion(version);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            new BuildingResource(copy).save(bytes, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** What may be referred to, by its id and then by its position. */
    static Map<String, EObject> targets(Building building) {
        Map<String, EObject> targets = new LinkedHashMap<>();
        for (EReference feature : building.eClass().getEAllContainments()) {
            List<?> list = building.eGet(feature) instanceof List<?> many ? many : List.of();
            for (int i = 0; i < list.size(); i++) {
                if (list.get(i) instanceof Identified named) {
                    if (named.getId() != null) {
                        targets.putIfAbsent(
                                feature.getName() + "/" + URLEncoder.encode(named.getId(), StandardCharsets.UTF_8),
                                named);
                    }
                    targets.put("//@" + feature.getName() + "." + i, named);
                }
            }
        }
        return targets;
    }

    @Override
    public String getURIFragment(@Nullable EObject object) {
        String fragment = fragments.get(object);
        return fragment != null ? fragment : super.getURIFragment(object);
    }

    @Override
    protected XMLHelper createXMLHelper() {
        return new XMLHelperImpl(this) {
            @Override
            public @Nullable String convertToString(
                    @Nullable EFactory factory, @Nullable EDataType type, @Nullable Object value) {
                return value instanceof String text
                        ? Escapes.escape(text)
                        : super.convertToString(factory, type, value);
            }
        };
    }
}
