/**
 */
package org.heliotrope.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Mount;
import org.heliotrope.model.Target;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Target</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.impl.TargetImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.TargetImpl#getHeight <em>Height</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.TargetImpl#getPrismConstant <em>Prism Constant</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.TargetImpl#getAppliedConstant <em>Applied Constant</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.TargetImpl#getMount <em>Mount</em>}</li>
 * </ul>
 *
 * @generated
 */
public class TargetImpl extends TraceableImpl implements Target {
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
	 * The default value of the '{@link #getHeight() <em>Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeight()
	 * @generated
	 * @ordered
	 */
	protected static final double HEIGHT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getHeight() <em>Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHeight()
	 * @generated
	 * @ordered
	 */
	protected double height = HEIGHT_EDEFAULT;

	/**
	 * The default value of the '{@link #getPrismConstant() <em>Prism Constant</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPrismConstant()
	 * @generated
	 * @ordered
	 */
	protected static final double PRISM_CONSTANT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getPrismConstant() <em>Prism Constant</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPrismConstant()
	 * @generated
	 * @ordered
	 */
	protected double prismConstant = PRISM_CONSTANT_EDEFAULT;

	/**
	 * The default value of the '{@link #getAppliedConstant() <em>Applied Constant</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAppliedConstant()
	 * @generated
	 * @ordered
	 */
	protected static final double APPLIED_CONSTANT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getAppliedConstant() <em>Applied Constant</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAppliedConstant()
	 * @generated
	 * @ordered
	 */
	protected double appliedConstant = APPLIED_CONSTANT_EDEFAULT;

	/**
	 * The default value of the '{@link #getMount() <em>Mount</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMount()
	 * @generated
	 * @ordered
	 */
	protected static final Mount MOUNT_EDEFAULT = Mount.UNSTATED;

	/**
	 * The cached value of the '{@link #getMount() <em>Mount</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMount()
	 * @generated
	 * @ordered
	 */
	protected Mount mount = MOUNT_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TargetImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.TARGET;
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.TARGET__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getHeight() {
		return height;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setHeight(double newHeight) {
		double oldHeight = height;
		height = newHeight;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.TARGET__HEIGHT, oldHeight, height));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getPrismConstant() {
		return prismConstant;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPrismConstant(double newPrismConstant) {
		double oldPrismConstant = prismConstant;
		prismConstant = newPrismConstant;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.TARGET__PRISM_CONSTANT, oldPrismConstant, prismConstant));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getAppliedConstant() {
		return appliedConstant;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAppliedConstant(double newAppliedConstant) {
		double oldAppliedConstant = appliedConstant;
		appliedConstant = newAppliedConstant;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.TARGET__APPLIED_CONSTANT, oldAppliedConstant, appliedConstant));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Mount getMount() {
		return mount;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMount(Mount newMount) {
		Mount oldMount = mount;
		mount = newMount == null ? MOUNT_EDEFAULT : newMount;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.TARGET__MOUNT, oldMount, mount));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.TARGET__NAME:
				return getName();
			case ModelPackage.TARGET__HEIGHT:
				return getHeight();
			case ModelPackage.TARGET__PRISM_CONSTANT:
				return getPrismConstant();
			case ModelPackage.TARGET__APPLIED_CONSTANT:
				return getAppliedConstant();
			case ModelPackage.TARGET__MOUNT:
				return getMount();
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
			case ModelPackage.TARGET__NAME:
				setName((String)newValue);
				return;
			case ModelPackage.TARGET__HEIGHT:
				setHeight((Double)newValue);
				return;
			case ModelPackage.TARGET__PRISM_CONSTANT:
				setPrismConstant((Double)newValue);
				return;
			case ModelPackage.TARGET__APPLIED_CONSTANT:
				setAppliedConstant((Double)newValue);
				return;
			case ModelPackage.TARGET__MOUNT:
				setMount((Mount)newValue);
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
			case ModelPackage.TARGET__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ModelPackage.TARGET__HEIGHT:
				setHeight(HEIGHT_EDEFAULT);
				return;
			case ModelPackage.TARGET__PRISM_CONSTANT:
				setPrismConstant(PRISM_CONSTANT_EDEFAULT);
				return;
			case ModelPackage.TARGET__APPLIED_CONSTANT:
				setAppliedConstant(APPLIED_CONSTANT_EDEFAULT);
				return;
			case ModelPackage.TARGET__MOUNT:
				setMount(MOUNT_EDEFAULT);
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
			case ModelPackage.TARGET__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ModelPackage.TARGET__HEIGHT:
				return height != HEIGHT_EDEFAULT;
			case ModelPackage.TARGET__PRISM_CONSTANT:
				return prismConstant != PRISM_CONSTANT_EDEFAULT;
			case ModelPackage.TARGET__APPLIED_CONSTANT:
				return appliedConstant != APPLIED_CONSTANT_EDEFAULT;
			case ModelPackage.TARGET__MOUNT:
				return mount != MOUNT_EDEFAULT;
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
		result.append(", height: ");
		result.append(height);
		result.append(", prismConstant: ");
		result.append(prismConstant);
		result.append(", appliedConstant: ");
		result.append(appliedConstant);
		result.append(", mount: ");
		result.append(mount);
		result.append(')');
		return result.toString();
	}

} //TargetImpl
