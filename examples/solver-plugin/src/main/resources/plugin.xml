<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heliotrope.solver.solvers">
    <solver id="least-absolute" name="Least absolute deviations"
        description="Makes the sum of the absolute residuals least, so that blunders stay in their own observations."
        class="org.example.leastabsolute.LeastAbsoluteSolver"/>
  </extension>
</plugin>
