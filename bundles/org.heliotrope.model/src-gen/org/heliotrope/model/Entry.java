/**
 */
package org.heliotrope.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Entry</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A row of input that one of the classical methods reads. Other solvers pass it by.
 * <!-- end-model-doc -->
 *
 *
 * @see org.heliotrope.model.ModelPackage#getEntry()
 * @model abstract="true"
 * @generated
 */
public interface Entry extends Traceable {
} // Entry
