<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-nestwright">
    <comment>Nestwright job</comment>
    <comment xml:lang="es">Trabajo de Nestwright</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.nestwright.Nestwright"/>
    <glob pattern="*.nest"/>
  </mime-type>
</mime-info>
