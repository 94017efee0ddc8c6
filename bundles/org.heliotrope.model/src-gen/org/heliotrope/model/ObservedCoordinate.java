/**
 */
package org.heliotrope.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Observed Coordinate</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One coordinate of 'from'; geocentric in an earth frame.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.ObservedCoordinate#getAxis <em>Axis</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getObservedCoordinate()
 * @model
 * @generated
 */
public interface ObservedCoordinate extends Location {
	/**
	 * Returns the value of the '<em><b>Axis</b></em>' attribute.
	 * The literals are from the enumeration {@link org.heliotrope.model.Axis}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Axis</em>' attribute.
	 * @see org.heliotrope.model.Axis
	 * @see #setAxis(Axis)
	 * @see org.heliotrope.model.ModelPackage#getObservedCoordinate_Axis()
	 * @model required="true"
	 * @generated
	 */
	Axis getAxis();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.ObservedCoordinate#getAxis <em>Axis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Axis</em>' attribute.
	 * @see org.heliotrope.model.Axis
	 * @see #getAxis()
	 * @generated
	 */
	void setAxis(Axis value);

} // ObservedCoordinate
