/**
 */
package org.heliotrope.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Sight;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Sight</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.impl.SightImpl#getInstrumentHeight <em>Instrument Height</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.SightImpl#getTargetHeight <em>Target Height</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.SightImpl#getCount <em>Count</em>}</li>
 * </ul>
 *
 * @generated
 */
public abstract class SightImpl extends ObservationImpl implements Sight {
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
	 * The default value of the '{@link #getTargetHeight() <em>Target Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTargetHeight()
	 * @generated
	 * @ordered
	 */
	protected static final double TARGET_HEIGHT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getTargetHeight() <em>Target Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTargetHeight()
	 * @generated
	 * @ordered
	 */
	protected double targetHeight = TARGET_HEIGHT_EDEFAULT;

	/**
	 * The default value of the '{@link #getCount() <em>Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCount()
	 * @generated
	 * @ordered
	 */
	protected static final int COUNT_EDEFAULT = 1;

	/**
	 * The cached value of the '{@link #getCount() <em>Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCount()
	 * @generated
	 * @ordered
	 */
	protected int count = COUNT_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SightImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.SIGHT;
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SIGHT__INSTRUMENT_HEIGHT, oldInstrumentHeight, instrumentHeight));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getTargetHeight() {
		return targetHeight;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTargetHeight(double newTargetHeight) {
		double oldTargetHeight = targetHeight;
		targetHeight = newTargetHeight;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SIGHT__TARGET_HEIGHT, oldTargetHeight, targetHeight));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getCount() {
		return count;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCount(int newCount) {
		int oldCount = count;
		count = newCount;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SIGHT__COUNT, oldCount, count));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.SIGHT__INSTRUMENT_HEIGHT:
				return getInstrumentHeight();
			case ModelPackage.SIGHT__TARGET_HEIGHT:
				return getTargetHeight();
			case ModelPackage.SIGHT__COUNT:
				return getCount();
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
			case ModelPackage.SIGHT__INSTRUMENT_HEIGHT:
				setInstrumentHeight((Double)newValue);
				return;
			case ModelPackage.SIGHT__TARGET_HEIGHT:
				setTargetHeight((Double)newValue);
				return;
			case ModelPackage.SIGHT__COUNT:
				setCount((Integer)newValue);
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
			case ModelPackage.SIGHT__INSTRUMENT_HEIGHT:
				setInstrumentHeight(INSTRUMENT_HEIGHT_EDEFAULT);
				return;
			case ModelPackage.SIGHT__TARGET_HEIGHT:
				setTargetHeight(TARGET_HEIGHT_EDEFAULT);
				return;
			case ModelPackage.SIGHT__COUNT:
				setCount(COUNT_EDEFAULT);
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
			case ModelPackage.SIGHT__INSTRUMENT_HEIGHT:
				return instrumentHeight != INSTRUMENT_HEIGHT_EDEFAULT;
			case ModelPackage.SIGHT__TARGET_HEIGHT:
				return targetHeight != TARGET_HEIGHT_EDEFAULT;
			case ModelPackage.SIGHT__COUNT:
				return count != COUNT_EDEFAULT;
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
		result.append(" (instrumentHeight: ");
		result.append(instrumentHeight);
		result.append(", targetHeight: ");
		result.append(targetHeight);
		result.append(", count: ");
		result.append(count);
		result.append(')');
		return result.toString();
	}

} //SightImpl
