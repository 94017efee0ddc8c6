/**
 */
package org.heliotrope.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.heliotrope.model.EarthFrame;
import org.heliotrope.model.ModelPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Earth Frame</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.impl.EarthFrameImpl#getSystem <em>System</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.EarthFrameImpl#getDefinition <em>Definition</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.EarthFrameImpl#getGeoid <em>Geoid</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.EarthFrameImpl#isGeoidDeflections <em>Geoid Deflections</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.EarthFrameImpl#isGeoidOnOwnEllipsoid <em>Geoid On Own Ellipsoid</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.EarthFrameImpl#getVectorFrame <em>Vector Frame</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.EarthFrameImpl#getVectorEpoch <em>Vector Epoch</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.EarthFrameImpl#getVectorTransformation <em>Vector Transformation</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.EarthFrameImpl#isEstimateVectorParameters <em>Estimate Vector Parameters</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.EarthFrameImpl#getConvertedFrom <em>Converted From</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.EarthFrameImpl#getConvertedBy <em>Converted By</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.EarthFrameImpl#getConversionAccuracy <em>Conversion Accuracy</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.EarthFrameImpl#getGroundPoint <em>Ground Point</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.EarthFrameImpl#getGroundFactor <em>Ground Factor</em>}</li>
 * </ul>
 *
 * @generated
 */
public class EarthFrameImpl extends FrameImpl implements EarthFrame {
	/**
	 * The default value of the '{@link #getSystem() <em>System</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSystem()
	 * @generated
	 * @ordered
	 */
	protected static final String SYSTEM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSystem() <em>System</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSystem()
	 * @generated
	 * @ordered
	 */
	protected String system = SYSTEM_EDEFAULT;

	/**
	 * The default value of the '{@link #getDefinition() <em>Definition</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDefinition()
	 * @generated
	 * @ordered
	 */
	protected static final String DEFINITION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDefinition() <em>Definition</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDefinition()
	 * @generated
	 * @ordered
	 */
	protected String definition = DEFINITION_EDEFAULT;

	/**
	 * The default value of the '{@link #getGeoid() <em>Geoid</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGeoid()
	 * @generated
	 * @ordered
	 */
	protected static final String GEOID_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getGeoid() <em>Geoid</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGeoid()
	 * @generated
	 * @ordered
	 */
	protected String geoid = GEOID_EDEFAULT;

	/**
	 * The default value of the '{@link #isGeoidDeflections() <em>Geoid Deflections</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isGeoidDeflections()
	 * @generated
	 * @ordered
	 */
	protected static final boolean GEOID_DEFLECTIONS_EDEFAULT = false;

	/**
	 * The flag representing the value of the '{@link #isGeoidDeflections() <em>Geoid Deflections</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isGeoidDeflections()
	 * @generated
	 * @ordered
	 */
	protected static final int GEOID_DEFLECTIONS_EFLAG = 1 << 0;

	/**
	 * The default value of the '{@link #isGeoidOnOwnEllipsoid() <em>Geoid On Own Ellipsoid</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isGeoidOnOwnEllipsoid()
	 * @generated
	 * @ordered
	 */
	protected static final boolean GEOID_ON_OWN_ELLIPSOID_EDEFAULT = false;

	/**
	 * The flag representing the value of the '{@link #isGeoidOnOwnEllipsoid() <em>Geoid On Own Ellipsoid</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isGeoidOnOwnEllipsoid()
	 * @generated
	 * @ordered
	 */
	protected static final int GEOID_ON_OWN_ELLIPSOID_EFLAG = 1 << 1;

	/**
	 * The default value of the '{@link #getVectorFrame() <em>Vector Frame</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVectorFrame()
	 * @generated
	 * @ordered
	 */
	protected static final String VECTOR_FRAME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getVectorFrame() <em>Vector Frame</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVectorFrame()
	 * @generated
	 * @ordered
	 */
	protected String vectorFrame = VECTOR_FRAME_EDEFAULT;

	/**
	 * The default value of the '{@link #getVectorEpoch() <em>Vector Epoch</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVectorEpoch()
	 * @generated
	 * @ordered
	 */
	protected static final double VECTOR_EPOCH_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getVectorEpoch() <em>Vector Epoch</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVectorEpoch()
	 * @generated
	 * @ordered
	 */
	protected double vectorEpoch = VECTOR_EPOCH_EDEFAULT;

	/**
	 * The flag representing whether the Vector Epoch attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int VECTOR_EPOCH_ESETFLAG = 1 << 2;

	/**
	 * The default value of the '{@link #getVectorTransformation() <em>Vector Transformation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVectorTransformation()
	 * @generated
	 * @ordered
	 */
	protected static final String VECTOR_TRANSFORMATION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getVectorTransformation() <em>Vector Transformation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVectorTransformation()
	 * @generated
	 * @ordered
	 */
	protected String vectorTransformation = VECTOR_TRANSFORMATION_EDEFAULT;

	/**
	 * The default value of the '{@link #isEstimateVectorParameters() <em>Estimate Vector Parameters</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isEstimateVectorParameters()
	 * @generated
	 * @ordered
	 */
	protected static final boolean ESTIMATE_VECTOR_PARAMETERS_EDEFAULT = false;

	/**
	 * The flag representing the value of the '{@link #isEstimateVectorParameters() <em>Estimate Vector Parameters</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isEstimateVectorParameters()
	 * @generated
	 * @ordered
	 */
	protected static final int ESTIMATE_VECTOR_PARAMETERS_EFLAG = 1 << 3;

	/**
	 * The default value of the '{@link #getConvertedFrom() <em>Converted From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConvertedFrom()
	 * @generated
	 * @ordered
	 */
	protected static final String CONVERTED_FROM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getConvertedFrom() <em>Converted From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConvertedFrom()
	 * @generated
	 * @ordered
	 */
	protected String convertedFrom = CONVERTED_FROM_EDEFAULT;

	/**
	 * The default value of the '{@link #getConvertedBy() <em>Converted By</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConvertedBy()
	 * @generated
	 * @ordered
	 */
	protected static final String CONVERTED_BY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getConvertedBy() <em>Converted By</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConvertedBy()
	 * @generated
	 * @ordered
	 */
	protected String convertedBy = CONVERTED_BY_EDEFAULT;

	/**
	 * The default value of the '{@link #getConversionAccuracy() <em>Conversion Accuracy</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConversionAccuracy()
	 * @generated
	 * @ordered
	 */
	protected static final double CONVERSION_ACCURACY_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getConversionAccuracy() <em>Conversion Accuracy</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConversionAccuracy()
	 * @generated
	 * @ordered
	 */
	protected double conversionAccuracy = CONVERSION_ACCURACY_EDEFAULT;

	/**
	 * The flag representing whether the Conversion Accuracy attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int CONVERSION_ACCURACY_ESETFLAG = 1 << 4;

	/**
	 * The default value of the '{@link #getGroundPoint() <em>Ground Point</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGroundPoint()
	 * @generated
	 * @ordered
	 */
	protected static final String GROUND_POINT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getGroundPoint() <em>Ground Point</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGroundPoint()
	 * @generated
	 * @ordered
	 */
	protected String groundPoint = GROUND_POINT_EDEFAULT;

	/**
	 * The default value of the '{@link #getGroundFactor() <em>Ground Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGroundFactor()
	 * @generated
	 * @ordered
	 */
	protected static final double GROUND_FACTOR_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getGroundFactor() <em>Ground Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGroundFactor()
	 * @generated
	 * @ordered
	 */
	protected double groundFactor = GROUND_FACTOR_EDEFAULT;

	/**
	 * The flag representing whether the Ground Factor attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int GROUND_FACTOR_ESETFLAG = 1 << 5;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected EarthFrameImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.EARTH_FRAME;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSystem() {
		return system;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSystem(String newSystem) {
		String oldSystem = system;
		system = newSystem;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EARTH_FRAME__SYSTEM, oldSystem, system));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getDefinition() {
		return definition;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDefinition(String newDefinition) {
		String oldDefinition = definition;
		definition = newDefinition;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EARTH_FRAME__DEFINITION, oldDefinition, definition));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getGeoid() {
		return geoid;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGeoid(String newGeoid) {
		String oldGeoid = geoid;
		geoid = newGeoid;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EARTH_FRAME__GEOID, oldGeoid, geoid));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isGeoidDeflections() {
		return (flags & GEOID_DEFLECTIONS_EFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGeoidDeflections(boolean newGeoidDeflections) {
		boolean oldGeoidDeflections = (flags & GEOID_DEFLECTIONS_EFLAG) != 0;
		if (newGeoidDeflections) flags |= GEOID_DEFLECTIONS_EFLAG; else flags &= ~GEOID_DEFLECTIONS_EFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EARTH_FRAME__GEOID_DEFLECTIONS, oldGeoidDeflections, newGeoidDeflections));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isGeoidOnOwnEllipsoid() {
		return (flags & GEOID_ON_OWN_ELLIPSOID_EFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGeoidOnOwnEllipsoid(boolean newGeoidOnOwnEllipsoid) {
		boolean oldGeoidOnOwnEllipsoid = (flags & GEOID_ON_OWN_ELLIPSOID_EFLAG) != 0;
		if (newGeoidOnOwnEllipsoid) flags |= GEOID_ON_OWN_ELLIPSOID_EFLAG; else flags &= ~GEOID_ON_OWN_ELLIPSOID_EFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EARTH_FRAME__GEOID_ON_OWN_ELLIPSOID, oldGeoidOnOwnEllipsoid, newGeoidOnOwnEllipsoid));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getVectorFrame() {
		return vectorFrame;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVectorFrame(String newVectorFrame) {
		String oldVectorFrame = vectorFrame;
		vectorFrame = newVectorFrame;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EARTH_FRAME__VECTOR_FRAME, oldVectorFrame, vectorFrame));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getVectorEpoch() {
		return vectorEpoch;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVectorEpoch(double newVectorEpoch) {
		double oldVectorEpoch = vectorEpoch;
		vectorEpoch = newVectorEpoch;
		boolean oldVectorEpochESet = (flags & VECTOR_EPOCH_ESETFLAG) != 0;
		flags |= VECTOR_EPOCH_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EARTH_FRAME__VECTOR_EPOCH, oldVectorEpoch, vectorEpoch, !oldVectorEpochESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetVectorEpoch() {
		double oldVectorEpoch = vectorEpoch;
		boolean oldVectorEpochESet = (flags & VECTOR_EPOCH_ESETFLAG) != 0;
		vectorEpoch = VECTOR_EPOCH_EDEFAULT;
		flags &= ~VECTOR_EPOCH_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.EARTH_FRAME__VECTOR_EPOCH, oldVectorEpoch, VECTOR_EPOCH_EDEFAULT, oldVectorEpochESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetVectorEpoch() {
		return (flags & VECTOR_EPOCH_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getVectorTransformation() {
		return vectorTransformation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVectorTransformation(String newVectorTransformation) {
		String oldVectorTransformation = vectorTransformation;
		vectorTransformation = newVectorTransformation;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EARTH_FRAME__VECTOR_TRANSFORMATION, oldVectorTransformation, vectorTransformation));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isEstimateVectorParameters() {
		return (flags & ESTIMATE_VECTOR_PARAMETERS_EFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEstimateVectorParameters(boolean newEstimateVectorParameters) {
		boolean oldEstimateVectorParameters = (flags & ESTIMATE_VECTOR_PARAMETERS_EFLAG) != 0;
		if (newEstimateVectorParameters) flags |= ESTIMATE_VECTOR_PARAMETERS_EFLAG; else flags &= ~ESTIMATE_VECTOR_PARAMETERS_EFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EARTH_FRAME__ESTIMATE_VECTOR_PARAMETERS, oldEstimateVectorParameters, newEstimateVectorParameters));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getConvertedFrom() {
		return convertedFrom;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setConvertedFrom(String newConvertedFrom) {
		String oldConvertedFrom = convertedFrom;
		convertedFrom = newConvertedFrom;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EARTH_FRAME__CONVERTED_FROM, oldConvertedFrom, convertedFrom));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getConvertedBy() {
		return convertedBy;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setConvertedBy(String newConvertedBy) {
		String oldConvertedBy = convertedBy;
		convertedBy = newConvertedBy;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EARTH_FRAME__CONVERTED_BY, oldConvertedBy, convertedBy));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getConversionAccuracy() {
		return conversionAccuracy;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setConversionAccuracy(double newConversionAccuracy) {
		double oldConversionAccuracy = conversionAccuracy;
		conversionAccuracy = newConversionAccuracy;
		boolean oldConversionAccuracyESet = (flags & CONVERSION_ACCURACY_ESETFLAG) != 0;
		flags |= CONVERSION_ACCURACY_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EARTH_FRAME__CONVERSION_ACCURACY, oldConversionAccuracy, conversionAccuracy, !oldConversionAccuracyESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetConversionAccuracy() {
		double oldConversionAccuracy = conversionAccuracy;
		boolean oldConversionAccuracyESet = (flags & CONVERSION_ACCURACY_ESETFLAG) != 0;
		conversionAccuracy = CONVERSION_ACCURACY_EDEFAULT;
		flags &= ~CONVERSION_ACCURACY_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.EARTH_FRAME__CONVERSION_ACCURACY, oldConversionAccuracy, CONVERSION_ACCURACY_EDEFAULT, oldConversionAccuracyESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetConversionAccuracy() {
		return (flags & CONVERSION_ACCURACY_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getGroundPoint() {
		return groundPoint;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGroundPoint(String newGroundPoint) {
		String oldGroundPoint = groundPoint;
		groundPoint = newGroundPoint;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EARTH_FRAME__GROUND_POINT, oldGroundPoint, groundPoint));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getGroundFactor() {
		return groundFactor;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGroundFactor(double newGroundFactor) {
		double oldGroundFactor = groundFactor;
		groundFactor = newGroundFactor;
		boolean oldGroundFactorESet = (flags & GROUND_FACTOR_ESETFLAG) != 0;
		flags |= GROUND_FACTOR_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.EARTH_FRAME__GROUND_FACTOR, oldGroundFactor, groundFactor, !oldGroundFactorESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetGroundFactor() {
		double oldGroundFactor = groundFactor;
		boolean oldGroundFactorESet = (flags & GROUND_FACTOR_ESETFLAG) != 0;
		groundFactor = GROUND_FACTOR_EDEFAULT;
		flags &= ~GROUND_FACTOR_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.EARTH_FRAME__GROUND_FACTOR, oldGroundFactor, GROUND_FACTOR_EDEFAULT, oldGroundFactorESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetGroundFactor() {
		return (flags & GROUND_FACTOR_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.EARTH_FRAME__SYSTEM:
				return getSystem();
			case ModelPackage.EARTH_FRAME__DEFINITION:
				return getDefinition();
			case ModelPackage.EARTH_FRAME__GEOID:
				return getGeoid();
			case ModelPackage.EARTH_FRAME__GEOID_DEFLECTIONS:
				return isGeoidDeflections();
			case ModelPackage.EARTH_FRAME__GEOID_ON_OWN_ELLIPSOID:
				return isGeoidOnOwnEllipsoid();
			case ModelPackage.EARTH_FRAME__VECTOR_FRAME:
				return getVectorFrame();
			case ModelPackage.EARTH_FRAME__VECTOR_EPOCH:
				return getVectorEpoch();
			case ModelPackage.EARTH_FRAME__VECTOR_TRANSFORMATION:
				return getVectorTransformation();
			case ModelPackage.EARTH_FRAME__ESTIMATE_VECTOR_PARAMETERS:
				return isEstimateVectorParameters();
			case ModelPackage.EARTH_FRAME__CONVERTED_FROM:
				return getConvertedFrom();
			case ModelPackage.EARTH_FRAME__CONVERTED_BY:
				return getConvertedBy();
			case ModelPackage.EARTH_FRAME__CONVERSION_ACCURACY:
				return getConversionAccuracy();
			case ModelPackage.EARTH_FRAME__GROUND_POINT:
				return getGroundPoint();
			case ModelPackage.EARTH_FRAME__GROUND_FACTOR:
				return getGroundFactor();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ModelPackage.EARTH_FRAME__SYSTEM:
				setSystem((String)newValue);
				return;
			case ModelPackage.EARTH_FRAME__DEFINITION:
				setDefinition((String)newValue);
				return;
			case ModelPackage.EARTH_FRAME__GEOID:
				setGeoid((String)newValue);
				return;
			case ModelPackage.EARTH_FRAME__GEOID_DEFLECTIONS:
				setGeoidDeflections((Boolean)newValue);
				return;
			case ModelPackage.EARTH_FRAME__GEOID_ON_OWN_ELLIPSOID:
				setGeoidOnOwnEllipsoid((Boolean)newValue);
				return;
			case ModelPackage.EARTH_FRAME__VECTOR_FRAME:
				setVectorFrame((String)newValue);
				return;
			case ModelPackage.EARTH_FRAME__VECTOR_EPOCH:
				setVectorEpoch((Double)newValue);
				return;
			case ModelPackage.EARTH_FRAME__VECTOR_TRANSFORMATION:
				setVectorTransformation((String)newValue);
				return;
			case ModelPackage.EARTH_FRAME__ESTIMATE_VECTOR_PARAMETERS:
				setEstimateVectorParameters((Boolean)newValue);
				return;
			case ModelPackage.EARTH_FRAME__CONVERTED_FROM:
				setConvertedFrom((String)newValue);
				return;
			case ModelPackage.EARTH_FRAME__CONVERTED_BY:
				setConvertedBy((String)newValue);
				return;
			case ModelPackage.EARTH_FRAME__CONVERSION_ACCURACY:
				setConversionAccuracy((Double)newValue);
				return;
			case ModelPackage.EARTH_FRAME__GROUND_POINT:
				setGroundPoint((String)newValue);
				return;
			case ModelPackage.EARTH_FRAME__GROUND_FACTOR:
				setGroundFactor((Double)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case ModelPackage.EARTH_FRAME__SYSTEM:
				setSystem(SYSTEM_EDEFAULT);
				return;
			case ModelPackage.EARTH_FRAME__DEFINITION:
				setDefinition(DEFINITION_EDEFAULT);
				return;
			case ModelPackage.EARTH_FRAME__GEOID:
				setGeoid(GEOID_EDEFAULT);
				return;
			case ModelPackage.EARTH_FRAME__GEOID_DEFLECTIONS:
				setGeoidDeflections(GEOID_DEFLECTIONS_EDEFAULT);
				return;
			case ModelPackage.EARTH_FRAME__GEOID_ON_OWN_ELLIPSOID:
				setGeoidOnOwnEllipsoid(GEOID_ON_OWN_ELLIPSOID_EDEFAULT);
				return;
			case ModelPackage.EARTH_FRAME__VECTOR_FRAME:
				setVectorFrame(VECTOR_FRAME_EDEFAULT);
				return;
			case ModelPackage.EARTH_FRAME__VECTOR_EPOCH:
				unsetVectorEpoch();
				return;
			case ModelPackage.EARTH_FRAME__VECTOR_TRANSFORMATION:
				setVectorTransformation(VECTOR_TRANSFORMATION_EDEFAULT);
				return;
			case ModelPackage.EARTH_FRAME__ESTIMATE_VECTOR_PARAMETERS:
				setEstimateVectorParameters(ESTIMATE_VECTOR_PARAMETERS_EDEFAULT);
				return;
			case ModelPackage.EARTH_FRAME__CONVERTED_FROM:
				setConvertedFrom(CONVERTED_FROM_EDEFAULT);
				return;
			case ModelPackage.EARTH_FRAME__CONVERTED_BY:
				setConvertedBy(CONVERTED_BY_EDEFAULT);
				return;
			case ModelPackage.EARTH_FRAME__CONVERSION_ACCURACY:
				unsetConversionAccuracy();
				return;
			case ModelPackage.EARTH_FRAME__GROUND_POINT:
				setGroundPoint(GROUND_POINT_EDEFAULT);
				return;
			case ModelPackage.EARTH_FRAME__GROUND_FACTOR:
				unsetGroundFactor();
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case ModelPackage.EARTH_FRAME__SYSTEM:
				return SYSTEM_EDEFAULT == null ? system != null : !SYSTEM_EDEFAULT.equals(system);
			case ModelPackage.EARTH_FRAME__DEFINITION:
				return DEFINITION_EDEFAULT == null ? definition != null : !DEFINITION_EDEFAULT.equals(definition);
			case ModelPackage.EARTH_FRAME__GEOID:
				return GEOID_EDEFAULT == null ? geoid != null : !GEOID_EDEFAULT.equals(geoid);
			case ModelPackage.EARTH_FRAME__GEOID_DEFLECTIONS:
				return ((flags & GEOID_DEFLECTIONS_EFLAG) != 0) != GEOID_DEFLECTIONS_EDEFAULT;
			case ModelPackage.EARTH_FRAME__GEOID_ON_OWN_ELLIPSOID:
				return ((flags & GEOID_ON_OWN_ELLIPSOID_EFLAG) != 0) != GEOID_ON_OWN_ELLIPSOID_EDEFAULT;
			case ModelPackage.EARTH_FRAME__VECTOR_FRAME:
				return VECTOR_FRAME_EDEFAULT == null ? vectorFrame != null : !VECTOR_FRAME_EDEFAULT.equals(vectorFrame);
			case ModelPackage.EARTH_FRAME__VECTOR_EPOCH:
				return isSetVectorEpoch();
			case ModelPackage.EARTH_FRAME__VECTOR_TRANSFORMATION:
				return VECTOR_TRANSFORMATION_EDEFAULT == null ? vectorTransformation != null : !VECTOR_TRANSFORMATION_EDEFAULT.equals(vectorTransformation);
			case ModelPackage.EARTH_FRAME__ESTIMATE_VECTOR_PARAMETERS:
				return ((flags & ESTIMATE_VECTOR_PARAMETERS_EFLAG) != 0) != ESTIMATE_VECTOR_PARAMETERS_EDEFAULT;
			case ModelPackage.EARTH_FRAME__CONVERTED_FROM:
				return CONVERTED_FROM_EDEFAULT == null ? convertedFrom != null : !CONVERTED_FROM_EDEFAULT.equals(convertedFrom);
			case ModelPackage.EARTH_FRAME__CONVERTED_BY:
				return CONVERTED_BY_EDEFAULT == null ? convertedBy != null : !CONVERTED_BY_EDEFAULT.equals(convertedBy);
			case ModelPackage.EARTH_FRAME__CONVERSION_ACCURACY:
				return isSetConversionAccuracy();
			case ModelPackage.EARTH_FRAME__GROUND_POINT:
				return GROUND_POINT_EDEFAULT == null ? groundPoint != null : !GROUND_POINT_EDEFAULT.equals(groundPoint);
			case ModelPackage.EARTH_FRAME__GROUND_FACTOR:
				return isSetGroundFactor();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (system: ");
		result.append(system);
		result.append(", definition: ");
		result.append(definition);
		result.append(", geoid: ");
		result.append(geoid);
		result.append(", geoidDeflections: ");
		result.append((flags & GEOID_DEFLECTIONS_EFLAG) != 0);
		result.append(", geoidOnOwnEllipsoid: ");
		result.append((flags & GEOID_ON_OWN_ELLIPSOID_EFLAG) != 0);
		result.append(", vectorFrame: ");
		result.append(vectorFrame);
		result.append(", vectorEpoch: ");
		if ((flags & VECTOR_EPOCH_ESETFLAG) != 0) result.append(vectorEpoch); else result.append("<unset>");
		result.append(", vectorTransformation: ");
		result.append(vectorTransformation);
		result.append(", estimateVectorParameters: ");
		result.append((flags & ESTIMATE_VECTOR_PARAMETERS_EFLAG) != 0);
		result.append(", convertedFrom: ");
		result.append(convertedFrom);
		result.append(", convertedBy: ");
		result.append(convertedBy);
		result.append(", conversionAccuracy: ");
		if ((flags & CONVERSION_ACCURACY_ESETFLAG) != 0) result.append(conversionAccuracy); else result.append("<unset>");
		result.append(", groundPoint: ");
		result.append(groundPoint);
		result.append(", groundFactor: ");
		if ((flags & GROUND_FACTOR_ESETFLAG) != 0) result.append(groundFactor); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} //EarthFrameImpl
