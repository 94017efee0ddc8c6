/**
 */
package org.heliotrope.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Setup;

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
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.SETUP__ECCENTRICITY:
				return getEccentricity();
			case ModelPackage.SETUP__CENTRE_ANGLE:
				return getCentreAngle();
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
			case ModelPackage.SETUP__ECCENTRICITY:
				setEccentricity((Double)newValue);
				return;
			case ModelPackage.SETUP__CENTRE_ANGLE:
				setCentreAngle((Double)newValue);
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
		result.append(')');
		return result.toString();
	}

} //SetupImpl
