/**
 */
package org.heliotrope.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.heliotrope.model.ChainTriangle;
import org.heliotrope.model.ModelPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Chain Triangle</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.impl.ChainTriangleImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.ChainTriangleImpl#getFirst <em>First</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.ChainTriangleImpl#getSecond <em>Second</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.ChainTriangleImpl#getThird <em>Third</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.ChainTriangleImpl#getSideIn <em>Side In</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ChainTriangleImpl extends EntryImpl implements ChainTriangle {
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
	 * The default value of the '{@link #getFirst() <em>First</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFirst()
	 * @generated
	 * @ordered
	 */
	protected static final String FIRST_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFirst() <em>First</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFirst()
	 * @generated
	 * @ordered
	 */
	protected String first = FIRST_EDEFAULT;

	/**
	 * The default value of the '{@link #getSecond() <em>Second</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSecond()
	 * @generated
	 * @ordered
	 */
	protected static final String SECOND_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSecond() <em>Second</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSecond()
	 * @generated
	 * @ordered
	 */
	protected String second = SECOND_EDEFAULT;

	/**
	 * The default value of the '{@link #getThird() <em>Third</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getThird()
	 * @generated
	 * @ordered
	 */
	protected static final String THIRD_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getThird() <em>Third</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getThird()
	 * @generated
	 * @ordered
	 */
	protected String third = THIRD_EDEFAULT;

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
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ChainTriangleImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.CHAIN_TRIANGLE;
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.CHAIN_TRIANGLE__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFirst() {
		return first;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFirst(String newFirst) {
		String oldFirst = first;
		first = newFirst;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.CHAIN_TRIANGLE__FIRST, oldFirst, first));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSecond() {
		return second;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSecond(String newSecond) {
		String oldSecond = second;
		second = newSecond;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.CHAIN_TRIANGLE__SECOND, oldSecond, second));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getThird() {
		return third;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setThird(String newThird) {
		String oldThird = third;
		third = newThird;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.CHAIN_TRIANGLE__THIRD, oldThird, third));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.CHAIN_TRIANGLE__SIDE_IN, oldSideIn, sideIn));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.CHAIN_TRIANGLE__NAME:
				return getName();
			case ModelPackage.CHAIN_TRIANGLE__FIRST:
				return getFirst();
			case ModelPackage.CHAIN_TRIANGLE__SECOND:
				return getSecond();
			case ModelPackage.CHAIN_TRIANGLE__THIRD:
				return getThird();
			case ModelPackage.CHAIN_TRIANGLE__SIDE_IN:
				return getSideIn();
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
			case ModelPackage.CHAIN_TRIANGLE__NAME:
				setName((String)newValue);
				return;
			case ModelPackage.CHAIN_TRIANGLE__FIRST:
				setFirst((String)newValue);
				return;
			case ModelPackage.CHAIN_TRIANGLE__SECOND:
				setSecond((String)newValue);
				return;
			case ModelPackage.CHAIN_TRIANGLE__THIRD:
				setThird((String)newValue);
				return;
			case ModelPackage.CHAIN_TRIANGLE__SIDE_IN:
				setSideIn((String)newValue);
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
			case ModelPackage.CHAIN_TRIANGLE__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ModelPackage.CHAIN_TRIANGLE__FIRST:
				setFirst(FIRST_EDEFAULT);
				return;
			case ModelPackage.CHAIN_TRIANGLE__SECOND:
				setSecond(SECOND_EDEFAULT);
				return;
			case ModelPackage.CHAIN_TRIANGLE__THIRD:
				setThird(THIRD_EDEFAULT);
				return;
			case ModelPackage.CHAIN_TRIANGLE__SIDE_IN:
				setSideIn(SIDE_IN_EDEFAULT);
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
			case ModelPackage.CHAIN_TRIANGLE__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ModelPackage.CHAIN_TRIANGLE__FIRST:
				return FIRST_EDEFAULT == null ? first != null : !FIRST_EDEFAULT.equals(first);
			case ModelPackage.CHAIN_TRIANGLE__SECOND:
				return SECOND_EDEFAULT == null ? second != null : !SECOND_EDEFAULT.equals(second);
			case ModelPackage.CHAIN_TRIANGLE__THIRD:
				return THIRD_EDEFAULT == null ? third != null : !THIRD_EDEFAULT.equals(third);
			case ModelPackage.CHAIN_TRIANGLE__SIDE_IN:
				return SIDE_IN_EDEFAULT == null ? sideIn != null : !SIDE_IN_EDEFAULT.equals(sideIn);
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
		result.append(", first: ");
		result.append(first);
		result.append(", second: ");
		result.append(second);
		result.append(", third: ");
		result.append(third);
		result.append(", sideIn: ");
		result.append(sideIn);
		result.append(')');
		return result.toString();
	}

} //ChainTriangleImpl
