<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-nazca">
    <comment>Nazca building</comment>
    <comment xml:lang="es">Edificio de Nazca</comment>
    <sub-class-of type="application/xml"/>
    <icon name="nazca"/>
    <glob pattern="*.nazca"/>
  </mime-type>
</mime-info>
