/**
 */
package org.heliotrope.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Direction</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A horizontal circle reading.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.Direction#getSet <em>Set</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getDirection()
 * @model
 * @generated
 */
public interface Direction extends Sight {
	/**
	 * Returns the value of the '<em><b>Set</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Set</em>' attribute.
	 * @see #setSet(int)
	 * @see org.heliotrope.model.ModelPackage#getDirection_Set()
	 * @model default="1"
	 * @generated
	 */
	int getSet();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Direction#getSet <em>Set</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Set</em>' attribute.
	 * @see #getSet()
	 * @generated
	 */
	void setSet(int value);

} // Direction
