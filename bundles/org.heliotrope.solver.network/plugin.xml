<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heliotrope.solver.solvers">
    <solver id="network" name="Network adjustment" class="org.heliotrope.solver.network.NetworkSolver"
        description="Least squares for levelling, plane, spatial and mixed nets, fixed or free, with precision and reliability."/>
  </extension>
</plugin>
