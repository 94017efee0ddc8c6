/**
 */
package org.heliotrope.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.heliotrope.model.InsertedSide;
import org.heliotrope.model.ModelPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Inserted Side</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.impl.InsertedSideImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InsertedSideImpl#getApex <em>Apex</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InsertedSideImpl#getFrom <em>From</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InsertedSideImpl#getTo <em>To</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InsertedSideImpl#getFromSideIn <em>From Side In</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InsertedSideImpl#getToSideIn <em>To Side In</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InsertedSideImpl#getTerms <em>Terms</em>}</li>
 * </ul>
 *
 * @generated
 */
public class InsertedSideImpl extends EntryImpl implements InsertedSide {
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
	 * The default value of the '{@link #getApex() <em>Apex</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getApex()
	 * @generated
	 * @ordered
	 */
	protected static final String APEX_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getApex() <em>Apex</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getApex()
	 * @generated
	 * @ordered
	 */
	protected String apex = APEX_EDEFAULT;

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
	 * The default value of the '{@link #getFromSideIn() <em>From Side In</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFromSideIn()
	 * @generated
	 * @ordered
	 */
	protected static final String FROM_SIDE_IN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFromSideIn() <em>From Side In</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFromSideIn()
	 * @generated
	 * @ordered
	 */
	protected String fromSideIn = FROM_SIDE_IN_EDEFAULT;

	/**
	 * The default value of the '{@link #getToSideIn() <em>To Side In</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getToSideIn()
	 * @generated
	 * @ordered
	 */
	protected static final String TO_SIDE_IN_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getToSideIn() <em>To Side In</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getToSideIn()
	 * @generated
	 * @ordered
	 */
	protected String toSideIn = TO_SIDE_IN_EDEFAULT;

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
	protected InsertedSideImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.INSERTED_SIDE;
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSERTED_SIDE__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getApex() {
		return apex;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setApex(String newApex) {
		String oldApex = apex;
		apex = newApex;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSERTED_SIDE__APEX, oldApex, apex));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSERTED_SIDE__FROM, oldFrom, from));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSERTED_SIDE__TO, oldTo, to));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFromSideIn() {
		return fromSideIn;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFromSideIn(String newFromSideIn) {
		String oldFromSideIn = fromSideIn;
		fromSideIn = newFromSideIn;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSERTED_SIDE__FROM_SIDE_IN, oldFromSideIn, fromSideIn));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getToSideIn() {
		return toSideIn;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setToSideIn(String newToSideIn) {
		String oldToSideIn = toSideIn;
		toSideIn = newToSideIn;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSERTED_SIDE__TO_SIDE_IN, oldToSideIn, toSideIn));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSERTED_SIDE__TERMS, oldTerms, terms));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.INSERTED_SIDE__NAME:
				return getName();
			case ModelPackage.INSERTED_SIDE__APEX:
				return getApex();
			case ModelPackage.INSERTED_SIDE__FROM:
				return getFrom();
			case ModelPackage.INSERTED_SIDE__TO:
				return getTo();
			case ModelPackage.INSERTED_SIDE__FROM_SIDE_IN:
				return getFromSideIn();
			case ModelPackage.INSERTED_SIDE__TO_SIDE_IN:
				return getToSideIn();
			case ModelPackage.INSERTED_SIDE__TERMS:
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
			case ModelPackage.INSERTED_SIDE__NAME:
				setName((String)newValue);
				return;
			case ModelPackage.INSERTED_SIDE__APEX:
				setApex((String)newValue);
				return;
			case ModelPackage.INSERTED_SIDE__FROM:
				setFrom((String)newValue);
				return;
			case ModelPackage.INSERTED_SIDE__TO:
				setTo((String)newValue);
				return;
			case ModelPackage.INSERTED_SIDE__FROM_SIDE_IN:
				setFromSideIn((String)newValue);
				return;
			case ModelPackage.INSERTED_SIDE__TO_SIDE_IN:
				setToSideIn((String)newValue);
				return;
			case ModelPackage.INSERTED_SIDE__TERMS:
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
			case ModelPackage.INSERTED_SIDE__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ModelPackage.INSERTED_SIDE__APEX:
				setApex(APEX_EDEFAULT);
				return;
			case ModelPackage.INSERTED_SIDE__FROM:
				setFrom(FROM_EDEFAULT);
				return;
			case ModelPackage.INSERTED_SIDE__TO:
				setTo(TO_EDEFAULT);
				return;
			case ModelPackage.INSERTED_SIDE__FROM_SIDE_IN:
				setFromSideIn(FROM_SIDE_IN_EDEFAULT);
				return;
			case ModelPackage.INSERTED_SIDE__TO_SIDE_IN:
				setToSideIn(TO_SIDE_IN_EDEFAULT);
				return;
			case ModelPackage.INSERTED_SIDE__TERMS:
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
			case ModelPackage.INSERTED_SIDE__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ModelPackage.INSERTED_SIDE__APEX:
				return APEX_EDEFAULT == null ? apex != null : !APEX_EDEFAULT.equals(apex);
			case ModelPackage.INSERTED_SIDE__FROM:
				return FROM_EDEFAULT == null ? from != null : !FROM_EDEFAULT.equals(from);
			case ModelPackage.INSERTED_SIDE__TO:
				return TO_EDEFAULT == null ? to != null : !TO_EDEFAULT.equals(to);
			case ModelPackage.INSERTED_SIDE__FROM_SIDE_IN:
				return FROM_SIDE_IN_EDEFAULT == null ? fromSideIn != null : !FROM_SIDE_IN_EDEFAULT.equals(fromSideIn);
			case ModelPackage.INSERTED_SIDE__TO_SIDE_IN:
				return TO_SIDE_IN_EDEFAULT == null ? toSideIn != null : !TO_SIDE_IN_EDEFAULT.equals(toSideIn);
			case ModelPackage.INSERTED_SIDE__TERMS:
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
		result.append(" (name: ");
		result.append(name);
		result.append(", apex: ");
		result.append(apex);
		result.append(", from: ");
		result.append(from);
		result.append(", to: ");
		result.append(to);
		result.append(", fromSideIn: ");
		result.append(fromSideIn);
		result.append(", toSideIn: ");
		result.append(toSideIn);
		result.append(", terms: ");
		result.append(terms);
		result.append(')');
		return result.toString();
	}

} //InsertedSideImpl
