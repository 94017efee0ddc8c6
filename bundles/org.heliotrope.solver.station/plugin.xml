<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.heliotrope.solver.solvers">
    <solver id="station" name="Station adjustment" class="org.heliotrope.solver.station.StationSolver"
        description="Reduces a field book and adjusts incomplete sets of directions after Bessel, with fixed angles. It needs no coordinates."/>
    <solver id="instrument" name="Instrument tools" class="org.heliotrope.solver.station.instrument.InstrumentSolver"
        description="The run of micrometers, the sensitivity of a level vial, and sets against repetition."/>
  </extension>
</plugin>
