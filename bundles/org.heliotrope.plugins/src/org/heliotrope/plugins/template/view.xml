<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="@PACKAGE@.view" name="@ID@" class="@PACKAGE@.MyView"/>
  </extension>
</plugin>
