/**
 */
package org.heliotrope.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Setup</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What was observed at one set-up of an instrument. Directions with the same station and set share an orientation.
 * <!-- end-model-doc -->
 *
 *
 * @see org.heliotrope.model.ModelPackage#getSetup()
 * @model
 * @generated
 */
public interface Setup extends ObservationGroup {
} // Setup
