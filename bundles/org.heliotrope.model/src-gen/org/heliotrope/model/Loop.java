/**
 */
package org.heliotrope.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Loop</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A loop of height differences to be listed. Those that are not stated are found.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.Loop#getRoute <em>Route</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getLoop()
 * @model
 * @generated
 */
public interface Loop extends Entry {
	/**
	 * Returns the value of the '<em><b>Route</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The names of its points in order, between semicolons.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Route</em>' attribute.
	 * @see #setRoute(String)
	 * @see org.heliotrope.model.ModelPackage#getLoop_Route()
	 * @model required="true"
	 *        annotation="hnet form='points'"
	 * @generated
	 */
	String getRoute();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Loop#getRoute <em>Route</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Route</em>' attribute.
	 * @see #getRoute()
	 * @generated
	 */
	void setRoute(String value);

} // Loop
