<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-foothold-level">
    <comment>Foothold level</comment>
    <sub-class-of type="application/json"/>
    <icon name="foothold"/>
    <glob pattern="*.foothold"/>
  </mime-type>
</mime-info>
