/**
 */
package org.heliotrope.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.SeaHorizon;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Sea Horizon</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.impl.SeaHorizonImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.SeaHorizonImpl#getHeight <em>Height</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.SeaHorizonImpl#getZenithAngle <em>Zenith Angle</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.SeaHorizonImpl#getRefraction <em>Refraction</em>}</li>
 * </ul>
 *
 * @generated
 */
public class SeaHorizonImpl extends EntryImpl implements SeaHorizon {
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
	 * The default value of the '{@link #getHeight() <em>Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeight()
	 * @generated
	 * @ordered
	 */
	protected static final double HEIGHT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getHeight() <em>Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeight()
	 * @generated
	 * @ordered
	 */
	protected double height = HEIGHT_EDEFAULT;

	/**
	 * The flag representing whether the Height attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int HEIGHT_ESETFLAG = 1 << 0;

	/**
	 * The default value of the '{@link #getZenithAngle() <em>Zenith Angle</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getZenithAngle()
	 * @generated
	 * @ordered
	 */
	protected static final double ZENITH_ANGLE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getZenithAngle() <em>Zenith Angle</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getZenithAngle()
	 * @generated
	 * @ordered
	 */
	protected double zenithAngle = ZENITH_ANGLE_EDEFAULT;

	/**
	 * The flag representing whether the Zenith Angle attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int ZENITH_ANGLE_ESETFLAG = 1 << 1;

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
	protected static final int REFRACTION_ESETFLAG = 1 << 2;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SeaHorizonImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.SEA_HORIZON;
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SEA_HORIZON__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getHeight() {
		return height;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHeight(double newHeight) {
		double oldHeight = height;
		height = newHeight;
		boolean oldHeightESet = (flags & HEIGHT_ESETFLAG) != 0;
		flags |= HEIGHT_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SEA_HORIZON__HEIGHT, oldHeight, height, !oldHeightESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetHeight() {
		double oldHeight = height;
		boolean oldHeightESet = (flags & HEIGHT_ESETFLAG) != 0;
		height = HEIGHT_EDEFAULT;
		flags &= ~HEIGHT_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.SEA_HORIZON__HEIGHT, oldHeight, HEIGHT_EDEFAULT, oldHeightESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetHeight() {
		return (flags & HEIGHT_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getZenithAngle() {
		return zenithAngle;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setZenithAngle(double newZenithAngle) {
		double oldZenithAngle = zenithAngle;
		zenithAngle = newZenithAngle;
		boolean oldZenithAngleESet = (flags & ZENITH_ANGLE_ESETFLAG) != 0;
		flags |= ZENITH_ANGLE_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SEA_HORIZON__ZENITH_ANGLE, oldZenithAngle, zenithAngle, !oldZenithAngleESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetZenithAngle() {
		double oldZenithAngle = zenithAngle;
		boolean oldZenithAngleESet = (flags & ZENITH_ANGLE_ESETFLAG) != 0;
		zenithAngle = ZENITH_ANGLE_EDEFAULT;
		flags &= ~ZENITH_ANGLE_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.SEA_HORIZON__ZENITH_ANGLE, oldZenithAngle, ZENITH_ANGLE_EDEFAULT, oldZenithAngleESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetZenithAngle() {
		return (flags & ZENITH_ANGLE_ESETFLAG) != 0;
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SEA_HORIZON__REFRACTION, oldRefraction, refraction, !oldRefractionESet));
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
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.SEA_HORIZON__REFRACTION, oldRefraction, REFRACTION_EDEFAULT, oldRefractionESet));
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
			case ModelPackage.SEA_HORIZON__NAME:
				return getName();
			case ModelPackage.SEA_HORIZON__HEIGHT:
				return getHeight();
			case ModelPackage.SEA_HORIZON__ZENITH_ANGLE:
				return getZenithAngle();
			case ModelPackage.SEA_HORIZON__REFRACTION:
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
			case ModelPackage.SEA_HORIZON__NAME:
				setName((String)newValue);
				return;
			case ModelPackage.SEA_HORIZON__HEIGHT:
				setHeight((Double)newValue);
				return;
			case ModelPackage.SEA_HORIZON__ZENITH_ANGLE:
				setZenithAngle((Double)newValue);
				return;
			case ModelPackage.SEA_HORIZON__REFRACTION:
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
			case ModelPackage.SEA_HORIZON__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ModelPackage.SEA_HORIZON__HEIGHT:
				unsetHeight();
				return;
			case ModelPackage.SEA_HORIZON__ZENITH_ANGLE:
				unsetZenithAngle();
				return;
			case ModelPackage.SEA_HORIZON__REFRACTION:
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
			case ModelPackage.SEA_HORIZON__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ModelPackage.SEA_HORIZON__HEIGHT:
				return isSetHeight();
			case ModelPackage.SEA_HORIZON__ZENITH_ANGLE:
				return isSetZenithAngle();
			case ModelPackage.SEA_HORIZON__REFRACTION:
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
		result.append(", height: ");
		if ((flags & HEIGHT_ESETFLAG) != 0) result.append(height); else result.append("<unset>");
		result.append(", zenithAngle: ");
		if ((flags & ZENITH_ANGLE_ESETFLAG) != 0) result.append(zenithAngle); else result.append("<unset>");
		result.append(", refraction: ");
		if ((flags & REFRACTION_ESETFLAG) != 0) result.append(refraction); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} //SeaHorizonImpl
