/**
 */
package org.heliotrope.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.heliotrope.model.Latitude;
import org.heliotrope.model.ModelPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Latitude</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class LatitudeImpl extends LocationImpl implements Latitude {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected LatitudeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.LATITUDE;
	}

} //LatitudeImpl
