<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="cl.nazca.codes.checks">
    <checks id="bio-sismico" title="Perfil Bío-Sísmico" class="cl.nazca.codes.biosismico.internal.BioSeismicProfile"/>
  </extension>
</plugin>
