/**
 */
package org.heliotrope.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Height</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Above the geoid, or above the ellipsoid if that is its surface.
 * <!-- end-model-doc -->
 *
 *
 * @see org.heliotrope.model.ModelPackage#getHeight()
 * @model
 * @generated
 */
public interface Height extends Location {
} // Height
