/**
 */
package org.heliotrope.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.ZenithAngle;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Zenith Angle</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class ZenithAngleImpl extends SightImpl implements ZenithAngle {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ZenithAngleImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.ZENITH_ANGLE;
	}

} //ZenithAngleImpl
