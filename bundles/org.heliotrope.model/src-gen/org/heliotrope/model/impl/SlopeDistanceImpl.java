/**
 */
package org.heliotrope.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.SlopeDistance;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Slope Distance</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class SlopeDistanceImpl extends SightImpl implements SlopeDistance {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SlopeDistanceImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.SLOPE_DISTANCE;
	}

} //SlopeDistanceImpl
