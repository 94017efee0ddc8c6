/**
 */
package org.heliotrope.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.heliotrope.geodesy.AngleSense;
import org.heliotrope.geodesy.Axes;

import org.heliotrope.model.LocalFrame;
import org.heliotrope.model.ModelFactory;
import org.heliotrope.model.ModelPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Local Frame</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.impl.LocalFrameImpl#getAxes <em>Axes</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.LocalFrameImpl#getAngleSense <em>Angle Sense</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.LocalFrameImpl#getPlumbLineRadius <em>Plumb Line Radius</em>}</li>
 * </ul>
 *
 * @generated
 */
public class LocalFrameImpl extends FrameImpl implements LocalFrame {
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
	 * The default value of the '{@link #getPlumbLineRadius() <em>Plumb Line Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPlumbLineRadius()
	 * @generated
	 * @ordered
	 */
	protected static final double PLUMB_LINE_RADIUS_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getPlumbLineRadius() <em>Plumb Line Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPlumbLineRadius()
	 * @generated
	 * @ordered
	 */
	protected double plumbLineRadius = PLUMB_LINE_RADIUS_EDEFAULT;

	/**
	 * The flag representing whether the Plumb Line Radius attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int PLUMB_LINE_RADIUS_ESETFLAG = 1 << 0;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected LocalFrameImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.LOCAL_FRAME;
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LOCAL_FRAME__AXES, oldAxes, axes));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LOCAL_FRAME__ANGLE_SENSE, oldAngleSense, angleSense));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getPlumbLineRadius() {
		return plumbLineRadius;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPlumbLineRadius(double newPlumbLineRadius) {
		double oldPlumbLineRadius = plumbLineRadius;
		plumbLineRadius = newPlumbLineRadius;
		boolean oldPlumbLineRadiusESet = (flags & PLUMB_LINE_RADIUS_ESETFLAG) != 0;
		flags |= PLUMB_LINE_RADIUS_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LOCAL_FRAME__PLUMB_LINE_RADIUS, oldPlumbLineRadius, plumbLineRadius, !oldPlumbLineRadiusESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetPlumbLineRadius() {
		double oldPlumbLineRadius = plumbLineRadius;
		boolean oldPlumbLineRadiusESet = (flags & PLUMB_LINE_RADIUS_ESETFLAG) != 0;
		plumbLineRadius = PLUMB_LINE_RADIUS_EDEFAULT;
		flags &= ~PLUMB_LINE_RADIUS_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.LOCAL_FRAME__PLUMB_LINE_RADIUS, oldPlumbLineRadius, PLUMB_LINE_RADIUS_EDEFAULT, oldPlumbLineRadiusESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetPlumbLineRadius() {
		return (flags & PLUMB_LINE_RADIUS_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.LOCAL_FRAME__AXES:
				return getAxes();
			case ModelPackage.LOCAL_FRAME__ANGLE_SENSE:
				return getAngleSense();
			case ModelPackage.LOCAL_FRAME__PLUMB_LINE_RADIUS:
				return getPlumbLineRadius();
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
			case ModelPackage.LOCAL_FRAME__AXES:
				setAxes((Axes)newValue);
				return;
			case ModelPackage.LOCAL_FRAME__ANGLE_SENSE:
				setAngleSense((AngleSense)newValue);
				return;
			case ModelPackage.LOCAL_FRAME__PLUMB_LINE_RADIUS:
				setPlumbLineRadius((Double)newValue);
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
			case ModelPackage.LOCAL_FRAME__AXES:
				setAxes(AXES_EDEFAULT);
				return;
			case ModelPackage.LOCAL_FRAME__ANGLE_SENSE:
				setAngleSense(ANGLE_SENSE_EDEFAULT);
				return;
			case ModelPackage.LOCAL_FRAME__PLUMB_LINE_RADIUS:
				unsetPlumbLineRadius();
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
			case ModelPackage.LOCAL_FRAME__AXES:
				return AXES_EDEFAULT == null ? axes != null : !AXES_EDEFAULT.equals(axes);
			case ModelPackage.LOCAL_FRAME__ANGLE_SENSE:
				return ANGLE_SENSE_EDEFAULT == null ? angleSense != null : !ANGLE_SENSE_EDEFAULT.equals(angleSense);
			case ModelPackage.LOCAL_FRAME__PLUMB_LINE_RADIUS:
				return isSetPlumbLineRadius();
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
		result.append(", plumbLineRadius: ");
		if ((flags & PLUMB_LINE_RADIUS_ESETFLAG) != 0) result.append(plumbLineRadius); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} //LocalFrameImpl
