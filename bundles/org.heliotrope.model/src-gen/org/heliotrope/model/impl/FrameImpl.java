/**
 */
package org.heliotrope.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.heliotrope.geodesy.AngleSense;
import org.heliotrope.geodesy.Axes;

import org.heliotrope.model.Frame;
import org.heliotrope.model.ModelFactory;
import org.heliotrope.model.ModelPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Frame</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.impl.FrameImpl#getAxes <em>Axes</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.FrameImpl#getAngleSense <em>Angle Sense</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.FrameImpl#getReferenceHeight <em>Reference Height</em>}</li>
 * </ul>
 *
 * @generated
 */
public abstract class FrameImpl extends MinimalEObjectImpl.Container implements Frame {
	/**
	 * A set of bit flags representing the values of boolean attributes and whether unsettable features have been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected int flags = 0;

	/**
	 * The default value of the '{@link #getAxes() <em>Axes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAxes()
	 * @generated
	 * @ordered
	 */
	protected static final Axes AXES_EDEFAULT = (Axes)ModelFactory.eINSTANCE.createFromString(ModelPackage.eINSTANCE.getAxes(), "NE");

	/**
	 * The cached value of the '{@link #getAxes() <em>Axes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAxes()
	 * @generated
	 * @ordered
	 */
	protected Axes axes = AXES_EDEFAULT;

	/**
	 * The default value of the '{@link #getAngleSense() <em>Angle Sense</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAngleSense()
	 * @generated
	 * @ordered
	 */
	protected static final AngleSense ANGLE_SENSE_EDEFAULT = (AngleSense)ModelFactory.eINSTANCE.createFromString(ModelPackage.eINSTANCE.getAngleSense(), "CLOCKWISE");

	/**
	 * The cached value of the '{@link #getAngleSense() <em>Angle Sense</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAngleSense()
	 * @generated
	 * @ordered
	 */
	protected AngleSense angleSense = ANGLE_SENSE_EDEFAULT;

	/**
	 * The default value of the '{@link #getReferenceHeight() <em>Reference Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReferenceHeight()
	 * @generated
	 * @ordered
	 */
	protected static final double REFERENCE_HEIGHT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getReferenceHeight() <em>Reference Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReferenceHeight()
	 * @generated
	 * @ordered
	 */
	protected double referenceHeight = REFERENCE_HEIGHT_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected FrameImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.FRAME;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Axes getAxes() {
		return axes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAxes(Axes newAxes) {
		Axes oldAxes = axes;
		axes = newAxes;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FRAME__AXES, oldAxes, axes));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public AngleSense getAngleSense() {
		return angleSense;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAngleSense(AngleSense newAngleSense) {
		AngleSense oldAngleSense = angleSense;
		angleSense = newAngleSense;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FRAME__ANGLE_SENSE, oldAngleSense, angleSense));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getReferenceHeight() {
		return referenceHeight;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReferenceHeight(double newReferenceHeight) {
		double oldReferenceHeight = referenceHeight;
		referenceHeight = newReferenceHeight;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.FRAME__REFERENCE_HEIGHT, oldReferenceHeight, referenceHeight));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.FRAME__AXES:
				return getAxes();
			case ModelPackage.FRAME__ANGLE_SENSE:
				return getAngleSense();
			case ModelPackage.FRAME__REFERENCE_HEIGHT:
				return getReferenceHeight();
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
			case ModelPackage.FRAME__AXES:
				setAxes((Axes)newValue);
				return;
			case ModelPackage.FRAME__ANGLE_SENSE:
				setAngleSense((AngleSense)newValue);
				return;
			case ModelPackage.FRAME__REFERENCE_HEIGHT:
				setReferenceHeight((Double)newValue);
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
			case ModelPackage.FRAME__AXES:
				setAxes(AXES_EDEFAULT);
				return;
			case ModelPackage.FRAME__ANGLE_SENSE:
				setAngleSense(ANGLE_SENSE_EDEFAULT);
				return;
			case ModelPackage.FRAME__REFERENCE_HEIGHT:
				setReferenceHeight(REFERENCE_HEIGHT_EDEFAULT);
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
			case ModelPackage.FRAME__AXES:
				return AXES_EDEFAULT == null ? axes != null : !AXES_EDEFAULT.equals(axes);
			case ModelPackage.FRAME__ANGLE_SENSE:
				return ANGLE_SENSE_EDEFAULT == null ? angleSense != null : !ANGLE_SENSE_EDEFAULT.equals(angleSense);
			case ModelPackage.FRAME__REFERENCE_HEIGHT:
				return referenceHeight != REFERENCE_HEIGHT_EDEFAULT;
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
		result.append(" (axes: ");
		result.append(axes);
		result.append(", angleSense: ");
		result.append(angleSense);
		result.append(", referenceHeight: ");
		result.append(referenceHeight);
		result.append(')');
		return result.toString();
	}

} //FrameImpl
