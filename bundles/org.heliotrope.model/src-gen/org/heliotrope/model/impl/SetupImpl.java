/**
 */
package org.heliotrope.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Mount;
import org.heliotrope.model.Setup;
import org.heliotrope.model.Target;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Setup</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.impl.SetupImpl#getEccentricity <em>Eccentricity</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.SetupImpl#getCentreAngle <em>Centre Angle</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.SetupImpl#getStation <em>Station</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.SetupImpl#getInstrumentHeight <em>Instrument Height</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.SetupImpl#getTime <em>Time</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.SetupImpl#getMount <em>Mount</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.SetupImpl#isIndependent <em>Independent</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.SetupImpl#getTargets <em>Targets</em>}</li>
 * </ul>
 *
 * @generated
 */
public class SetupImpl extends ObservationGroupImpl implements Setup {
	/**
	 * The default value of the '{@link #getEccentricity() <em>Eccentricity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEccentricity()
	 * @generated
	 * @ordered
	 */
	protected static final double ECCENTRICITY_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getEccentricity() <em>Eccentricity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEccentricity()
	 * @generated
	 * @ordered
	 */
	protected double eccentricity = ECCENTRICITY_EDEFAULT;

	/**
	 * The default value of the '{@link #getCentreAngle() <em>Centre Angle</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCentreAngle()
	 * @generated
	 * @ordered
	 */
	protected static final double CENTRE_ANGLE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getCentreAngle() <em>Centre Angle</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCentreAngle()
	 * @generated
	 * @ordered
	 */
	protected double centreAngle = CENTRE_ANGLE_EDEFAULT;

	/**
	 * The flag representing whether the Centre Angle attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int CENTRE_ANGLE_ESETFLAG = 1 << 0;

	/**
	 * The default value of the '{@link #getStation() <em>Station</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStation()
	 * @generated
	 * @ordered
	 */
	protected static final String STATION_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getStation() <em>Station</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStation()
	 * @generated
	 * @ordered
	 */
	protected String station = STATION_EDEFAULT;

	/**
	 * The default value of the '{@link #getInstrumentHeight() <em>Instrument Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInstrumentHeight()
	 * @generated
	 * @ordered
	 */
	protected static final double INSTRUMENT_HEIGHT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getInstrumentHeight() <em>Instrument Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInstrumentHeight()
	 * @generated
	 * @ordered
	 */
	protected double instrumentHeight = INSTRUMENT_HEIGHT_EDEFAULT;

	/**
	 * The default value of the '{@link #getTime() <em>Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTime()
	 * @generated
	 * @ordered
	 */
	protected static final String TIME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTime() <em>Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTime()
	 * @generated
	 * @ordered
	 */
	protected String time = TIME_EDEFAULT;

	/**
	 * The default value of the '{@link #getMount() <em>Mount</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMount()
	 * @generated
	 * @ordered
	 */
	protected static final Mount MOUNT_EDEFAULT = Mount.UNSTATED;

	/**
	 * The cached value of the '{@link #getMount() <em>Mount</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMount()
	 * @generated
	 * @ordered
	 */
	protected Mount mount = MOUNT_EDEFAULT;

	/**
	 * The default value of the '{@link #isIndependent() <em>Independent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isIndependent()
	 * @generated
	 * @ordered
	 */
	protected static final boolean INDEPENDENT_EDEFAULT = false;

	/**
	 * The flag representing the value of the '{@link #isIndependent() <em>Independent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isIndependent()
	 * @generated
	 * @ordered
	 */
	protected static final int INDEPENDENT_EFLAG = 1 << 1;

	/**
	 * The cached value of the '{@link #getTargets() <em>Targets</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTargets()
	 * @generated
	 * @ordered
	 */
	protected EList<Target> targets;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SetupImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.SETUP;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getEccentricity() {
		return eccentricity;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEccentricity(double newEccentricity) {
		double oldEccentricity = eccentricity;
		eccentricity = newEccentricity;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SETUP__ECCENTRICITY, oldEccentricity, eccentricity));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getCentreAngle() {
		return centreAngle;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCentreAngle(double newCentreAngle) {
		double oldCentreAngle = centreAngle;
		centreAngle = newCentreAngle;
		boolean oldCentreAngleESet = (flags & CENTRE_ANGLE_ESETFLAG) != 0;
		flags |= CENTRE_ANGLE_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SETUP__CENTRE_ANGLE, oldCentreAngle, centreAngle, !oldCentreAngleESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetCentreAngle() {
		double oldCentreAngle = centreAngle;
		boolean oldCentreAngleESet = (flags & CENTRE_ANGLE_ESETFLAG) != 0;
		centreAngle = CENTRE_ANGLE_EDEFAULT;
		flags &= ~CENTRE_ANGLE_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.SETUP__CENTRE_ANGLE, oldCentreAngle, CENTRE_ANGLE_EDEFAULT, oldCentreAngleESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetCentreAngle() {
		return (flags & CENTRE_ANGLE_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getStation() {
		return station;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStation(String newStation) {
		String oldStation = station;
		station = newStation;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SETUP__STATION, oldStation, station));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getInstrumentHeight() {
		return instrumentHeight;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInstrumentHeight(double newInstrumentHeight) {
		double oldInstrumentHeight = instrumentHeight;
		instrumentHeight = newInstrumentHeight;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SETUP__INSTRUMENT_HEIGHT, oldInstrumentHeight, instrumentHeight));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getTime() {
		return time;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTime(String newTime) {
		String oldTime = time;
		time = newTime;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SETUP__TIME, oldTime, time));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Mount getMount() {
		return mount;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMount(Mount newMount) {
		Mount oldMount = mount;
		mount = newMount == null ? MOUNT_EDEFAULT : newMount;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SETUP__MOUNT, oldMount, mount));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isIndependent() {
		return (flags & INDEPENDENT_EFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setIndependent(boolean newIndependent) {
		boolean oldIndependent = (flags & INDEPENDENT_EFLAG) != 0;
		if (newIndependent) flags |= INDEPENDENT_EFLAG; else flags &= ~INDEPENDENT_EFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SETUP__INDEPENDENT, oldIndependent, newIndependent));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Target> getTargets() {
		if (targets == null) {
			targets = new EObjectContainmentEList<Target>(Target.class, this, ModelPackage.SETUP__TARGETS);
		}
		return targets;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ModelPackage.SETUP__TARGETS:
				return ((InternalEList<?>)getTargets()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.SETUP__ECCENTRICITY:
				return getEccentricity();
			case ModelPackage.SETUP__CENTRE_ANGLE:
				return getCentreAngle();
			case ModelPackage.SETUP__STATION:
				return getStation();
			case ModelPackage.SETUP__INSTRUMENT_HEIGHT:
				return getInstrumentHeight();
			case ModelPackage.SETUP__TIME:
				return getTime();
			case ModelPackage.SETUP__MOUNT:
				return getMount();
			case ModelPackage.SETUP__INDEPENDENT:
				return isIndependent();
			case ModelPackage.SETUP__TARGETS:
				return getTargets();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ModelPackage.SETUP__ECCENTRICITY:
				setEccentricity((Double)newValue);
				return;
			case ModelPackage.SETUP__CENTRE_ANGLE:
				setCentreAngle((Double)newValue);
				return;
			case ModelPackage.SETUP__STATION:
				setStation((String)newValue);
				return;
			case ModelPackage.SETUP__INSTRUMENT_HEIGHT:
				setInstrumentHeight((Double)newValue);
				return;
			case ModelPackage.SETUP__TIME:
				setTime((String)newValue);
				return;
			case ModelPackage.SETUP__MOUNT:
				setMount((Mount)newValue);
				return;
			case ModelPackage.SETUP__INDEPENDENT:
				setIndependent((Boolean)newValue);
				return;
			case ModelPackage.SETUP__TARGETS:
				getTargets().clear();
				getTargets().addAll((Collection<? extends Target>)newValue);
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
			case ModelPackage.SETUP__ECCENTRICITY:
				setEccentricity(ECCENTRICITY_EDEFAULT);
				return;
			case ModelPackage.SETUP__CENTRE_ANGLE:
				unsetCentreAngle();
				return;
			case ModelPackage.SETUP__STATION:
				setStation(STATION_EDEFAULT);
				return;
			case ModelPackage.SETUP__INSTRUMENT_HEIGHT:
				setInstrumentHeight(INSTRUMENT_HEIGHT_EDEFAULT);
				return;
			case ModelPackage.SETUP__TIME:
				setTime(TIME_EDEFAULT);
				return;
			case ModelPackage.SETUP__MOUNT:
				setMount(MOUNT_EDEFAULT);
				return;
			case ModelPackage.SETUP__INDEPENDENT:
				setIndependent(INDEPENDENT_EDEFAULT);
				return;
			case ModelPackage.SETUP__TARGETS:
				getTargets().clear();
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
			case ModelPackage.SETUP__ECCENTRICITY:
				return eccentricity != ECCENTRICITY_EDEFAULT;
			case ModelPackage.SETUP__CENTRE_ANGLE:
				return isSetCentreAngle();
			case ModelPackage.SETUP__STATION:
				return STATION_EDEFAULT == null ? station != null : !STATION_EDEFAULT.equals(station);
			case ModelPackage.SETUP__INSTRUMENT_HEIGHT:
				return instrumentHeight != INSTRUMENT_HEIGHT_EDEFAULT;
			case ModelPackage.SETUP__TIME:
				return TIME_EDEFAULT == null ? time != null : !TIME_EDEFAULT.equals(time);
			case ModelPackage.SETUP__MOUNT:
				return mount != MOUNT_EDEFAULT;
			case ModelPackage.SETUP__INDEPENDENT:
				return ((flags & INDEPENDENT_EFLAG) != 0) != INDEPENDENT_EDEFAULT;
			case ModelPackage.SETUP__TARGETS:
				return targets != null && !targets.isEmpty();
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
		result.append(" (eccentricity: ");
		result.append(eccentricity);
		result.append(", centreAngle: ");
		if ((flags & CENTRE_ANGLE_ESETFLAG) != 0) result.append(centreAngle); else result.append("<unset>");
		result.append(", station: ");
		result.append(station);
		result.append(", instrumentHeight: ");
		result.append(instrumentHeight);
		result.append(", time: ");
		result.append(time);
		result.append(", mount: ");
		result.append(mount);
		result.append(", independent: ");
		result.append((flags & INDEPENDENT_EFLAG) != 0);
		result.append(')');
		return result.toString();
	}

} //SetupImpl
