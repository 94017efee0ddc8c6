<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heliotrope.solver.solvers">
    <solver id="intersection" name="Intersection and resection" class="org.heliotrope.solver.intersection.IntersectionSolver"
        description="Finds single new points from fixed ones, with Hammer's figure."/>
  </extension>
</plugin>
