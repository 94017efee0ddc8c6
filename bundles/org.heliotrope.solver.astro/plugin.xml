<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heliotrope.solver.solvers">
    <solver id="astro" name="Astronomical levelling" class="org.heliotrope.solver.astro.AstroSolver"
        description="The geoid along a chain of triangles, from latitudes and azimuths, without a net adjustment, after Prey."/>
  </extension>
</plugin>
