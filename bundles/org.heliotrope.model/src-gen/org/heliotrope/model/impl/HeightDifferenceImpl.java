/**
 */
package org.heliotrope.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.heliotrope.model.HeightDifference;
import org.heliotrope.model.ModelPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Height Difference</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.impl.HeightDifferenceImpl#getLength <em>Length</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.HeightDifferenceImpl#getPressureChange <em>Pressure Change</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.HeightDifferenceImpl#getBackLength <em>Back Length</em>}</li>
 * </ul>
 *
 * @generated
 */
public class HeightDifferenceImpl extends ObservationImpl implements HeightDifference {
	/**
	 * The default value of the '{@link #getLength() <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLength()
	 * @generated
	 * @ordered
	 */
	protected static final double LENGTH_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getLength() <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLength()
	 * @generated
	 * @ordered
	 */
	protected double length = LENGTH_EDEFAULT;

	/**
	 * The flag representing whether the Length attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int LENGTH_ESETFLAG = 1 << 4;

	/**
	 * The default value of the '{@link #getPressureChange() <em>Pressure Change</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPressureChange()
	 * @generated
	 * @ordered
	 */
	protected static final double PRESSURE_CHANGE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getPressureChange() <em>Pressure Change</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPressureChange()
	 * @generated
	 * @ordered
	 */
	protected double pressureChange = PRESSURE_CHANGE_EDEFAULT;

	/**
	 * The flag representing whether the Pressure Change attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int PRESSURE_CHANGE_ESETFLAG = 1 << 5;

	/**
	 * The default value of the '{@link #getBackLength() <em>Back Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBackLength()
	 * @generated
	 * @ordered
	 */
	protected static final double BACK_LENGTH_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getBackLength() <em>Back Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBackLength()
	 * @generated
	 * @ordered
	 */
	protected double backLength = BACK_LENGTH_EDEFAULT;

	/**
	 * The flag representing whether the Back Length attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int BACK_LENGTH_ESETFLAG = 1 << 6;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected HeightDifferenceImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.HEIGHT_DIFFERENCE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getLength() {
		return length;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLength(double newLength) {
		double oldLength = length;
		length = newLength;
		boolean oldLengthESet = (flags & LENGTH_ESETFLAG) != 0;
		flags |= LENGTH_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.HEIGHT_DIFFERENCE__LENGTH, oldLength, length, !oldLengthESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetLength() {
		double oldLength = length;
		boolean oldLengthESet = (flags & LENGTH_ESETFLAG) != 0;
		length = LENGTH_EDEFAULT;
		flags &= ~LENGTH_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.HEIGHT_DIFFERENCE__LENGTH, oldLength, LENGTH_EDEFAULT, oldLengthESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetLength() {
		return (flags & LENGTH_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getPressureChange() {
		return pressureChange;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPressureChange(double newPressureChange) {
		double oldPressureChange = pressureChange;
		pressureChange = newPressureChange;
		boolean oldPressureChangeESet = (flags & PRESSURE_CHANGE_ESETFLAG) != 0;
		flags |= PRESSURE_CHANGE_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.HEIGHT_DIFFERENCE__PRESSURE_CHANGE, oldPressureChange, pressureChange, !oldPressureChangeESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetPressureChange() {
		double oldPressureChange = pressureChange;
		boolean oldPressureChangeESet = (flags & PRESSURE_CHANGE_ESETFLAG) != 0;
		pressureChange = PRESSURE_CHANGE_EDEFAULT;
		flags &= ~PRESSURE_CHANGE_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.HEIGHT_DIFFERENCE__PRESSURE_CHANGE, oldPressureChange, PRESSURE_CHANGE_EDEFAULT, oldPressureChangeESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetPressureChange() {
		return (flags & PRESSURE_CHANGE_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getBackLength() {
		return backLength;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBackLength(double newBackLength) {
		double oldBackLength = backLength;
		backLength = newBackLength;
		boolean oldBackLengthESet = (flags & BACK_LENGTH_ESETFLAG) != 0;
		flags |= BACK_LENGTH_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.HEIGHT_DIFFERENCE__BACK_LENGTH, oldBackLength, backLength, !oldBackLengthESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetBackLength() {
		double oldBackLength = backLength;
		boolean oldBackLengthESet = (flags & BACK_LENGTH_ESETFLAG) != 0;
		backLength = BACK_LENGTH_EDEFAULT;
		flags &= ~BACK_LENGTH_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.HEIGHT_DIFFERENCE__BACK_LENGTH, oldBackLength, BACK_LENGTH_EDEFAULT, oldBackLengthESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetBackLength() {
		return (flags & BACK_LENGTH_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.HEIGHT_DIFFERENCE__LENGTH:
				return getLength();
			case ModelPackage.HEIGHT_DIFFERENCE__PRESSURE_CHANGE:
				return getPressureChange();
			case ModelPackage.HEIGHT_DIFFERENCE__BACK_LENGTH:
				return getBackLength();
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
			case ModelPackage.HEIGHT_DIFFERENCE__LENGTH:
				setLength((Double)newValue);
				return;
			case ModelPackage.HEIGHT_DIFFERENCE__PRESSURE_CHANGE:
				setPressureChange((Double)newValue);
				return;
			case ModelPackage.HEIGHT_DIFFERENCE__BACK_LENGTH:
				setBackLength((Double)newValue);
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
			case ModelPackage.HEIGHT_DIFFERENCE__LENGTH:
				unsetLength();
				return;
			case ModelPackage.HEIGHT_DIFFERENCE__PRESSURE_CHANGE:
				unsetPressureChange();
				return;
			case ModelPackage.HEIGHT_DIFFERENCE__BACK_LENGTH:
				unsetBackLength();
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
			case ModelPackage.HEIGHT_DIFFERENCE__LENGTH:
				return isSetLength();
			case ModelPackage.HEIGHT_DIFFERENCE__PRESSURE_CHANGE:
				return isSetPressureChange();
			case ModelPackage.HEIGHT_DIFFERENCE__BACK_LENGTH:
				return isSetBackLength();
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
		result.append(" (length: ");
		if ((flags & LENGTH_ESETFLAG) != 0) result.append(length); else result.append("<unset>");
		result.append(", pressureChange: ");
		if ((flags & PRESSURE_CHANGE_ESETFLAG) != 0) result.append(pressureChange); else result.append("<unset>");
		result.append(", backLength: ");
		if ((flags & BACK_LENGTH_ESETFLAG) != 0) result.append(backLength); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} //HeightDifferenceImpl
