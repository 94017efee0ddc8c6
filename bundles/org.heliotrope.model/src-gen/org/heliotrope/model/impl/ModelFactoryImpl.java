/**
 */
package org.heliotrope.model.impl;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;

import org.eclipse.emf.ecore.impl.EFactoryImpl;

import org.eclipse.emf.ecore.plugin.EcorePlugin;

import org.heliotrope.geodesy.AngleSense;
import org.heliotrope.geodesy.AngleUnit;
import org.heliotrope.geodesy.Axes;
import org.heliotrope.geodesy.LengthUnit;

import org.heliotrope.model.*;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model <b>Factory</b>.
 * <!-- end-user-doc -->
 * @generated
 */
public class ModelFactoryImpl extends EFactoryImpl implements ModelFactory {
	/**
	 * Creates the default factory implementation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static ModelFactory init() {
		try {
			ModelFactory theModelFactory = (ModelFactory)EPackage.Registry.INSTANCE.getEFactory(ModelPackage.eNS_URI);
			if (theModelFactory != null) {
				return theModelFactory;
			}
		}
		catch (Exception exception) {
			EcorePlugin.INSTANCE.log(exception);
		}
		return new ModelFactoryImpl();
	}

	/**
	 * Creates an instance of the factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ModelFactoryImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EObject create(EClass eClass) {
		switch (eClass.getClassifierID()) {
			case ModelPackage.NETWORK: return createNetwork();
			case ModelPackage.PROJECT: return createProject();
			case ModelPackage.LOCAL_FRAME: return createLocalFrame();
			case ModelPackage.SETTINGS: return createSettings();
			case ModelPackage.SOLVER_OPTION: return createSolverOption();
			case ModelPackage.INSTRUMENT: return createInstrument();
			case ModelPackage.POINT: return createPoint();
			case ModelPackage.SETUP: return createSetup();
			case ModelPackage.LEVELLING_LINE: return createLevellingLine();
			case ModelPackage.CLUSTER: return createCluster();
			case ModelPackage.COVARIANCE: return createCovariance();
			case ModelPackage.DIRECTION: return createDirection();
			case ModelPackage.ANGLE: return createAngle();
			case ModelPackage.AZIMUTH: return createAzimuth();
			case ModelPackage.DISTANCE: return createDistance();
			case ModelPackage.SLOPE_DISTANCE: return createSlopeDistance();
			case ModelPackage.ZENITH_ANGLE: return createZenithAngle();
			case ModelPackage.HEIGHT_DIFFERENCE: return createHeightDifference();
			case ModelPackage.VECTOR_COMPONENT: return createVectorComponent();
			case ModelPackage.OBSERVED_COORDINATE: return createObservedCoordinate();
			case ModelPackage.CENTRING: return createCentring();
			case ModelPackage.PROVISIONAL_DIRECTION: return createProvisionalDirection();
			case ModelPackage.LOOP: return createLoop();
			case ModelPackage.RUN_READING: return createRunReading();
			case ModelPackage.VIAL_READING: return createVialReading();
			case ModelPackage.ANGLE_PLAN: return createAnglePlan();
			case ModelPackage.SIGHT_LINE: return createSightLine();
			case ModelPackage.SEA_HORIZON: return createSeaHorizon();
			case ModelPackage.EARTH_FRAME: return createEarthFrame();
			case ModelPackage.LATITUDE: return createLatitude();
			case ModelPackage.LONGITUDE: return createLongitude();
			case ModelPackage.HEIGHT: return createHeight();
			case ModelPackage.CHAIN_TRIANGLE: return createChainTriangle();
			case ModelPackage.INSERTED_SIDE: return createInsertedSide();
			case ModelPackage.AZIMUTH_TRANSFER: return createAzimuthTransfer();
			case ModelPackage.CHAIN_LINE: return createChainLine();
			case ModelPackage.GEOID_POINT: return createGeoidPoint();
			case ModelPackage.TARGET: return createTarget();
			case ModelPackage.ORIGINAL: return createOriginal();
			case ModelPackage.SOURCE: return createSource();
			case ModelPackage.SOURCE_OPTION: return createSourceOption();
			case ModelPackage.NOTICE: return createNotice();
			case ModelPackage.ACCEPTANCE: return createAcceptance();
			case ModelPackage.BACKDROP: return createBackdrop();
			case ModelPackage.CUSTOM_OBSERVATION: return createCustomObservation();
			case ModelPackage.CUSTOM_RECORD: return createCustomRecord();
			case ModelPackage.CUSTOM_FIELD: return createCustomField();
			default:
				throw new IllegalArgumentException("The class '" + eClass.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object createFromString(EDataType eDataType, String initialValue) {
		switch (eDataType.getClassifierID()) {
			case ModelPackage.ROLE:
				return createRoleFromString(eDataType, initialValue);
			case ModelPackage.AXIS:
				return createAxisFromString(eDataType, initialValue);
			case ModelPackage.SIGMA_USED:
				return createSigmaUsedFromString(eDataType, initialValue);
			case ModelPackage.FACE:
				return createFaceFromString(eDataType, initialValue);
			case ModelPackage.PASS:
				return createPassFromString(eDataType, initialValue);
			case ModelPackage.SURFACE:
				return createSurfaceFromString(eDataType, initialValue);
			case ModelPackage.MOUNT:
				return createMountFromString(eDataType, initialValue);
			case ModelPackage.MEASURE:
				return createMeasureFromString(eDataType, initialValue);
			case ModelPackage.AXES:
				return createAxesFromString(eDataType, initialValue);
			case ModelPackage.ANGLE_SENSE:
				return createAngleSenseFromString(eDataType, initialValue);
			case ModelPackage.ANGLE_UNIT:
				return createAngleUnitFromString(eDataType, initialValue);
			case ModelPackage.LENGTH_UNIT:
				return createLengthUnitFromString(eDataType, initialValue);
			case ModelPackage.DOUBLES:
				return createDoublesFromString(eDataType, initialValue);
			default:
				throw new IllegalArgumentException("The datatype '" + eDataType.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String convertToString(EDataType eDataType, Object instanceValue) {
		switch (eDataType.getClassifierID()) {
			case ModelPackage.ROLE:
				return convertRoleToString(eDataType, instanceValue);
			case ModelPackage.AXIS:
				return convertAxisToString(eDataType, instanceValue);
			case ModelPackage.SIGMA_USED:
				return convertSigmaUsedToString(eDataType, instanceValue);
			case ModelPackage.FACE:
				return convertFaceToString(eDataType, instanceValue);
			case ModelPackage.PASS:
				return convertPassToString(eDataType, instanceValue);
			case ModelPackage.SURFACE:
				return convertSurfaceToString(eDataType, instanceValue);
			case ModelPackage.MOUNT:
				return convertMountToString(eDataType, instanceValue);
			case ModelPackage.MEASURE:
				return convertMeasureToString(eDataType, instanceValue);
			case ModelPackage.AXES:
				return convertAxesToString(eDataType, instanceValue);
			case ModelPackage.ANGLE_SENSE:
				return convertAngleSenseToString(eDataType, instanceValue);
			case ModelPackage.ANGLE_UNIT:
				return convertAngleUnitToString(eDataType, instanceValue);
			case ModelPackage.LENGTH_UNIT:
				return convertLengthUnitToString(eDataType, instanceValue);
			case ModelPackage.DOUBLES:
				return convertDoublesToString(eDataType, instanceValue);
			default:
				throw new IllegalArgumentException("The datatype '" + eDataType.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Network createNetwork() {
		NetworkImpl network = new NetworkImpl();
		return network;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Project createProject() {
		ProjectImpl project = new ProjectImpl();
		return project;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LocalFrame createLocalFrame() {
		LocalFrameImpl localFrame = new LocalFrameImpl();
		return localFrame;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Settings createSettings() {
		SettingsImpl settings = new SettingsImpl();
		return settings;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SolverOption createSolverOption() {
		SolverOptionImpl solverOption = new SolverOptionImpl();
		return solverOption;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Instrument createInstrument() {
		InstrumentImpl instrument = new InstrumentImpl();
		return instrument;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Point createPoint() {
		PointImpl point = new PointImpl();
		return point;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Setup createSetup() {
		SetupImpl setup = new SetupImpl();
		return setup;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LevellingLine createLevellingLine() {
		LevellingLineImpl levellingLine = new LevellingLineImpl();
		return levellingLine;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Cluster createCluster() {
		ClusterImpl cluster = new ClusterImpl();
		return cluster;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Covariance createCovariance() {
		CovarianceImpl covariance = new CovarianceImpl();
		return covariance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Direction createDirection() {
		DirectionImpl direction = new DirectionImpl();
		return direction;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Angle createAngle() {
		AngleImpl angle = new AngleImpl();
		return angle;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Azimuth createAzimuth() {
		AzimuthImpl azimuth = new AzimuthImpl();
		return azimuth;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Distance createDistance() {
		DistanceImpl distance = new DistanceImpl();
		return distance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SlopeDistance createSlopeDistance() {
		SlopeDistanceImpl slopeDistance = new SlopeDistanceImpl();
		return slopeDistance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ZenithAngle createZenithAngle() {
		ZenithAngleImpl zenithAngle = new ZenithAngleImpl();
		return zenithAngle;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public HeightDifference createHeightDifference() {
		HeightDifferenceImpl heightDifference = new HeightDifferenceImpl();
		return heightDifference;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public VectorComponent createVectorComponent() {
		VectorComponentImpl vectorComponent = new VectorComponentImpl();
		return vectorComponent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ObservedCoordinate createObservedCoordinate() {
		ObservedCoordinateImpl observedCoordinate = new ObservedCoordinateImpl();
		return observedCoordinate;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Centring createCentring() {
		CentringImpl centring = new CentringImpl();
		return centring;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ProvisionalDirection createProvisionalDirection() {
		ProvisionalDirectionImpl provisionalDirection = new ProvisionalDirectionImpl();
		return provisionalDirection;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Loop createLoop() {
		LoopImpl loop = new LoopImpl();
		return loop;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public RunReading createRunReading() {
		RunReadingImpl runReading = new RunReadingImpl();
		return runReading;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public VialReading createVialReading() {
		VialReadingImpl vialReading = new VialReadingImpl();
		return vialReading;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public AnglePlan createAnglePlan() {
		AnglePlanImpl anglePlan = new AnglePlanImpl();
		return anglePlan;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SightLine createSightLine() {
		SightLineImpl sightLine = new SightLineImpl();
		return sightLine;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SeaHorizon createSeaHorizon() {
		SeaHorizonImpl seaHorizon = new SeaHorizonImpl();
		return seaHorizon;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EarthFrame createEarthFrame() {
		EarthFrameImpl earthFrame = new EarthFrameImpl();
		return earthFrame;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Latitude createLatitude() {
		LatitudeImpl latitude = new LatitudeImpl();
		return latitude;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Longitude createLongitude() {
		LongitudeImpl longitude = new LongitudeImpl();
		return longitude;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Height createHeight() {
		HeightImpl height = new HeightImpl();
		return height;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ChainTriangle createChainTriangle() {
		ChainTriangleImpl chainTriangle = new ChainTriangleImpl();
		return chainTriangle;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public InsertedSide createInsertedSide() {
		InsertedSideImpl insertedSide = new InsertedSideImpl();
		return insertedSide;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public AzimuthTransfer createAzimuthTransfer() {
		AzimuthTransferImpl azimuthTransfer = new AzimuthTransferImpl();
		return azimuthTransfer;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ChainLine createChainLine() {
		ChainLineImpl chainLine = new ChainLineImpl();
		return chainLine;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public GeoidPoint createGeoidPoint() {
		GeoidPointImpl geoidPoint = new GeoidPointImpl();
		return geoidPoint;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Target createTarget() {
		TargetImpl target = new TargetImpl();
		return target;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Original createOriginal() {
		OriginalImpl original = new OriginalImpl();
		return original;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Source createSource() {
		SourceImpl source = new SourceImpl();
		return source;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SourceOption createSourceOption() {
		SourceOptionImpl sourceOption = new SourceOptionImpl();
		return sourceOption;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Notice createNotice() {
		NoticeImpl notice = new NoticeImpl();
		return notice;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Acceptance createAcceptance() {
		AcceptanceImpl acceptance = new AcceptanceImpl();
		return acceptance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Backdrop createBackdrop() {
		BackdropImpl backdrop = new BackdropImpl();
		return backdrop;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CustomObservation createCustomObservation() {
		CustomObservationImpl customObservation = new CustomObservationImpl();
		return customObservation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CustomRecord createCustomRecord() {
		CustomRecordImpl customRecord = new CustomRecordImpl();
		return customRecord;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CustomField createCustomField() {
		CustomFieldImpl customField = new CustomFieldImpl();
		return customField;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Role createRoleFromString(EDataType eDataType, String initialValue) {
		Role result = Role.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertRoleToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Axis createAxisFromString(EDataType eDataType, String initialValue) {
		Axis result = Axis.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertAxisToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public SigmaUsed createSigmaUsedFromString(EDataType eDataType, String initialValue) {
		SigmaUsed result = SigmaUsed.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertSigmaUsedToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Face createFaceFromString(EDataType eDataType, String initialValue) {
		Face result = Face.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertFaceToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Pass createPassFromString(EDataType eDataType, String initialValue) {
		Pass result = Pass.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertPassToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Surface createSurfaceFromString(EDataType eDataType, String initialValue) {
		Surface result = Surface.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertSurfaceToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Mount createMountFromString(EDataType eDataType, String initialValue) {
		Mount result = Mount.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertMountToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Measure createMeasureFromString(EDataType eDataType, String initialValue) {
		Measure result = Measure.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertMeasureToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Axes createAxesFromString(EDataType eDataType, String initialValue) {
		return (Axes)super.createFromString(eDataType, initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertAxesToString(EDataType eDataType, Object instanceValue) {
		return super.convertToString(eDataType, instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public AngleSense createAngleSenseFromString(EDataType eDataType, String initialValue) {
		return (AngleSense)super.createFromString(eDataType, initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertAngleSenseToString(EDataType eDataType, Object instanceValue) {
		return super.convertToString(eDataType, instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public AngleUnit createAngleUnitFromString(EDataType eDataType, String initialValue) {
		return (AngleUnit)super.createFromString(eDataType, initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertAngleUnitToString(EDataType eDataType, Object instanceValue) {
		return super.convertToString(eDataType, instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public LengthUnit createLengthUnitFromString(EDataType eDataType, String initialValue) {
		return (LengthUnit)super.createFromString(eDataType, initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertLengthUnitToString(EDataType eDataType, Object instanceValue) {
		return super.convertToString(eDataType, instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public double[] createDoublesFromString(EDataType eDataType, String initialValue) {
		return (double[])super.createFromString(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertDoublesToString(EDataType eDataType, Object instanceValue) {
		return super.convertToString(instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ModelPackage getModelPackage() {
		return (ModelPackage)getEPackage();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @deprecated
	 * @generated
	 */
	@Deprecated
	public static ModelPackage getPackage() {
		return ModelPackage.eINSTANCE;
	}

} //ModelFactoryImpl
