<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.heliotrope.ide.epochs.editor" name="%editor" extensions="hcmp" icon="icons/comparison.svg" class="org.heliotrope.ide.epochs.ComparisonEditor"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.heliotrope.ide.epochs.new" name="%name.new" defaultHandler="org.heliotrope.ide.epochs.NewComparison"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.heliotrope.ide.menu.file?before=file.group1">
      <command commandId="org.heliotrope.ide.epochs.new" label="%item.new"/>
    </menuContribution>
  </extension>
</plugin>
