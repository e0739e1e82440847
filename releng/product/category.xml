<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="nazca" label="Nazca"/>
  <feature id="cl.nazca.core.feature"><category name="nazca"/></feature>
  <feature id="cl.nazca.editions.feature"><category name="nazca"/></feature>
  <feature id="cl.nazca.workbench.feature"><category name="nazca"/></feature>
</site>
