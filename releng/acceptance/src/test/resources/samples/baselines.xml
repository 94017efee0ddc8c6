<?xml version="1.0"?>
<DnaXmlFormat type="Combined File" referenceframe="GDA2020">
  <DnaStation><Name>A</Name><Constraints>CCC</Constraints><Type>LLh</Type>
    <StationCoord><XAxis>-37.3000</XAxis><YAxis>145.0000</YAxis><Height>100</Height></StationCoord></DnaStation>
  <DnaStation><Name>B</Name><Constraints>FFF</Constraints><Type>LLh</Type>
    <StationCoord><XAxis>-37.3000</XAxis><YAxis>145.0004</YAxis><Height>100</Height></StationCoord></DnaStation>
  <DnaMeasurement><Type>G</Type><First>A</First><Second>B</Second><Vscale>2</Vscale><Hscale>3</Hscale>
    <GPSBaseline><X>-56.3</X><Y>-80.5</Y><Z>0</Z><SigmaXX>1e-5</SigmaXX><SigmaXY>0</SigmaXY><SigmaXZ>0</SigmaXZ>
      <SigmaYY>1e-5</SigmaYY><SigmaYZ>0</SigmaYZ><SigmaZZ>1e-5</SigmaZZ></GPSBaseline></DnaMeasurement>
  <DnaMeasurement><Type>S</Type><First>A</First><Second>B</Second><Value>98.235</Value><StdDev>0.005</StdDev></DnaMeasurement>
</DnaXmlFormat>
