<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-dotmark-label">
    <comment>Dotmark label</comment>
    <sub-class-of type="text/plain"/>
    <icon name="dotmark"/>
    <!-- Other programs use this ending too. The low weight leaves it to any that has claimed it. -->
    <glob pattern="*.ron" weight="40"/>
  </mime-type>
</mime-info>
