/**
 */
package org.heliotrope.model;

import org.eclipse.emf.ecore.EFactory;

/**
 * <!-- begin-user-doc -->
 * The <b>Factory</b> for the model.
 * It provides a create method for each non-abstract class of the model.
 * <!-- end-user-doc -->
 * @see org.heliotrope.model.ModelPackage
 * @generated
 */
public interface ModelFactory extends EFactory {
	/**
	 * The singleton instance of the factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	ModelFactory eINSTANCE = org.heliotrope.model.impl.ModelFactoryImpl.init();

	/**
	 * Returns a new object of class '<em>Network</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Network</em>'.
	 * @generated
	 */
	Network createNetwork();

	/**
	 * Returns a new object of class '<em>Project</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Project</em>'.
	 * @generated
	 */
	Project createProject();

	/**
	 * Returns a new object of class '<em>Local Frame</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Local Frame</em>'.
	 * @generated
	 */
	LocalFrame createLocalFrame();

	/**
	 * Returns a new object of class '<em>Settings</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Settings</em>'.
	 * @generated
	 */
	Settings createSettings();

	/**
	 * Returns a new object of class '<em>Solver Option</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Solver Option</em>'.
	 * @generated
	 */
	SolverOption createSolverOption();

	/**
	 * Returns a new object of class '<em>Instrument</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Instrument</em>'.
	 * @generated
	 */
	Instrument createInstrument();

	/**
	 * Returns a new object of class '<em>Point</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Point</em>'.
	 * @generated
	 */
	Point createPoint();

	/**
	 * Returns a new object of class '<em>Setup</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Setup</em>'.
	 * @generated
	 */
	Setup createSetup();

	/**
	 * Returns a new object of class '<em>Levelling Line</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Levelling Line</em>'.
	 * @generated
	 */
	LevellingLine createLevellingLine();

	/**
	 * Returns a new object of class '<em>Cluster</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Cluster</em>'.
	 * @generated
	 */
	Cluster createCluster();

	/**
	 * Returns a new object of class '<em>Covariance</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Covariance</em>'.
	 * @generated
	 */
	Covariance createCovariance();

	/**
	 * Returns a new object of class '<em>Direction</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Direction</em>'.
	 * @generated
	 */
	Direction createDirection();

	/**
	 * Returns a new object of class '<em>Angle</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Angle</em>'.
	 * @generated
	 */
	Angle createAngle();

	/**
	 * Returns a new object of class '<em>Azimuth</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Azimuth</em>'.
	 * @generated
	 */
	Azimuth createAzimuth();

	/**
	 * Returns a new object of class '<em>Distance</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Distance</em>'.
	 * @generated
	 */
	Distance createDistance();

	/**
	 * Returns a new object of class '<em>Slope Distance</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Slope Distance</em>'.
	 * @generated
	 */
	SlopeDistance createSlopeDistance();

	/**
	 * Returns a new object of class '<em>Zenith Angle</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Zenith Angle</em>'.
	 * @generated
	 */
	ZenithAngle createZenithAngle();

	/**
	 * Returns a new object of class '<em>Height Difference</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Height Difference</em>'.
	 * @generated
	 */
	HeightDifference createHeightDifference();

	/**
	 * Returns a new object of class '<em>Vector Component</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Vector Component</em>'.
	 * @generated
	 */
	VectorComponent createVectorComponent();

	/**
	 * Returns a new object of class '<em>Observed Coordinate</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Observed Coordinate</em>'.
	 * @generated
	 */
	ObservedCoordinate createObservedCoordinate();

	/**
	 * Returns a new object of class '<em>Centring</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Centring</em>'.
	 * @generated
	 */
	Centring createCentring();

	/**
	 * Returns a new object of class '<em>Provisional Direction</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Provisional Direction</em>'.
	 * @generated
	 */
	ProvisionalDirection createProvisionalDirection();

	/**
	 * Returns a new object of class '<em>Loop</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Loop</em>'.
	 * @generated
	 */
	Loop createLoop();

	/**
	 * Returns a new object of class '<em>Run Reading</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Run Reading</em>'.
	 * @generated
	 */
	RunReading createRunReading();

	/**
	 * Returns a new object of class '<em>Vial Reading</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Vial Reading</em>'.
	 * @generated
	 */
	VialReading createVialReading();

	/**
	 * Returns a new object of class '<em>Angle Plan</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Angle Plan</em>'.
	 * @generated
	 */
	AnglePlan createAnglePlan();

	/**
	 * Returns a new object of class '<em>Sight Line</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Sight Line</em>'.
	 * @generated
	 */
	SightLine createSightLine();

	/**
	 * Returns a new object of class '<em>Sea Horizon</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Sea Horizon</em>'.
	 * @generated
	 */
	SeaHorizon createSeaHorizon();

	/**
	 * Returns a new object of class '<em>Earth Frame</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Earth Frame</em>'.
	 * @generated
	 */
	EarthFrame createEarthFrame();

	/**
	 * Returns a new object of class '<em>Latitude</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Latitude</em>'.
	 * @generated
	 */
	Latitude createLatitude();

	/**
	 * Returns a new object of class '<em>Longitude</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Longitude</em>'.
	 * @generated
	 */
	Longitude createLongitude();

	/**
	 * Returns a new object of class '<em>Height</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Height</em>'.
	 * @generated
	 */
	Height createHeight();

	/**
	 * Returns a new object of class '<em>Chain Triangle</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Chain Triangle</em>'.
	 * @generated
	 */
	ChainTriangle createChainTriangle();

	/**
	 * Returns a new object of class '<em>Inserted Side</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Inserted Side</em>'.
	 * @generated
	 */
	InsertedSide createInsertedSide();

	/**
	 * Returns a new object of class '<em>Azimuth Transfer</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Azimuth Transfer</em>'.
	 * @generated
	 */
	AzimuthTransfer createAzimuthTransfer();

	/**
	 * Returns a new object of class '<em>Chain Line</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Chain Line</em>'.
	 * @generated
	 */
	ChainLine createChainLine();

	/**
	 * Returns a new object of class '<em>Geoid Point</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Geoid Point</em>'.
	 * @generated
	 */
	GeoidPoint createGeoidPoint();

	/**
	 * Returns a new object of class '<em>Target</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Target</em>'.
	 * @generated
	 */
	Target createTarget();

	/**
	 * Returns a new object of class '<em>Original</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Original</em>'.
	 * @generated
	 */
	Original createOriginal();

	/**
	 * Returns a new object of class '<em>Source</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Source</em>'.
	 * @generated
	 */
	Source createSource();

	/**
	 * Returns a new object of class '<em>Source Option</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Source Option</em>'.
	 * @generated
	 */
	SourceOption createSourceOption();

	/**
	 * Returns a new object of class '<em>Notice</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Notice</em>'.
	 * @generated
	 */
	Notice createNotice();

	/**
	 * Returns a new object of class '<em>Acceptance</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Acceptance</em>'.
	 * @generated
	 */
	Acceptance createAcceptance();

	/**
	 * Returns a new object of class '<em>Backdrop</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Backdrop</em>'.
	 * @generated
	 */
	Backdrop createBackdrop();

	/**
	 * Returns a new object of class '<em>Custom Observation</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Custom Observation</em>'.
	 * @generated
	 */
	CustomObservation createCustomObservation();

	/**
	 * Returns a new object of class '<em>Custom Record</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Custom Record</em>'.
	 * @generated
	 */
	CustomRecord createCustomRecord();

	/**
	 * Returns a new object of class '<em>Custom Field</em>'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return a new object of class '<em>Custom Field</em>'.
	 * @generated
	 */
	CustomField createCustomField();

	/**
	 * Returns the package supported by this factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the package supported by this factory.
	 * @generated
	 */
	ModelPackage getModelPackage();

} //ModelFactory
