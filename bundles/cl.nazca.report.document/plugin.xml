<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="sections" name="Sections of the calculation report" schema="schema/sections.exsd"/>
</plugin>
