/**
 */
package org.heliotrope.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Latitude</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Astronomic, or geodetic if its surface is the ellipsoid.
 * <!-- end-model-doc -->
 *
 *
 * @see org.heliotrope.model.ModelPackage#getLatitude()
 * @model
 * @generated
 */
public interface Latitude extends Location {
} // Latitude
