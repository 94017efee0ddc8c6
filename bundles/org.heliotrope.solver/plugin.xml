<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="solvers" name="Solvers" schema="schema/solvers.exsd"/>
  <extension-point id="mistakes" name="Kinds of mistake" schema="schema/mistakes.exsd"/>
</plugin>
