/**
 */
package org.heliotrope.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Angle</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The horizontal angle at 'from', counted from 'backsight' to 'to'.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.Angle#getBacksight <em>Backsight</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getAngle()
 * @model
 * @generated
 */
public interface Angle extends Sight {
	/**
	 * Returns the value of the '<em><b>Backsight</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Backsight</em>' attribute.
	 * @see #setBacksight(String)
	 * @see org.heliotrope.model.ModelPackage#getAngle_Backsight()
	 * @model required="true"
	 * @generated
	 */
	String getBacksight();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Angle#getBacksight <em>Backsight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Backsight</em>' attribute.
	 * @see #getBacksight()
	 * @generated
	 */
	void setBacksight(String value);

} // Angle
