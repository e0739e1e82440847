<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="cl.nazca.codes.editions">
    <edition id="nch2369-2025" title="NCh2369:2025" order="23692025" class="cl.nazca.codes.nch2369y2025.internal.Edition2025"/>
  </extension>
</plugin>
