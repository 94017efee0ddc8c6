/**
 */
package org.heliotrope.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.heliotrope.model.Direction;
import org.heliotrope.model.Face;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Pass;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Direction</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.impl.DirectionImpl#getSet <em>Set</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.DirectionImpl#getFace <em>Face</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.DirectionImpl#getPass <em>Pass</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.DirectionImpl#getMicroscopes <em>Microscopes</em>}</li>
 * </ul>
 *
 * @generated
 */
public class DirectionImpl extends SightImpl implements Direction {
	/**
	 * The default value of the '{@link #getSet() <em>Set</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSet()
	 * @generated
	 * @ordered
	 */
	protected static final int SET_EDEFAULT = 1;

	/**
	 * The cached value of the '{@link #getSet() <em>Set</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSet()
	 * @generated
	 * @ordered
	 */
	protected int set = SET_EDEFAULT;

	/**
	 * The default value of the '{@link #getFace() <em>Face</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFace()
	 * @generated
	 * @ordered
	 */
	protected static final Face FACE_EDEFAULT = Face.UNSTATED;

	/**
	 * The cached value of the '{@link #getFace() <em>Face</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFace()
	 * @generated
	 * @ordered
	 */
	protected Face face = FACE_EDEFAULT;

	/**
	 * The default value of the '{@link #getPass() <em>Pass</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPass()
	 * @generated
	 * @ordered
	 */
	protected static final Pass PASS_EDEFAULT = Pass.UNSTATED;

	/**
	 * The cached value of the '{@link #getPass() <em>Pass</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPass()
	 * @generated
	 * @ordered
	 */
	protected Pass pass = PASS_EDEFAULT;

	/**
	 * The default value of the '{@link #getMicroscopes() <em>Microscopes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMicroscopes()
	 * @generated
	 * @ordered
	 */
	protected static final String MICROSCOPES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getMicroscopes() <em>Microscopes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMicroscopes()
	 * @generated
	 * @ordered
	 */
	protected String microscopes = MICROSCOPES_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected DirectionImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.DIRECTION;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getSet() {
		return set;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSet(int newSet) {
		int oldSet = set;
		set = newSet;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.DIRECTION__SET, oldSet, set));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Face getFace() {
		return face;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFace(Face newFace) {
		Face oldFace = face;
		face = newFace == null ? FACE_EDEFAULT : newFace;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.DIRECTION__FACE, oldFace, face));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Pass getPass() {
		return pass;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPass(Pass newPass) {
		Pass oldPass = pass;
		pass = newPass == null ? PASS_EDEFAULT : newPass;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.DIRECTION__PASS, oldPass, pass));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getMicroscopes() {
		return microscopes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMicroscopes(String newMicroscopes) {
		String oldMicroscopes = microscopes;
		microscopes = newMicroscopes;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.DIRECTION__MICROSCOPES, oldMicroscopes, microscopes));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.DIRECTION__SET:
				return getSet();
			case ModelPackage.DIRECTION__FACE:
				return getFace();
			case ModelPackage.DIRECTION__PASS:
				return getPass();
			case ModelPackage.DIRECTION__MICROSCOPES:
				return getMicroscopes();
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
			case ModelPackage.DIRECTION__SET:
				setSet((Integer)newValue);
				return;
			case ModelPackage.DIRECTION__FACE:
				setFace((Face)newValue);
				return;
			case ModelPackage.DIRECTION__PASS:
				setPass((Pass)newValue);
				return;
			case ModelPackage.DIRECTION__MICROSCOPES:
				setMicroscopes((String)newValue);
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
			case ModelPackage.DIRECTION__SET:
				setSet(SET_EDEFAULT);
				return;
			case ModelPackage.DIRECTION__FACE:
				setFace(FACE_EDEFAULT);
				return;
			case ModelPackage.DIRECTION__PASS:
				setPass(PASS_EDEFAULT);
				return;
			case ModelPackage.DIRECTION__MICROSCOPES:
				setMicroscopes(MICROSCOPES_EDEFAULT);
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
			case ModelPackage.DIRECTION__SET:
				return set != SET_EDEFAULT;
			case ModelPackage.DIRECTION__FACE:
				return face != FACE_EDEFAULT;
			case ModelPackage.DIRECTION__PASS:
				return pass != PASS_EDEFAULT;
			case ModelPackage.DIRECTION__MICROSCOPES:
				return MICROSCOPES_EDEFAULT == null ? microscopes != null : !MICROSCOPES_EDEFAULT.equals(microscopes);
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
		result.append(" (set: ");
		result.append(set);
		result.append(", face: ");
		result.append(face);
		result.append(", pass: ");
		result.append(pass);
		result.append(", microscopes: ");
		result.append(microscopes);
		result.append(')');
		return result.toString();
	}

} //DirectionImpl
