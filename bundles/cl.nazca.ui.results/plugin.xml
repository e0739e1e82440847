<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="cl.nazca.ui.results.summary" name="%summary" category="cl.nazca.ui.overview" icon="icons/summary.svg" class="cl.nazca.ui.results.internal.SummaryView"/>
    <view id="cl.nazca.ui.results.charts" name="%charts" category="cl.nazca.ui.overview" icon="icons/charts.svg" class="cl.nazca.ui.results.internal.ChartsView"/>
    <view id="cl.nazca.ui.results.checks" name="%checks" category="cl.nazca.ui.results" icon="icons/checks.svg" class="cl.nazca.ui.results.internal.ChecksView"/>
    <view id="cl.nazca.ui.results.modes" name="%modes" category="cl.nazca.ui.results" icon="icons/modes.svg" class="cl.nazca.ui.results.internal.ModesView"/>
    <view id="cl.nazca.ui.results.stories" name="%stories" category="cl.nazca.ui.results" icon="icons/stories.svg" class="cl.nazca.ui.results.internal.StoriesView"/>
    <view id="cl.nazca.ui.results.members" name="%forces" category="cl.nazca.ui.results" icon="icons/members.svg" class="cl.nazca.ui.results.internal.ForcesView"/>
    <view id="cl.nazca.ui.results.calculations" name="%calculations" category="cl.nazca.ui.results" icon="icons/calculations.svg" class="cl.nazca.ui.results.internal.CalculationsView"/>
    <view id="cl.nazca.ui.results.checklist" name="%checklist" category="cl.nazca.ui.results" icon="icons/checklist.svg" class="cl.nazca.ui.results.internal.ChecklistView"/>
    <view id="cl.nazca.ui.results.baseline" name="%baseline" category="cl.nazca.ui.results" icon="icons/baseline.svg" class="cl.nazca.ui.results.internal.BaselineView"/>
    <view id="cl.nazca.ui.results.stiffen" name="%stiffen" category="cl.nazca.ui.results" icon="icons/stiffen.svg" class="cl.nazca.ui.results.internal.StiffenView"/>
    <view id="cl.nazca.ui.results.mesh" name="%mesh" category="cl.nazca.ui.results" icon="icons/mesh.svg" class="cl.nazca.ui.results.internal.MeshView"/>
  </extension>
  <extension point="cl.nazca.ui.pages">
    <page id="cl.nazca.ui.results.editions" name="%editions" icon="icons/editions.svg" order="5" class="cl.nazca.ui.results.internal.EditionsPage"/>
    <page id="cl.nazca.ui.results.records" name="%records" icon="icons/records.svg" order="6" class="cl.nazca.ui.results.internal.RecordsPage"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="cl.nazca.ui.results.rodStudy" name="%rodStudy" icon="icons/rod.svg" class="cl.nazca.ui.results.internal.RodStudyEditor"/>
    <editor id="cl.nazca.ui.results.modalTable" name="%modalTable" icon="icons/modes.svg" class="cl.nazca.ui.results.internal.ModalTableEditor"/>
  </extension>
  <extension point="cl.nazca.ui.commands">
    <provider class="cl.nazca.ui.results.internal.ResultCommands"/>
  </extension>
</plugin>
