package cl.nazca.ui.document;

import cl.nazca.codes.Basis;
import cl.nazca.codes.Choice;
import cl.nazca.codes.Edition;
import cl.nazca.codes.InstalledEdition;
import cl.nazca.codes.Registry;
import cl.nazca.model.Building;
import cl.nazca.model.Category;
import cl.nazca.model.Combination;
import cl.nazca.model.Method;
import cl.nazca.model.ModelFactory;
import cl.nazca.model.ModelPackage;
import cl.nazca.model.Site;
import cl.nazca.model.Torsion;
import cl.nazca.model.base.Buildings;
import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Texts;
import cl.nazca.model.validation.Validation;
import cl.nazca.report.table.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/** Asks for the site, the category and the system of a building, and for how to analyze it. */
public final class SiteDialog extends TitleAreaDialog {
    private static final Choice UNSET = new Choice("", "Not given");

    private final BuildingDocument document;

    /** What the engineer has chosen so far, which reaches the building only on OK. */
    private final Building draft;

    private final List<Runnable> refreshers = new ArrayList<>();

    /** The dialog for an open building. */
    public SiteDialog(Shell shell, BuildingDocument document) {
        super(shell);
        this.document = document;
        draft = EcoreUtil.copy(document.building());
        setHelpAvailable(false);
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText(Texts.format("Site and analysis"));
        setTitle(document.name().replace("&", "&&"));
        Composite area = (Composite) super.createDialogArea(parent);
        Composite form = new Composite(area, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 10).applyTo(form);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
        addSiteFields(form);
        addMethodFields(form);
        refresh();
        return area;
    }

    private void addSiteFields(Composite form) {
        Supplier<Site> site = () -> Objects.requireNonNullElseGet(draft.getSite(), ModelFactory.eINSTANCE::createSite);
        field(
                form,
                "&Edition",
                () -> Registry.installed().editions().stream()
                        .map(edition -> new Choice(edition.id(), edition.title()))
                        .toList(),
                () -> installed()
                        .map(InstalledEdition::id)
                        .orElse(String.valueOf(Buildings.settings(draft).getEdition())),
                id -> Buildings.ownSettings(draft).setEdition(id));
        field(
                form,
                "&Zone",
                () -> optional(
                        Stream.of("1", "2", "3").map(zone -> new Choice(zone, zone)),
                        site.get().getCommune()),
                () -> site.get().isSetZone() ? Integer.toString(site.get().getZone()) : "",
                this::setZone);
        field(
                form,
                "&Soil",
                () -> optional(
                        edition()
                                .flatMap(edition -> edition.soils().stream())
                                .map(soil -> new Choice(soil.id(), soil.id() + ": " + soil.title())),
                        site.get().getProfile() == null ? null : Texts.format("the soil profile")),
                () -> edition()
                        .map(edition -> site.get().getSoil().get(edition.soilKey()))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(""),
                this::setSoil);
        field(
                form,
                "&Category",
                () -> optional(
                        Category.VALUES.stream()
                                .map(category -> new Choice(category.getLiteral(), category.getLiteral())),
                        draft.getUse()),
                () -> draft.isSetCategory() ? draft.getCategory().getLiteral() : "",
                this::setCategory);
        field(
                form,
                "S&ystem",
                () -> optional(edition().flatMap(edition -> edition.systems().stream()), null),
                () -> Objects.requireNonNullElse(draft.getSystem(), ""),
                id -> draft.setSystem(id.isEmpty() ? null : id));
    }

    private void addMethodFields(Composite form) {
        field(
                form,
                "&Method",
                () -> List.of(new Choice("modal", "Modal"), new Choice("static", "Static")),
                () -> Buildings.settings(draft).getMethod().getLiteral(),
                id -> Buildings.ownSettings(draft).setMethod(Method.get(id)));
        field(
                form,
                "Accidental &torsion",
                () -> List.of(
                        new Choice("moments", "By moments"),
                        new Choice("shift", "By shifted masses"),
                        new Choice("none", "None")),
                () -> Buildings.settings(draft).getTorsion().getLiteral(),
                id -> Buildings.ownSettings(draft).setTorsion(Torsion.get(id)));
        field(
                form,
                "Com&bination",
                () -> List.of(new Choice("cqc", "CQC"), new Choice("filtered", "CQC with filtered noise")),
                () -> Buildings.settings(draft).getCombination().getLiteral(),
                id -> Buildings.ownSettings(draft).setCombination(Combination.get(id)));
        field(
                form,
                "Mes&h",
                () -> Stream.concat(
                                Stream.of(new Choice("", "Automatic")),
                                Stream.of(2.0, 1.5, 1.0, 0.5, 0.25)
                                        .map(size -> new Choice(size.toString(), Texts.format("%s m", size))))
                        .toList(),
                () -> Buildings.settings(draft).isSetMesh()
                        ? Double.toString(draft.getSettings().getMesh())
                        : "",
                this::setMesh);
    }

    @Override
    protected void okPressed() {
        document.edit(building -> {
            for (EStructuralFeature feature : List.of(
                    ModelPackage.Literals.BUILDING__SITE,
                    ModelPackage.Literals.BUILDING__SETTINGS,
                    ModelPackage.Literals.BUILDING__CATEGORY,
                    ModelPackage.Literals.BUILDING__SYSTEM)) {
                if (draft.eIsSet(feature)) {
                    building.eSet(feature, draft.eGet(feature));
                } else {
                    building.eUnset(feature);
                }
            }
        });
        super.okPressed();
    }

    /** A list of choices. A value of the file that is not among them stays, under its own id. */
    private void field(
            Composite form,
            String label,
            Supplier<List<Choice>> choices,
            Supplier<String> value,
            Consumer<String> setter) {
        new Label(form, SWT.NONE).setText(Texts.format(label));
        Combo combo = new Combo(form, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).hint(460, SWT.DEFAULT).applyTo(combo);
        List<Choice> shown = new ArrayList<>();
        refreshers.add(() -> {
            List<Choice> current = new ArrayList<>(choices.get());
            if (current.stream().noneMatch(choice -> choice.id().equalsIgnoreCase(value.get()))) {
                current.add(new Choice(value.get(), value.get()));
            }
            if (!current.equals(shown)) {
                shown.clear();
                shown.addAll(current);
                combo.setItems(shown.stream()
                        .map(choice -> Texts.format(choice.title()))
                        .toArray(String[]::new));
            }
            combo.select(IntStream.range(0, shown.size())
                    .filter(i -> shown.get(i).id().equalsIgnoreCase(value.get()))
                    .findFirst()
                    .orElseThrow());
        });
        combo.addListener(SWT.Selection, event -> {
            if (!shown.get(combo.getSelectionIndex()).id().equalsIgnoreCase(value.get())) {
                setter.accept(shown.get(combo.getSelectionIndex()).id());
                refresh();
            }
        });
    }

    /** Shows the choices of the edition, and the parameters that follow or what is still missing. */
    private void refresh() {
        refreshers.forEach(Runnable::run);
        try {
            InputException.throwErrors(Validation.ofSite(draft));
            Basis basis =
                    Registry.installed().chosenBy(draft).spectrum(draft, 1e-3).basis();
            setMessage(Wording.basis(basis) + "\n"
                    + basis.parameters().all().stream()
                            .limit(9)
                            .map(value -> Texts.format("%s = %s", value.term().symbol(), value.value()))
                            .collect(Collectors.joining("   ")));
        } catch (InputException e) {
            setMessage(Wording.sentence(e.problems().get(0)), IMessageProvider.WARNING);
        }
    }

    private static List<Choice> optional(Stream<Choice> choices, @Nullable String source) {
        return Stream.concat(
                        Stream.of(source == null ? UNSET : new Choice("", Texts.format("From %s", source))), choices)
                .toList();
    }

    private Optional<InstalledEdition> installed() {
        String id = Buildings.settings(draft).getEdition();
        return id != null
                ? Registry.installed().find(id)
                : Registry.installed().editions().stream()
                        .filter(InstalledEdition::isDefault)
                        .findFirst();
    }

    private Stream<Edition> edition() {
        return installed().map(InstalledEdition::edition).stream();
    }

    private void setZone(String id) {
        if (id.isEmpty()) {
            Buildings.ownSite(draft).unsetZone();
        } else {
            Buildings.ownSite(draft).setZone(Integer.parseInt(id));
        }
    }

    private void setSoil(String id) {
        edition().map(Edition::soilKey).forEach(key -> {
            Buildings.ownSite(draft).getSoil().removeKey(key);
            if (!id.isEmpty()) {
                draft.getSite().getSoil().put(key, id);
            }
        });
    }

    private void setCategory(String id) {
        if (id.isEmpty()) {
            draft.unsetCategory();
        } else {
            draft.setCategory(Category.get(id));
        }
    }

    private void setMesh(String id) {
        if (id.isEmpty()) {
            Buildings.ownSettings(draft).unsetMesh();
        } else {
            Buildings.ownSettings(draft).setMesh(Double.parseDouble(id));
        }
    }
}
