<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="cl.nazca.codes.editions">
    <edition id="nch2369-2003" title="NCh2369.Of2003" order="23692003" class="cl.nazca.codes.nch2369y2003.internal.Edition2003"/>
  </extension>
</plugin>
