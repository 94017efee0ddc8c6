/**
 */
package org.heliotrope.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.SightLine;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Sight Line</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.impl.SightLineImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.SightLineImpl#getDistance <em>Distance</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.SightLineImpl#getNearHeight <em>Near Height</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.SightLineImpl#getFarHeight <em>Far Height</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.SightLineImpl#getRefraction <em>Refraction</em>}</li>
 * </ul>
 *
 * @generated
 */
public class SightLineImpl extends EntryImpl implements SightLine {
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
	 * The default value of the '{@link #getDistance() <em>Distance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistance()
	 * @generated
	 * @ordered
	 */
	protected static final double DISTANCE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getDistance() <em>Distance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistance()
	 * @generated
	 * @ordered
	 */
	protected double distance = DISTANCE_EDEFAULT;

	/**
	 * The flag representing whether the Distance attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int DISTANCE_ESETFLAG = 1 << 0;

	/**
	 * The default value of the '{@link #getNearHeight() <em>Near Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNearHeight()
	 * @generated
	 * @ordered
	 */
	protected static final double NEAR_HEIGHT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getNearHeight() <em>Near Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNearHeight()
	 * @generated
	 * @ordered
	 */
	protected double nearHeight = NEAR_HEIGHT_EDEFAULT;

	/**
	 * The flag representing whether the Near Height attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int NEAR_HEIGHT_ESETFLAG = 1 << 1;

	/**
	 * The default value of the '{@link #getFarHeight() <em>Far Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFarHeight()
	 * @generated
	 * @ordered
	 */
	protected static final double FAR_HEIGHT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getFarHeight() <em>Far Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFarHeight()
	 * @generated
	 * @ordered
	 */
	protected double farHeight = FAR_HEIGHT_EDEFAULT;

	/**
	 * The flag representing whether the Far Height attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int FAR_HEIGHT_ESETFLAG = 1 << 2;

	/**
	 * The default value of the '{@link #getRefraction() <em>Refraction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRefraction()
	 * @generated
	 * @ordered
	 */
	protected static final double REFRACTION_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getRefraction() <em>Refraction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRefraction()
	 * @generated
	 * @ordered
	 */
	protected double refraction = REFRACTION_EDEFAULT;

	/**
	 * The flag representing whether the Refraction attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int REFRACTION_ESETFLAG = 1 << 3;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SightLineImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.SIGHT_LINE;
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SIGHT_LINE__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getDistance() {
		return distance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDistance(double newDistance) {
		double oldDistance = distance;
		distance = newDistance;
		boolean oldDistanceESet = (flags & DISTANCE_ESETFLAG) != 0;
		flags |= DISTANCE_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SIGHT_LINE__DISTANCE, oldDistance, distance, !oldDistanceESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetDistance() {
		double oldDistance = distance;
		boolean oldDistanceESet = (flags & DISTANCE_ESETFLAG) != 0;
		distance = DISTANCE_EDEFAULT;
		flags &= ~DISTANCE_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.SIGHT_LINE__DISTANCE, oldDistance, DISTANCE_EDEFAULT, oldDistanceESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetDistance() {
		return (flags & DISTANCE_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getNearHeight() {
		return nearHeight;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNearHeight(double newNearHeight) {
		double oldNearHeight = nearHeight;
		nearHeight = newNearHeight;
		boolean oldNearHeightESet = (flags & NEAR_HEIGHT_ESETFLAG) != 0;
		flags |= NEAR_HEIGHT_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SIGHT_LINE__NEAR_HEIGHT, oldNearHeight, nearHeight, !oldNearHeightESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetNearHeight() {
		double oldNearHeight = nearHeight;
		boolean oldNearHeightESet = (flags & NEAR_HEIGHT_ESETFLAG) != 0;
		nearHeight = NEAR_HEIGHT_EDEFAULT;
		flags &= ~NEAR_HEIGHT_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.SIGHT_LINE__NEAR_HEIGHT, oldNearHeight, NEAR_HEIGHT_EDEFAULT, oldNearHeightESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetNearHeight() {
		return (flags & NEAR_HEIGHT_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getFarHeight() {
		return farHeight;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFarHeight(double newFarHeight) {
		double oldFarHeight = farHeight;
		farHeight = newFarHeight;
		boolean oldFarHeightESet = (flags & FAR_HEIGHT_ESETFLAG) != 0;
		flags |= FAR_HEIGHT_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SIGHT_LINE__FAR_HEIGHT, oldFarHeight, farHeight, !oldFarHeightESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetFarHeight() {
		double oldFarHeight = farHeight;
		boolean oldFarHeightESet = (flags & FAR_HEIGHT_ESETFLAG) != 0;
		farHeight = FAR_HEIGHT_EDEFAULT;
		flags &= ~FAR_HEIGHT_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.SIGHT_LINE__FAR_HEIGHT, oldFarHeight, FAR_HEIGHT_EDEFAULT, oldFarHeightESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetFarHeight() {
		return (flags & FAR_HEIGHT_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getRefraction() {
		return refraction;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRefraction(double newRefraction) {
		double oldRefraction = refraction;
		refraction = newRefraction;
		boolean oldRefractionESet = (flags & REFRACTION_ESETFLAG) != 0;
		flags |= REFRACTION_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SIGHT_LINE__REFRACTION, oldRefraction, refraction, !oldRefractionESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetRefraction() {
		double oldRefraction = refraction;
		boolean oldRefractionESet = (flags & REFRACTION_ESETFLAG) != 0;
		refraction = REFRACTION_EDEFAULT;
		flags &= ~REFRACTION_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.SIGHT_LINE__REFRACTION, oldRefraction, REFRACTION_EDEFAULT, oldRefractionESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetRefraction() {
		return (flags & REFRACTION_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.SIGHT_LINE__NAME:
				return getName();
			case ModelPackage.SIGHT_LINE__DISTANCE:
				return getDistance();
			case ModelPackage.SIGHT_LINE__NEAR_HEIGHT:
				return getNearHeight();
			case ModelPackage.SIGHT_LINE__FAR_HEIGHT:
				return getFarHeight();
			case ModelPackage.SIGHT_LINE__REFRACTION:
				return getRefraction();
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
			case ModelPackage.SIGHT_LINE__NAME:
				setName((String)newValue);
				return;
			case ModelPackage.SIGHT_LINE__DISTANCE:
				setDistance((Double)newValue);
				return;
			case ModelPackage.SIGHT_LINE__NEAR_HEIGHT:
				setNearHeight((Double)newValue);
				return;
			case ModelPackage.SIGHT_LINE__FAR_HEIGHT:
				setFarHeight((Double)newValue);
				return;
			case ModelPackage.SIGHT_LINE__REFRACTION:
				setRefraction((Double)newValue);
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
			case ModelPackage.SIGHT_LINE__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ModelPackage.SIGHT_LINE__DISTANCE:
				unsetDistance();
				return;
			case ModelPackage.SIGHT_LINE__NEAR_HEIGHT:
				unsetNearHeight();
				return;
			case ModelPackage.SIGHT_LINE__FAR_HEIGHT:
				unsetFarHeight();
				return;
			case ModelPackage.SIGHT_LINE__REFRACTION:
				unsetRefraction();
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
			case ModelPackage.SIGHT_LINE__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ModelPackage.SIGHT_LINE__DISTANCE:
				return isSetDistance();
			case ModelPackage.SIGHT_LINE__NEAR_HEIGHT:
				return isSetNearHeight();
			case ModelPackage.SIGHT_LINE__FAR_HEIGHT:
				return isSetFarHeight();
			case ModelPackage.SIGHT_LINE__REFRACTION:
				return isSetRefraction();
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
		result.append(", distance: ");
		if ((flags & DISTANCE_ESETFLAG) != 0) result.append(distance); else result.append("<unset>");
		result.append(", nearHeight: ");
		if ((flags & NEAR_HEIGHT_ESETFLAG) != 0) result.append(nearHeight); else result.append("<unset>");
		result.append(", farHeight: ");
		if ((flags & FAR_HEIGHT_ESETFLAG) != 0) result.append(farHeight); else result.append("<unset>");
		result.append(", refraction: ");
		if ((flags & REFRACTION_ESETFLAG) != 0) result.append(refraction); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} //SightLineImpl
