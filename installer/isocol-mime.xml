<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-isocol">
    <comment>Isocol project</comment>
    <comment xml:lang="ru">Проект Isocol</comment>
    <icon name="isocol"/>
    <glob pattern="*.isocol"/>
  </mime-type>
</mime-info>
