<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heliotrope.io.importers">
    <importer id="staff-book" name="Staff book" extensions="staff" class="org.example.staffbook.StaffBookImporter"/>
  </extension>
</plugin>
