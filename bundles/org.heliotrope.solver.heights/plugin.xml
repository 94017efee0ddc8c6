<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heliotrope.solver.solvers">
    <solver id="heights" name="Trigonometric heights" class="org.heliotrope.solver.heights.HeightsSolver"
        description="Heights from zenith angles or a barometer, adjusted by conditions after Baeyer; refraction, the sea horizon and lines of sight."/>
  </extension>
</plugin>
