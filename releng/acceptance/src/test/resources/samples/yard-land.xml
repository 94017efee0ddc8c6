<?xml version="1.0" encoding="UTF-8"?>
<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2" version="1.2">
<Units><Metric linearUnit="meter" angularUnit="decimal dd.mm.ss"/></Units>
<CgPoints>
<CgPoint name="1" pntSurv="control">1000 2000 100</CgPoint>
<CgPoint name="2" pntSurv="control">1180 2090 104</CgPoint>
</CgPoints>
<Survey>
<InstrumentSetup id="at1" stationName="1" instrumentHeight="1.55"/>
<ObservationGroup setupID="at1">
<RawObservation horizAngle="0.00000" zenithAngle="88.55598" slopeDistance="201.2811" targetHeight="1.3"><TargetPoint name="2"/></RawObservation>
<RawObservation horizAngle="47.29224" zenithAngle="89.35392" slopeDistance="218.4088" targetHeight="1.6"><TargetPoint name="3"/></RawObservation>
<RawObservation horizAngle="227.29224" zenithAngle="270.24208" slopeDistance="218.4088" targetHeight="1.6"><TargetPoint name="3"/></RawObservation>
<RawObservation horizAngle="180.00000" zenithAngle="271.04002" slopeDistance="201.2811" targetHeight="1.3"><TargetPoint name="2"/></RawObservation>
<RawObservation horizAngle="274.23553" zenithAngle="90.32263" slopeDistance="58.3121" targetHeight="2.0"><TargetPoint name="4" code="TREE"/></RawObservation>
</ObservationGroup>
<InstrumentSetup id="at3" stationName="3" instrumentHeight="1.48"/>
<ObservationGroup setupID="at3">
<RawObservation horizAngle="0.00000" zenithAngle="90.26297" slopeDistance="218.4098" targetHeight="1.3"><TargetPoint name="1"/></RawObservation>
<RawObservation horizAngle="60.56434" zenithAngle="89.13028" slopeDistance="169.7215" targetHeight="1.3"><TargetPoint name="2"/></RawObservation>
<RawObservation horizAngle="240.56434" zenithAngle="270.46572" slopeDistance="169.7215" targetHeight="1.3"><TargetPoint name="2"/></RawObservation>
<RawObservation horizAngle="180.00000" zenithAngle="269.33303" slopeDistance="218.4098" targetHeight="1.3"><TargetPoint name="1"/></RawObservation>
</ObservationGroup>
</Survey>
</LandXML>
