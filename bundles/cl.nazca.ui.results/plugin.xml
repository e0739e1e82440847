<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="cl.nazca.ui.results.summary" name="Summary" category="cl.nazca.ui.overview" icon="icons/summary.svg" class="cl.nazca.ui.results.internal.SummaryView"/>
    <view id="cl.nazca.ui.results.checks" name="Checks" category="cl.nazca.ui.results" icon="icons/checks.svg" class="cl.nazca.ui.results.internal.TableViews$Checks"/>
    <view id="cl.nazca.ui.results.stories" name="Stories" category="cl.nazca.ui.results" icon="icons/stories.svg" class="cl.nazca.ui.results.internal.TableViews$Stories"/>
    <view id="cl.nazca.ui.results.modes" name="Modes" category="cl.nazca.ui.results" icon="icons/modes.svg" class="cl.nazca.ui.results.internal.TableViews$ModeList"/>
    <view id="cl.nazca.ui.results.members" name="Member forces" category="cl.nazca.ui.results" icon="icons/members.svg" class="cl.nazca.ui.results.internal.TableViews$Members"/>
    <view id="cl.nazca.ui.results.calculations" name="Parameters and calculations" category="cl.nazca.ui.results" icon="icons/calculations.svg" class="cl.nazca.ui.results.internal.TableViews$Calculations"/>
    <view id="cl.nazca.ui.results.checklist" name="Left to the engineer" category="cl.nazca.ui.results" icon="icons/checklist.svg" class="cl.nazca.ui.results.internal.TableViews$Reminders"/>
    <view id="cl.nazca.ui.results.messages" name="Messages" category="cl.nazca.ui.results" icon="icons/messages.svg" class="cl.nazca.ui.results.internal.TableViews$Messages"/>
  </extension>
</plugin>
