<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="cl.nazca.codes.editions">
    <edition id="nch2369-2023" title="NCh2369:2023" order="23692023" class="cl.nazca.codes.nch2369y2023.internal.Edition2023"/>
  </extension>
</plugin>
