/**
 */
package org.heliotrope.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Zenith Angle</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The angle from the zenith to the target; above half a turn it is a face II reading.
 * <!-- end-model-doc -->
 *
 *
 * @see org.heliotrope.model.ModelPackage#getZenithAngle()
 * @model
 * @generated
 */
public interface ZenithAngle extends Sight {
} // ZenithAngle
