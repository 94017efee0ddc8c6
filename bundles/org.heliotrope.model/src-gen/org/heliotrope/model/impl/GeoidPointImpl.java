/**
 */
package org.heliotrope.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.heliotrope.model.GeoidPoint;
import org.heliotrope.model.ModelPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Geoid Point</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.impl.GeoidPointImpl#getTable <em>Table</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.GeoidPointImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.GeoidPointImpl#getX <em>X</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.GeoidPointImpl#getY <em>Y</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.GeoidPointImpl#getZ <em>Z</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.GeoidPointImpl#getEllipsoidZ <em>Ellipsoid Z</em>}</li>
 * </ul>
 *
 * @generated
 */
public class GeoidPointImpl extends EntryImpl implements GeoidPoint {
	/**
	 * The default value of the '{@link #getTable() <em>Table</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTable()
	 * @generated
	 * @ordered
	 */
	protected static final String TABLE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTable() <em>Table</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTable()
	 * @generated
	 * @ordered
	 */
	protected String table = TABLE_EDEFAULT;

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
	 * The default value of the '{@link #getX() <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getX()
	 * @generated
	 * @ordered
	 */
	protected static final double X_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getX() <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getX()
	 * @generated
	 * @ordered
	 */
	protected double x = X_EDEFAULT;

	/**
	 * The flag representing whether the X attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int X_ESETFLAG = 1 << 0;

	/**
	 * The default value of the '{@link #getY() <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getY()
	 * @generated
	 * @ordered
	 */
	protected static final double Y_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getY() <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getY()
	 * @generated
	 * @ordered
	 */
	protected double y = Y_EDEFAULT;

	/**
	 * The flag representing whether the Y attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int Y_ESETFLAG = 1 << 1;

	/**
	 * The default value of the '{@link #getZ() <em>Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getZ()
	 * @generated
	 * @ordered
	 */
	protected static final double Z_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getZ() <em>Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getZ()
	 * @generated
	 * @ordered
	 */
	protected double z = Z_EDEFAULT;

	/**
	 * The flag representing whether the Z attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int Z_ESETFLAG = 1 << 2;

	/**
	 * The default value of the '{@link #getEllipsoidZ() <em>Ellipsoid Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEllipsoidZ()
	 * @generated
	 * @ordered
	 */
	protected static final double ELLIPSOID_Z_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getEllipsoidZ() <em>Ellipsoid Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEllipsoidZ()
	 * @generated
	 * @ordered
	 */
	protected double ellipsoidZ = ELLIPSOID_Z_EDEFAULT;

	/**
	 * The flag representing whether the Ellipsoid Z attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int ELLIPSOID_Z_ESETFLAG = 1 << 3;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected GeoidPointImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.GEOID_POINT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getTable() {
		return table;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTable(String newTable) {
		String oldTable = table;
		table = newTable;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.GEOID_POINT__TABLE, oldTable, table));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.GEOID_POINT__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getX() {
		return x;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setX(double newX) {
		double oldX = x;
		x = newX;
		boolean oldXESet = (flags & X_ESETFLAG) != 0;
		flags |= X_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.GEOID_POINT__X, oldX, x, !oldXESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetX() {
		double oldX = x;
		boolean oldXESet = (flags & X_ESETFLAG) != 0;
		x = X_EDEFAULT;
		flags &= ~X_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.GEOID_POINT__X, oldX, X_EDEFAULT, oldXESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetX() {
		return (flags & X_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getY() {
		return y;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setY(double newY) {
		double oldY = y;
		y = newY;
		boolean oldYESet = (flags & Y_ESETFLAG) != 0;
		flags |= Y_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.GEOID_POINT__Y, oldY, y, !oldYESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetY() {
		double oldY = y;
		boolean oldYESet = (flags & Y_ESETFLAG) != 0;
		y = Y_EDEFAULT;
		flags &= ~Y_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.GEOID_POINT__Y, oldY, Y_EDEFAULT, oldYESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetY() {
		return (flags & Y_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getZ() {
		return z;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setZ(double newZ) {
		double oldZ = z;
		z = newZ;
		boolean oldZESet = (flags & Z_ESETFLAG) != 0;
		flags |= Z_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.GEOID_POINT__Z, oldZ, z, !oldZESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetZ() {
		double oldZ = z;
		boolean oldZESet = (flags & Z_ESETFLAG) != 0;
		z = Z_EDEFAULT;
		flags &= ~Z_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.GEOID_POINT__Z, oldZ, Z_EDEFAULT, oldZESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetZ() {
		return (flags & Z_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getEllipsoidZ() {
		return ellipsoidZ;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEllipsoidZ(double newEllipsoidZ) {
		double oldEllipsoidZ = ellipsoidZ;
		ellipsoidZ = newEllipsoidZ;
		boolean oldEllipsoidZESet = (flags & ELLIPSOID_Z_ESETFLAG) != 0;
		flags |= ELLIPSOID_Z_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.GEOID_POINT__ELLIPSOID_Z, oldEllipsoidZ, ellipsoidZ, !oldEllipsoidZESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetEllipsoidZ() {
		double oldEllipsoidZ = ellipsoidZ;
		boolean oldEllipsoidZESet = (flags & ELLIPSOID_Z_ESETFLAG) != 0;
		ellipsoidZ = ELLIPSOID_Z_EDEFAULT;
		flags &= ~ELLIPSOID_Z_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.GEOID_POINT__ELLIPSOID_Z, oldEllipsoidZ, ELLIPSOID_Z_EDEFAULT, oldEllipsoidZESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetEllipsoidZ() {
		return (flags & ELLIPSOID_Z_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.GEOID_POINT__TABLE:
				return getTable();
			case ModelPackage.GEOID_POINT__NAME:
				return getName();
			case ModelPackage.GEOID_POINT__X:
				return getX();
			case ModelPackage.GEOID_POINT__Y:
				return getY();
			case ModelPackage.GEOID_POINT__Z:
				return getZ();
			case ModelPackage.GEOID_POINT__ELLIPSOID_Z:
				return getEllipsoidZ();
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
			case ModelPackage.GEOID_POINT__TABLE:
				setTable((String)newValue);
				return;
			case ModelPackage.GEOID_POINT__NAME:
				setName((String)newValue);
				return;
			case ModelPackage.GEOID_POINT__X:
				setX((Double)newValue);
				return;
			case ModelPackage.GEOID_POINT__Y:
				setY((Double)newValue);
				return;
			case ModelPackage.GEOID_POINT__Z:
				setZ((Double)newValue);
				return;
			case ModelPackage.GEOID_POINT__ELLIPSOID_Z:
				setEllipsoidZ((Double)newValue);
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
			case ModelPackage.GEOID_POINT__TABLE:
				setTable(TABLE_EDEFAULT);
				return;
			case ModelPackage.GEOID_POINT__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ModelPackage.GEOID_POINT__X:
				unsetX();
				return;
			case ModelPackage.GEOID_POINT__Y:
				unsetY();
				return;
			case ModelPackage.GEOID_POINT__Z:
				unsetZ();
				return;
			case ModelPackage.GEOID_POINT__ELLIPSOID_Z:
				unsetEllipsoidZ();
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
			case ModelPackage.GEOID_POINT__TABLE:
				return TABLE_EDEFAULT == null ? table != null : !TABLE_EDEFAULT.equals(table);
			case ModelPackage.GEOID_POINT__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ModelPackage.GEOID_POINT__X:
				return isSetX();
			case ModelPackage.GEOID_POINT__Y:
				return isSetY();
			case ModelPackage.GEOID_POINT__Z:
				return isSetZ();
			case ModelPackage.GEOID_POINT__ELLIPSOID_Z:
				return isSetEllipsoidZ();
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
		result.append(" (table: ");
		result.append(table);
		result.append(", name: ");
		result.append(name);
		result.append(", x: ");
		if ((flags & X_ESETFLAG) != 0) result.append(x); else result.append("<unset>");
		result.append(", y: ");
		if ((flags & Y_ESETFLAG) != 0) result.append(y); else result.append("<unset>");
		result.append(", z: ");
		if ((flags & Z_ESETFLAG) != 0) result.append(z); else result.append("<unset>");
		result.append(", ellipsoidZ: ");
		if ((flags & ELLIPSOID_Z_ESETFLAG) != 0) result.append(ellipsoidZ); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} //GeoidPointImpl
