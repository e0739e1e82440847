<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="editions" name="Editions" schema="schema/editions.exsd"/>
  <extension-point id="checks" name="Checks" schema="schema/checks.exsd"/>
</plugin>
