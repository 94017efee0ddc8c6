/**
 */
package org.heliotrope.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.heliotrope.model.Height;
import org.heliotrope.model.ModelPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Height</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class HeightImpl extends LocationImpl implements Height {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected HeightImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.HEIGHT;
	}

} //HeightImpl
