/**
 */
package org.heliotrope.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.heliotrope.model.ChainLine;
import org.heliotrope.model.ModelPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Chain Line</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.impl.ChainLineImpl#getFrom <em>From</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.ChainLineImpl#getTo <em>To</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.ChainLineImpl#getSideIn <em>Side In</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.ChainLineImpl#isForLongitude <em>For Longitude</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ChainLineImpl extends EntryImpl implements ChainLine {
	/**
	 * The default value of the '{@link #getFrom() <em>From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrom()
	 * @generated
	 * @ordered
	 */
	protected static final String FROM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFrom() <em>From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrom()
	 * @generated
	 * @ordered
	 */
	protected String from = FROM_EDEFAULT;

	/**
	 * The default value of the '{@link #getTo() <em>To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTo()
	 * @generated
	 * @ordered
	 */
	protected static final String TO_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTo() <em>To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTo()
	 * @generated
	 * @ordered
	 */
	protected String to = TO_EDEFAULT;

	/**
	 * The default value of the '{@link #getSideIn() <em>Side In</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSideIn()
	 * @generated
	 * @ordered
	 */
	protected static final String SIDE_IN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSideIn() <em>Side In</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSideIn()
	 * @generated
	 * @ordered
	 */
	protected String sideIn = SIDE_IN_EDEFAULT;

	/**
	 * The default value of the '{@link #isForLongitude() <em>For Longitude</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isForLongitude()
	 * @generated
	 * @ordered
	 */
	protected static final boolean FOR_LONGITUDE_EDEFAULT = true;

	/**
	 * The flag representing the value of the '{@link #isForLongitude() <em>For Longitude</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isForLongitude()
	 * @generated
	 * @ordered
	 */
	protected static final int FOR_LONGITUDE_EFLAG = 1 << 0;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ChainLineImpl() {
		super();
		flags |= FOR_LONGITUDE_EFLAG;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.CHAIN_LINE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFrom() {
		return from;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFrom(String newFrom) {
		String oldFrom = from;
		from = newFrom;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.CHAIN_LINE__FROM, oldFrom, from));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getTo() {
		return to;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTo(String newTo) {
		String oldTo = to;
		to = newTo;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.CHAIN_LINE__TO, oldTo, to));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSideIn() {
		return sideIn;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSideIn(String newSideIn) {
		String oldSideIn = sideIn;
		sideIn = newSideIn;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.CHAIN_LINE__SIDE_IN, oldSideIn, sideIn));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isForLongitude() {
		return (flags & FOR_LONGITUDE_EFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setForLongitude(boolean newForLongitude) {
		boolean oldForLongitude = (flags & FOR_LONGITUDE_EFLAG) != 0;
		if (newForLongitude) flags |= FOR_LONGITUDE_EFLAG; else flags &= ~FOR_LONGITUDE_EFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.CHAIN_LINE__FOR_LONGITUDE, oldForLongitude, newForLongitude));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.CHAIN_LINE__FROM:
				return getFrom();
			case ModelPackage.CHAIN_LINE__TO:
				return getTo();
			case ModelPackage.CHAIN_LINE__SIDE_IN:
				return getSideIn();
			case ModelPackage.CHAIN_LINE__FOR_LONGITUDE:
				return isForLongitude();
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
			case ModelPackage.CHAIN_LINE__FROM:
				setFrom((String)newValue);
				return;
			case ModelPackage.CHAIN_LINE__TO:
				setTo((String)newValue);
				return;
			case ModelPackage.CHAIN_LINE__SIDE_IN:
				setSideIn((String)newValue);
				return;
			case ModelPackage.CHAIN_LINE__FOR_LONGITUDE:
				setForLongitude((Boolean)newValue);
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
			case ModelPackage.CHAIN_LINE__FROM:
				setFrom(FROM_EDEFAULT);
				return;
			case ModelPackage.CHAIN_LINE__TO:
				setTo(TO_EDEFAULT);
				return;
			case ModelPackage.CHAIN_LINE__SIDE_IN:
				setSideIn(SIDE_IN_EDEFAULT);
				return;
			case ModelPackage.CHAIN_LINE__FOR_LONGITUDE:
				setForLongitude(FOR_LONGITUDE_EDEFAULT);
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
			case ModelPackage.CHAIN_LINE__FROM:
				return FROM_EDEFAULT == null ? from != null : !FROM_EDEFAULT.equals(from);
			case ModelPackage.CHAIN_LINE__TO:
				return TO_EDEFAULT == null ? to != null : !TO_EDEFAULT.equals(to);
			case ModelPackage.CHAIN_LINE__SIDE_IN:
				return SIDE_IN_EDEFAULT == null ? sideIn != null : !SIDE_IN_EDEFAULT.equals(sideIn);
			case ModelPackage.CHAIN_LINE__FOR_LONGITUDE:
				return ((flags & FOR_LONGITUDE_EFLAG) != 0) != FOR_LONGITUDE_EDEFAULT;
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
		result.append(" (from: ");
		result.append(from);
		result.append(", to: ");
		result.append(to);
		result.append(", sideIn: ");
		result.append(sideIn);
		result.append(", forLongitude: ");
		result.append((flags & FOR_LONGITUDE_EFLAG) != 0);
		result.append(')');
		return result.toString();
	}

} //ChainLineImpl
