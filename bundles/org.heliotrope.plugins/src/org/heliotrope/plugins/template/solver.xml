<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heliotrope.solver.solvers">
    <solver id="@ID@" name="@ID@" description="Least squares by Gauss-Newton steps." class="@PACKAGE@.MySolver"/>
  </extension>
</plugin>
