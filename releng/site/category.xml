<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.heliotrope.ide.feature"><category name="heliotrope"/></feature>
  <feature id="org.heliotrope.sdk.feature"><category name="heliotrope"/></feature>
  <category-def name="heliotrope" label="Heliotrope"/>
</site>
