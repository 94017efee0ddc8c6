/**
 */
package org.heliotrope.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.heliotrope.model.Instrument;
import org.heliotrope.model.ModelPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Instrument</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#getDirectionSigma <em>Direction Sigma</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#getAngleSigma <em>Angle Sigma</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#getAzimuthSigma <em>Azimuth Sigma</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#getZenithSigma <em>Zenith Sigma</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#getDistanceSigma <em>Distance Sigma</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#getDistancePpm <em>Distance Ppm</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#getDistanceExponent <em>Distance Exponent</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#getLevellingSigma <em>Levelling Sigma</em>}</li>
 * </ul>
 *
 * @generated
 */
public class InstrumentImpl extends MinimalEObjectImpl.Container implements Instrument {
	/**
	 * A set of bit flags representing the values of boolean attributes and whether unsettable features have been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected int flags = 0;

	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * The default value of the '{@link #getDirectionSigma() <em>Direction Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDirectionSigma()
	 * @generated
	 * @ordered
	 */
	protected static final double DIRECTION_SIGMA_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getDirectionSigma() <em>Direction Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDirectionSigma()
	 * @generated
	 * @ordered
	 */
	protected double directionSigma = DIRECTION_SIGMA_EDEFAULT;

	/**
	 * The flag representing whether the Direction Sigma attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int DIRECTION_SIGMA_ESETFLAG = 1 << 0;

	/**
	 * The default value of the '{@link #getAngleSigma() <em>Angle Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAngleSigma()
	 * @generated
	 * @ordered
	 */
	protected static final double ANGLE_SIGMA_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getAngleSigma() <em>Angle Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAngleSigma()
	 * @generated
	 * @ordered
	 */
	protected double angleSigma = ANGLE_SIGMA_EDEFAULT;

	/**
	 * The flag representing whether the Angle Sigma attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int ANGLE_SIGMA_ESETFLAG = 1 << 1;

	/**
	 * The default value of the '{@link #getAzimuthSigma() <em>Azimuth Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAzimuthSigma()
	 * @generated
	 * @ordered
	 */
	protected static final double AZIMUTH_SIGMA_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getAzimuthSigma() <em>Azimuth Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAzimuthSigma()
	 * @generated
	 * @ordered
	 */
	protected double azimuthSigma = AZIMUTH_SIGMA_EDEFAULT;

	/**
	 * The flag representing whether the Azimuth Sigma attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int AZIMUTH_SIGMA_ESETFLAG = 1 << 2;

	/**
	 * The default value of the '{@link #getZenithSigma() <em>Zenith Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getZenithSigma()
	 * @generated
	 * @ordered
	 */
	protected static final double ZENITH_SIGMA_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getZenithSigma() <em>Zenith Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getZenithSigma()
	 * @generated
	 * @ordered
	 */
	protected double zenithSigma = ZENITH_SIGMA_EDEFAULT;

	/**
	 * The flag representing whether the Zenith Sigma attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int ZENITH_SIGMA_ESETFLAG = 1 << 3;

	/**
	 * The default value of the '{@link #getDistanceSigma() <em>Distance Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistanceSigma()
	 * @generated
	 * @ordered
	 */
	protected static final double DISTANCE_SIGMA_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getDistanceSigma() <em>Distance Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistanceSigma()
	 * @generated
	 * @ordered
	 */
	protected double distanceSigma = DISTANCE_SIGMA_EDEFAULT;

	/**
	 * The flag representing whether the Distance Sigma attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int DISTANCE_SIGMA_ESETFLAG = 1 << 4;

	/**
	 * The default value of the '{@link #getDistancePpm() <em>Distance Ppm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistancePpm()
	 * @generated
	 * @ordered
	 */
	protected static final double DISTANCE_PPM_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getDistancePpm() <em>Distance Ppm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistancePpm()
	 * @generated
	 * @ordered
	 */
	protected double distancePpm = DISTANCE_PPM_EDEFAULT;

	/**
	 * The default value of the '{@link #getDistanceExponent() <em>Distance Exponent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistanceExponent()
	 * @generated
	 * @ordered
	 */
	protected static final double DISTANCE_EXPONENT_EDEFAULT = 1.0;

	/**
	 * The cached value of the '{@link #getDistanceExponent() <em>Distance Exponent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistanceExponent()
	 * @generated
	 * @ordered
	 */
	protected double distanceExponent = DISTANCE_EXPONENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getLevellingSigma() <em>Levelling Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLevellingSigma()
	 * @generated
	 * @ordered
	 */
	protected static final double LEVELLING_SIGMA_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getLevellingSigma() <em>Levelling Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLevellingSigma()
	 * @generated
	 * @ordered
	 */
	protected double levellingSigma = LEVELLING_SIGMA_EDEFAULT;

	/**
	 * The flag representing whether the Levelling Sigma attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int LEVELLING_SIGMA_ESETFLAG = 1 << 5;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected InstrumentImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.INSTRUMENT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
		return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getDirectionSigma() {
		return directionSigma;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDirectionSigma(double newDirectionSigma) {
		double oldDirectionSigma = directionSigma;
		directionSigma = newDirectionSigma;
		boolean oldDirectionSigmaESet = (flags & DIRECTION_SIGMA_ESETFLAG) != 0;
		flags |= DIRECTION_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__DIRECTION_SIGMA, oldDirectionSigma, directionSigma, !oldDirectionSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetDirectionSigma() {
		double oldDirectionSigma = directionSigma;
		boolean oldDirectionSigmaESet = (flags & DIRECTION_SIGMA_ESETFLAG) != 0;
		directionSigma = DIRECTION_SIGMA_EDEFAULT;
		flags &= ~DIRECTION_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.INSTRUMENT__DIRECTION_SIGMA, oldDirectionSigma, DIRECTION_SIGMA_EDEFAULT, oldDirectionSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetDirectionSigma() {
		return (flags & DIRECTION_SIGMA_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getAngleSigma() {
		return angleSigma;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAngleSigma(double newAngleSigma) {
		double oldAngleSigma = angleSigma;
		angleSigma = newAngleSigma;
		boolean oldAngleSigmaESet = (flags & ANGLE_SIGMA_ESETFLAG) != 0;
		flags |= ANGLE_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__ANGLE_SIGMA, oldAngleSigma, angleSigma, !oldAngleSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetAngleSigma() {
		double oldAngleSigma = angleSigma;
		boolean oldAngleSigmaESet = (flags & ANGLE_SIGMA_ESETFLAG) != 0;
		angleSigma = ANGLE_SIGMA_EDEFAULT;
		flags &= ~ANGLE_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.INSTRUMENT__ANGLE_SIGMA, oldAngleSigma, ANGLE_SIGMA_EDEFAULT, oldAngleSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetAngleSigma() {
		return (flags & ANGLE_SIGMA_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getAzimuthSigma() {
		return azimuthSigma;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAzimuthSigma(double newAzimuthSigma) {
		double oldAzimuthSigma = azimuthSigma;
		azimuthSigma = newAzimuthSigma;
		boolean oldAzimuthSigmaESet = (flags & AZIMUTH_SIGMA_ESETFLAG) != 0;
		flags |= AZIMUTH_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__AZIMUTH_SIGMA, oldAzimuthSigma, azimuthSigma, !oldAzimuthSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetAzimuthSigma() {
		double oldAzimuthSigma = azimuthSigma;
		boolean oldAzimuthSigmaESet = (flags & AZIMUTH_SIGMA_ESETFLAG) != 0;
		azimuthSigma = AZIMUTH_SIGMA_EDEFAULT;
		flags &= ~AZIMUTH_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.INSTRUMENT__AZIMUTH_SIGMA, oldAzimuthSigma, AZIMUTH_SIGMA_EDEFAULT, oldAzimuthSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetAzimuthSigma() {
		return (flags & AZIMUTH_SIGMA_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getZenithSigma() {
		return zenithSigma;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setZenithSigma(double newZenithSigma) {
		double oldZenithSigma = zenithSigma;
		zenithSigma = newZenithSigma;
		boolean oldZenithSigmaESet = (flags & ZENITH_SIGMA_ESETFLAG) != 0;
		flags |= ZENITH_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__ZENITH_SIGMA, oldZenithSigma, zenithSigma, !oldZenithSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetZenithSigma() {
		double oldZenithSigma = zenithSigma;
		boolean oldZenithSigmaESet = (flags & ZENITH_SIGMA_ESETFLAG) != 0;
		zenithSigma = ZENITH_SIGMA_EDEFAULT;
		flags &= ~ZENITH_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.INSTRUMENT__ZENITH_SIGMA, oldZenithSigma, ZENITH_SIGMA_EDEFAULT, oldZenithSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetZenithSigma() {
		return (flags & ZENITH_SIGMA_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getDistanceSigma() {
		return distanceSigma;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDistanceSigma(double newDistanceSigma) {
		double oldDistanceSigma = distanceSigma;
		distanceSigma = newDistanceSigma;
		boolean oldDistanceSigmaESet = (flags & DISTANCE_SIGMA_ESETFLAG) != 0;
		flags |= DISTANCE_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__DISTANCE_SIGMA, oldDistanceSigma, distanceSigma, !oldDistanceSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetDistanceSigma() {
		double oldDistanceSigma = distanceSigma;
		boolean oldDistanceSigmaESet = (flags & DISTANCE_SIGMA_ESETFLAG) != 0;
		distanceSigma = DISTANCE_SIGMA_EDEFAULT;
		flags &= ~DISTANCE_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.INSTRUMENT__DISTANCE_SIGMA, oldDistanceSigma, DISTANCE_SIGMA_EDEFAULT, oldDistanceSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetDistanceSigma() {
		return (flags & DISTANCE_SIGMA_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getDistancePpm() {
		return distancePpm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDistancePpm(double newDistancePpm) {
		double oldDistancePpm = distancePpm;
		distancePpm = newDistancePpm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__DISTANCE_PPM, oldDistancePpm, distancePpm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getDistanceExponent() {
		return distanceExponent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDistanceExponent(double newDistanceExponent) {
		double oldDistanceExponent = distanceExponent;
		distanceExponent = newDistanceExponent;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__DISTANCE_EXPONENT, oldDistanceExponent, distanceExponent));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getLevellingSigma() {
		return levellingSigma;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLevellingSigma(double newLevellingSigma) {
		double oldLevellingSigma = levellingSigma;
		levellingSigma = newLevellingSigma;
		boolean oldLevellingSigmaESet = (flags & LEVELLING_SIGMA_ESETFLAG) != 0;
		flags |= LEVELLING_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__LEVELLING_SIGMA, oldLevellingSigma, levellingSigma, !oldLevellingSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetLevellingSigma() {
		double oldLevellingSigma = levellingSigma;
		boolean oldLevellingSigmaESet = (flags & LEVELLING_SIGMA_ESETFLAG) != 0;
		levellingSigma = LEVELLING_SIGMA_EDEFAULT;
		flags &= ~LEVELLING_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.INSTRUMENT__LEVELLING_SIGMA, oldLevellingSigma, LEVELLING_SIGMA_EDEFAULT, oldLevellingSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetLevellingSigma() {
		return (flags & LEVELLING_SIGMA_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.INSTRUMENT__NAME:
				return getName();
			case ModelPackage.INSTRUMENT__DIRECTION_SIGMA:
				return getDirectionSigma();
			case ModelPackage.INSTRUMENT__ANGLE_SIGMA:
				return getAngleSigma();
			case ModelPackage.INSTRUMENT__AZIMUTH_SIGMA:
				return getAzimuthSigma();
			case ModelPackage.INSTRUMENT__ZENITH_SIGMA:
				return getZenithSigma();
			case ModelPackage.INSTRUMENT__DISTANCE_SIGMA:
				return getDistanceSigma();
			case ModelPackage.INSTRUMENT__DISTANCE_PPM:
				return getDistancePpm();
			case ModelPackage.INSTRUMENT__DISTANCE_EXPONENT:
				return getDistanceExponent();
			case ModelPackage.INSTRUMENT__LEVELLING_SIGMA:
				return getLevellingSigma();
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
			case ModelPackage.INSTRUMENT__NAME:
				setName((String)newValue);
				return;
			case ModelPackage.INSTRUMENT__DIRECTION_SIGMA:
				setDirectionSigma((Double)newValue);
				return;
			case ModelPackage.INSTRUMENT__ANGLE_SIGMA:
				setAngleSigma((Double)newValue);
				return;
			case ModelPackage.INSTRUMENT__AZIMUTH_SIGMA:
				setAzimuthSigma((Double)newValue);
				return;
			case ModelPackage.INSTRUMENT__ZENITH_SIGMA:
				setZenithSigma((Double)newValue);
				return;
			case ModelPackage.INSTRUMENT__DISTANCE_SIGMA:
				setDistanceSigma((Double)newValue);
				return;
			case ModelPackage.INSTRUMENT__DISTANCE_PPM:
				setDistancePpm((Double)newValue);
				return;
			case ModelPackage.INSTRUMENT__DISTANCE_EXPONENT:
				setDistanceExponent((Double)newValue);
				return;
			case ModelPackage.INSTRUMENT__LEVELLING_SIGMA:
				setLevellingSigma((Double)newValue);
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
			case ModelPackage.INSTRUMENT__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ModelPackage.INSTRUMENT__DIRECTION_SIGMA:
				unsetDirectionSigma();
				return;
			case ModelPackage.INSTRUMENT__ANGLE_SIGMA:
				unsetAngleSigma();
				return;
			case ModelPackage.INSTRUMENT__AZIMUTH_SIGMA:
				unsetAzimuthSigma();
				return;
			case ModelPackage.INSTRUMENT__ZENITH_SIGMA:
				unsetZenithSigma();
				return;
			case ModelPackage.INSTRUMENT__DISTANCE_SIGMA:
				unsetDistanceSigma();
				return;
			case ModelPackage.INSTRUMENT__DISTANCE_PPM:
				setDistancePpm(DISTANCE_PPM_EDEFAULT);
				return;
			case ModelPackage.INSTRUMENT__DISTANCE_EXPONENT:
				setDistanceExponent(DISTANCE_EXPONENT_EDEFAULT);
				return;
			case ModelPackage.INSTRUMENT__LEVELLING_SIGMA:
				unsetLevellingSigma();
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
			case ModelPackage.INSTRUMENT__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ModelPackage.INSTRUMENT__DIRECTION_SIGMA:
				return isSetDirectionSigma();
			case ModelPackage.INSTRUMENT__ANGLE_SIGMA:
				return isSetAngleSigma();
			case ModelPackage.INSTRUMENT__AZIMUTH_SIGMA:
				return isSetAzimuthSigma();
			case ModelPackage.INSTRUMENT__ZENITH_SIGMA:
				return isSetZenithSigma();
			case ModelPackage.INSTRUMENT__DISTANCE_SIGMA:
				return isSetDistanceSigma();
			case ModelPackage.INSTRUMENT__DISTANCE_PPM:
				return distancePpm != DISTANCE_PPM_EDEFAULT;
			case ModelPackage.INSTRUMENT__DISTANCE_EXPONENT:
				return distanceExponent != DISTANCE_EXPONENT_EDEFAULT;
			case ModelPackage.INSTRUMENT__LEVELLING_SIGMA:
				return isSetLevellingSigma();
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
		result.append(" (name: ");
		result.append(name);
		result.append(", directionSigma: ");
		if ((flags & DIRECTION_SIGMA_ESETFLAG) != 0) result.append(directionSigma); else result.append("<unset>");
		result.append(", angleSigma: ");
		if ((flags & ANGLE_SIGMA_ESETFLAG) != 0) result.append(angleSigma); else result.append("<unset>");
		result.append(", azimuthSigma: ");
		if ((flags & AZIMUTH_SIGMA_ESETFLAG) != 0) result.append(azimuthSigma); else result.append("<unset>");
		result.append(", zenithSigma: ");
		if ((flags & ZENITH_SIGMA_ESETFLAG) != 0) result.append(zenithSigma); else result.append("<unset>");
		result.append(", distanceSigma: ");
		if ((flags & DISTANCE_SIGMA_ESETFLAG) != 0) result.append(distanceSigma); else result.append("<unset>");
		result.append(", distancePpm: ");
		result.append(distancePpm);
		result.append(", distanceExponent: ");
		result.append(distanceExponent);
		result.append(", levellingSigma: ");
		if ((flags & LEVELLING_SIGMA_ESETFLAG) != 0) result.append(levellingSigma); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} //InstrumentImpl
