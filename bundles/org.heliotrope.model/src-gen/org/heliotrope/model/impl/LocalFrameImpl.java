/**
 */
package org.heliotrope.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.heliotrope.model.LocalFrame;
import org.heliotrope.model.ModelPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Local Frame</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.impl.LocalFrameImpl#getPlumbLineRadius <em>Plumb Line Radius</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.LocalFrameImpl#getEarthRadius <em>Earth Radius</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.LocalFrameImpl#isGroundLevel <em>Ground Level</em>}</li>
 * </ul>
 *
 * @generated
 */
public class LocalFrameImpl extends FrameImpl implements LocalFrame {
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
	 * The default value of the '{@link #getEarthRadius() <em>Earth Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEarthRadius()
	 * @generated
	 * @ordered
	 */
	protected static final double EARTH_RADIUS_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getEarthRadius() <em>Earth Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEarthRadius()
	 * @generated
	 * @ordered
	 */
	protected double earthRadius = EARTH_RADIUS_EDEFAULT;

	/**
	 * The flag representing whether the Earth Radius attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int EARTH_RADIUS_ESETFLAG = 1 << 1;

	/**
	 * The default value of the '{@link #isGroundLevel() <em>Ground Level</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isGroundLevel()
	 * @generated
	 * @ordered
	 */
	protected static final boolean GROUND_LEVEL_EDEFAULT = false;

	/**
	 * The flag representing the value of the '{@link #isGroundLevel() <em>Ground Level</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isGroundLevel()
	 * @generated
	 * @ordered
	 */
	protected static final int GROUND_LEVEL_EFLAG = 1 << 2;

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
	public double getEarthRadius() {
		return earthRadius;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEarthRadius(double newEarthRadius) {
		double oldEarthRadius = earthRadius;
		earthRadius = newEarthRadius;
		boolean oldEarthRadiusESet = (flags & EARTH_RADIUS_ESETFLAG) != 0;
		flags |= EARTH_RADIUS_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LOCAL_FRAME__EARTH_RADIUS, oldEarthRadius, earthRadius, !oldEarthRadiusESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetEarthRadius() {
		double oldEarthRadius = earthRadius;
		boolean oldEarthRadiusESet = (flags & EARTH_RADIUS_ESETFLAG) != 0;
		earthRadius = EARTH_RADIUS_EDEFAULT;
		flags &= ~EARTH_RADIUS_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.LOCAL_FRAME__EARTH_RADIUS, oldEarthRadius, EARTH_RADIUS_EDEFAULT, oldEarthRadiusESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetEarthRadius() {
		return (flags & EARTH_RADIUS_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isGroundLevel() {
		return (flags & GROUND_LEVEL_EFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGroundLevel(boolean newGroundLevel) {
		boolean oldGroundLevel = (flags & GROUND_LEVEL_EFLAG) != 0;
		if (newGroundLevel) flags |= GROUND_LEVEL_EFLAG; else flags &= ~GROUND_LEVEL_EFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.LOCAL_FRAME__GROUND_LEVEL, oldGroundLevel, newGroundLevel));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.LOCAL_FRAME__PLUMB_LINE_RADIUS:
				return getPlumbLineRadius();
			case ModelPackage.LOCAL_FRAME__EARTH_RADIUS:
				return getEarthRadius();
			case ModelPackage.LOCAL_FRAME__GROUND_LEVEL:
				return isGroundLevel();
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
			case ModelPackage.LOCAL_FRAME__PLUMB_LINE_RADIUS:
				setPlumbLineRadius((Double)newValue);
				return;
			case ModelPackage.LOCAL_FRAME__EARTH_RADIUS:
				setEarthRadius((Double)newValue);
				return;
			case ModelPackage.LOCAL_FRAME__GROUND_LEVEL:
				setGroundLevel((Boolean)newValue);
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
			case ModelPackage.LOCAL_FRAME__PLUMB_LINE_RADIUS:
				unsetPlumbLineRadius();
				return;
			case ModelPackage.LOCAL_FRAME__EARTH_RADIUS:
				unsetEarthRadius();
				return;
			case ModelPackage.LOCAL_FRAME__GROUND_LEVEL:
				setGroundLevel(GROUND_LEVEL_EDEFAULT);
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
			case ModelPackage.LOCAL_FRAME__PLUMB_LINE_RADIUS:
				return isSetPlumbLineRadius();
			case ModelPackage.LOCAL_FRAME__EARTH_RADIUS:
				return isSetEarthRadius();
			case ModelPackage.LOCAL_FRAME__GROUND_LEVEL:
				return ((flags & GROUND_LEVEL_EFLAG) != 0) != GROUND_LEVEL_EDEFAULT;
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
		result.append(" (plumbLineRadius: ");
		if ((flags & PLUMB_LINE_RADIUS_ESETFLAG) != 0) result.append(plumbLineRadius); else result.append("<unset>");
		result.append(", earthRadius: ");
		if ((flags & EARTH_RADIUS_ESETFLAG) != 0) result.append(earthRadius); else result.append("<unset>");
		result.append(", groundLevel: ");
		result.append((flags & GROUND_LEVEL_EFLAG) != 0);
		result.append(')');
		return result.toString();
	}

} //LocalFrameImpl
