<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>Cam Design</name>
  <description>Exact, parametric mechanical cams and followers, with their faults shown in the document tree. Not for machining: that is the CAM workbench.</description>
  <version>0.1.0</version>
  <date>2026-12-20</date>
  <maintainer email="no-one@freecad.org">No current maintainer</maintainer>
  <license file="LICENSE">LGPL-2.1-or-later</license>
  <icon>icons/cam-design.svg</icon>
  <pythonmin>3.10</pythonmin>
  <content>
    <workbench>
      <classname>CamDesignWorkbench</classname>
      <subdirectory>./</subdirectory>
      <icon>icons/cam-design.svg</icon>
      <freecadmin>0.20.0</freecadmin>
      <depend type="python">numpy</depend>
      <depend type="python">scipy</depend>
      <depend type="python">matplotlib</depend>
      <depend type="python">ezdxf</depend>
      <depend type="python" optional="true">openpyxl</depend>
      <tag>cam</tag>
      <tag>mechanism</tag>
    </workbench>
  </content>
</package>
