/**
 */
package org.heliotrope.model.impl;

import java.lang.reflect.InvocationTargetException;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Setup;
import org.heliotrope.model.Sight;
import org.heliotrope.model.Target;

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
 *   <li>{@link org.heliotrope.model.impl.SightImpl#getTarget <em>Target</em>}</li>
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
	 * The flag representing whether the Instrument Height attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int INSTRUMENT_HEIGHT_ESETFLAG = 1 << 4;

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
	 * The flag representing whether the Target Height attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int TARGET_HEIGHT_ESETFLAG = 1 << 5;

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
	 * The cached value of the '{@link #getTarget() <em>Target</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTarget()
	 * @generated
	 * @ordered
	 */
	protected Target target;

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
	public double getInstrumentHeight_() {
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
		boolean oldInstrumentHeightESet = (flags & INSTRUMENT_HEIGHT_ESETFLAG) != 0;
		flags |= INSTRUMENT_HEIGHT_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SIGHT__INSTRUMENT_HEIGHT, oldInstrumentHeight, instrumentHeight, !oldInstrumentHeightESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetInstrumentHeight() {
		double oldInstrumentHeight = instrumentHeight;
		boolean oldInstrumentHeightESet = (flags & INSTRUMENT_HEIGHT_ESETFLAG) != 0;
		instrumentHeight = INSTRUMENT_HEIGHT_EDEFAULT;
		flags &= ~INSTRUMENT_HEIGHT_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.SIGHT__INSTRUMENT_HEIGHT, oldInstrumentHeight, INSTRUMENT_HEIGHT_EDEFAULT, oldInstrumentHeightESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetInstrumentHeight() {
		return (flags & INSTRUMENT_HEIGHT_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public double getTargetHeight_() {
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
		boolean oldTargetHeightESet = (flags & TARGET_HEIGHT_ESETFLAG) != 0;
		flags |= TARGET_HEIGHT_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SIGHT__TARGET_HEIGHT, oldTargetHeight, targetHeight, !oldTargetHeightESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetTargetHeight() {
		double oldTargetHeight = targetHeight;
		boolean oldTargetHeightESet = (flags & TARGET_HEIGHT_ESETFLAG) != 0;
		targetHeight = TARGET_HEIGHT_EDEFAULT;
		flags &= ~TARGET_HEIGHT_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.SIGHT__TARGET_HEIGHT, oldTargetHeight, TARGET_HEIGHT_EDEFAULT, oldTargetHeightESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetTargetHeight() {
		return (flags & TARGET_HEIGHT_ESETFLAG) != 0;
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
	public Target getTarget() {
		return target;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTarget(Target newTarget) {
		Target oldTarget = target;
		target = newTarget;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SIGHT__TARGET, oldTarget, target));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFrom() {
		return from == null && target != null && target.eContainer() instanceof Setup setup ? setup.getStation() : from;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getTo() {
		return to == null && target != null ? target.getName() : to;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getInstrumentHeight() {
		return !isSetInstrumentHeight() && target != null && target.eContainer() instanceof Setup setup ? setup.getInstrumentHeight() : instrumentHeight;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getTargetHeight() {
		return !isSetTargetHeight() && target != null ? target.getHeight() : targetHeight;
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
			case ModelPackage.SIGHT__TARGET:
				return getTarget();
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
			case ModelPackage.SIGHT__TARGET:
				setTarget((Target)newValue);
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
				unsetInstrumentHeight();
				return;
			case ModelPackage.SIGHT__TARGET_HEIGHT:
				unsetTargetHeight();
				return;
			case ModelPackage.SIGHT__COUNT:
				setCount(COUNT_EDEFAULT);
				return;
			case ModelPackage.SIGHT__TARGET:
				setTarget((Target)null);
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
				return isSetInstrumentHeight();
			case ModelPackage.SIGHT__TARGET_HEIGHT:
				return isSetTargetHeight();
			case ModelPackage.SIGHT__COUNT:
				return count != COUNT_EDEFAULT;
			case ModelPackage.SIGHT__TARGET:
				return target != null;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eInvoke(int operationID, EList<?> arguments) throws InvocationTargetException {
		switch (operationID) {
			case ModelPackage.SIGHT___GET_FROM:
				return getFrom();
			case ModelPackage.SIGHT___GET_TO:
				return getTo();
			case ModelPackage.SIGHT___GET_INSTRUMENT_HEIGHT:
				return getInstrumentHeight();
			case ModelPackage.SIGHT___GET_TARGET_HEIGHT:
				return getTargetHeight();
		}
		return super.eInvoke(operationID, arguments);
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
		if ((flags & INSTRUMENT_HEIGHT_ESETFLAG) != 0) result.append(instrumentHeight); else result.append("<unset>");
		result.append(", targetHeight: ");
		if ((flags & TARGET_HEIGHT_ESETFLAG) != 0) result.append(targetHeight); else result.append("<unset>");
		result.append(", count: ");
		result.append(count);
		result.append(')');
		return result.toString();
	}

} //SightImpl
