<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="cl.nazca.ui.buildingEditor" name="Building" icon="icons/plan.svg" class="cl.nazca.ui.plan.internal.PlanEditor"/>
  </extension>
</plugin>
