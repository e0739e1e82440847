<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="cl.nazca.ui.results.summary" name="Summary" icon="icons/summary.svg" class="cl.nazca.ui.results.internal.SummaryView"/>
    <view id="cl.nazca.ui.results.checks" name="Checks" icon="icons/checks.svg" class="cl.nazca.ui.results.internal.TableViews$Checks"/>
    <view id="cl.nazca.ui.results.stories" name="Stories" icon="icons/stories.svg" class="cl.nazca.ui.results.internal.TableViews$Stories"/>
    <view id="cl.nazca.ui.results.modes" name="Modes" icon="icons/modes.svg" class="cl.nazca.ui.results.internal.TableViews$ModeList"/>
    <view id="cl.nazca.ui.results.members" name="Member forces" icon="icons/members.svg" class="cl.nazca.ui.results.internal.TableViews$Members"/>
    <view id="cl.nazca.ui.results.calculations" name="Parameters and calculations" icon="icons/calculations.svg" class="cl.nazca.ui.results.internal.TableViews$Calculations"/>
    <view id="cl.nazca.ui.results.checklist" name="Left to the engineer" icon="icons/checklist.svg" class="cl.nazca.ui.results.internal.TableViews$Reminders"/>
    <view id="cl.nazca.ui.results.messages" name="Messages" icon="icons/messages.svg" class="cl.nazca.ui.results.internal.TableViews$Messages"/>
  </extension>
</plugin>
