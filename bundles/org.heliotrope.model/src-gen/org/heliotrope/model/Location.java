/**
 */
package org.heliotrope.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Location</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An observation of one point, 'from'.
 * <!-- end-model-doc -->
 *
 *
 * @see org.heliotrope.model.ModelPackage#getLocation()
 * @model abstract="true"
 * @generated
 */
public interface Location extends Observation {
} // Location
