<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="cl.nazca.ui.pages">
    <page id="cl.nazca.ui.plan.page" name="%plan" icon="icons/plan.svg" order="1" class="cl.nazca.ui.plan.internal.PlanPage"/>
  </extension>
  <extension point="cl.nazca.ui.commands">
    <provider class="cl.nazca.ui.plan.internal.PlanCommands"/>
  </extension>
</plugin>
