/**
 */
package org.heliotrope.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Longitude</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Positive east. Astronomic, or geodetic if its surface is the ellipsoid.
 * <!-- end-model-doc -->
 *
 *
 * @see org.heliotrope.model.ModelPackage#getLongitude()
 * @model
 * @generated
 */
public interface Longitude extends Location {
} // Longitude
