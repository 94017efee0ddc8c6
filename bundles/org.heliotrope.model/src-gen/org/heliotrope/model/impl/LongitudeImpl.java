/**
 */
package org.heliotrope.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.heliotrope.model.Longitude;
import org.heliotrope.model.ModelPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Longitude</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class LongitudeImpl extends LocationImpl implements Longitude {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected LongitudeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.LONGITUDE;
	}

} //LongitudeImpl
