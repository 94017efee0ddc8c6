/**
 */
package org.heliotrope.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.heliotrope.model.AzimuthTransfer;
import org.heliotrope.model.ModelPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Azimuth Transfer</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.impl.AzimuthTransferImpl#getFrom <em>From</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.AzimuthTransferImpl#getTo <em>To</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.AzimuthTransferImpl#getObservedTarget <em>Observed Target</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.AzimuthTransferImpl#getTerms <em>Terms</em>}</li>
 * </ul>
 *
 * @generated
 */
public class AzimuthTransferImpl extends EntryImpl implements AzimuthTransfer {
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
	 * The default value of the '{@link #getObservedTarget() <em>Observed Target</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getObservedTarget()
	 * @generated
	 * @ordered
	 */
	protected static final String OBSERVED_TARGET_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getObservedTarget() <em>Observed Target</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getObservedTarget()
	 * @generated
	 * @ordered
	 */
	protected String observedTarget = OBSERVED_TARGET_EDEFAULT;

	/**
	 * The default value of the '{@link #getTerms() <em>Terms</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTerms()
	 * @generated
	 * @ordered
	 */
	protected static final String TERMS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTerms() <em>Terms</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTerms()
	 * @generated
	 * @ordered
	 */
	protected String terms = TERMS_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected AzimuthTransferImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.AZIMUTH_TRANSFER;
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.AZIMUTH_TRANSFER__FROM, oldFrom, from));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.AZIMUTH_TRANSFER__TO, oldTo, to));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getObservedTarget() {
		return observedTarget;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setObservedTarget(String newObservedTarget) {
		String oldObservedTarget = observedTarget;
		observedTarget = newObservedTarget;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.AZIMUTH_TRANSFER__OBSERVED_TARGET, oldObservedTarget, observedTarget));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getTerms() {
		return terms;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTerms(String newTerms) {
		String oldTerms = terms;
		terms = newTerms;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.AZIMUTH_TRANSFER__TERMS, oldTerms, terms));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.AZIMUTH_TRANSFER__FROM:
				return getFrom();
			case ModelPackage.AZIMUTH_TRANSFER__TO:
				return getTo();
			case ModelPackage.AZIMUTH_TRANSFER__OBSERVED_TARGET:
				return getObservedTarget();
			case ModelPackage.AZIMUTH_TRANSFER__TERMS:
				return getTerms();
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
			case ModelPackage.AZIMUTH_TRANSFER__FROM:
				setFrom((String)newValue);
				return;
			case ModelPackage.AZIMUTH_TRANSFER__TO:
				setTo((String)newValue);
				return;
			case ModelPackage.AZIMUTH_TRANSFER__OBSERVED_TARGET:
				setObservedTarget((String)newValue);
				return;
			case ModelPackage.AZIMUTH_TRANSFER__TERMS:
				setTerms((String)newValue);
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
			case ModelPackage.AZIMUTH_TRANSFER__FROM:
				setFrom(FROM_EDEFAULT);
				return;
			case ModelPackage.AZIMUTH_TRANSFER__TO:
				setTo(TO_EDEFAULT);
				return;
			case ModelPackage.AZIMUTH_TRANSFER__OBSERVED_TARGET:
				setObservedTarget(OBSERVED_TARGET_EDEFAULT);
				return;
			case ModelPackage.AZIMUTH_TRANSFER__TERMS:
				setTerms(TERMS_EDEFAULT);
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
			case ModelPackage.AZIMUTH_TRANSFER__FROM:
				return FROM_EDEFAULT == null ? from != null : !FROM_EDEFAULT.equals(from);
			case ModelPackage.AZIMUTH_TRANSFER__TO:
				return TO_EDEFAULT == null ? to != null : !TO_EDEFAULT.equals(to);
			case ModelPackage.AZIMUTH_TRANSFER__OBSERVED_TARGET:
				return OBSERVED_TARGET_EDEFAULT == null ? observedTarget != null : !OBSERVED_TARGET_EDEFAULT.equals(observedTarget);
			case ModelPackage.AZIMUTH_TRANSFER__TERMS:
				return TERMS_EDEFAULT == null ? terms != null : !TERMS_EDEFAULT.equals(terms);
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
		result.append(", observedTarget: ");
		result.append(observedTarget);
		result.append(", terms: ");
		result.append(terms);
		result.append(')');
		return result.toString();
	}

} //AzimuthTransferImpl
