/**
 */
package org.heliotrope.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Height Difference</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The height of 'to' less that of 'from'.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.HeightDifference#getLength <em>Length</em>}</li>
 *   <li>{@link org.heliotrope.model.HeightDifference#getPressureChange <em>Pressure Change</em>}</li>
 *   <li>{@link org.heliotrope.model.HeightDifference#getBackLength <em>Back Length</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getHeightDifference()
 * @model
 * @generated
 */
public interface HeightDifference extends Observation {
	/**
	 * Returns the value of the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The length of the levelled route.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Length</em>' attribute.
	 * @see #isSetLength()
	 * @see #unsetLength()
	 * @see #setLength(double)
	 * @see org.heliotrope.model.ModelPackage#getHeightDifference_Length()
	 * @model unsettable="true"
	 * @generated
	 */
	double getLength();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.HeightDifference#getLength <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Length</em>' attribute.
	 * @see #isSetLength()
	 * @see #unsetLength()
	 * @see #getLength()
	 * @generated
	 */
	void setLength(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.HeightDifference#getLength <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetLength()
	 * @see #getLength()
	 * @see #setLength(double)
	 * @generated
	 */
	void unsetLength();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.HeightDifference#getLength <em>Length</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Length</em>' attribute is set.
	 * @see #unsetLength()
	 * @see #getLength()
	 * @see #setLength(double)
	 * @generated
	 */
	boolean isSetLength();

	/**
	 * Returns the value of the '<em><b>Pressure Change</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * For a barometric one, the change of the base barometer meanwhile, in hPa.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Pressure Change</em>' attribute.
	 * @see #isSetPressureChange()
	 * @see #unsetPressureChange()
	 * @see #setPressureChange(double)
	 * @see org.heliotrope.model.ModelPackage#getHeightDifference_PressureChange()
	 * @model unsettable="true"
	 * @generated
	 */
	double getPressureChange();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.HeightDifference#getPressureChange <em>Pressure Change</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pressure Change</em>' attribute.
	 * @see #isSetPressureChange()
	 * @see #unsetPressureChange()
	 * @see #getPressureChange()
	 * @generated
	 */
	void setPressureChange(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.HeightDifference#getPressureChange <em>Pressure Change</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetPressureChange()
	 * @see #getPressureChange()
	 * @see #setPressureChange(double)
	 * @generated
	 */
	void unsetPressureChange();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.HeightDifference#getPressureChange <em>Pressure Change</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Pressure Change</em>' attribute is set.
	 * @see #unsetPressureChange()
	 * @see #getPressureChange()
	 * @see #setPressureChange(double)
	 * @generated
	 */
	boolean isSetPressureChange();

	/**
	 * Returns the value of the '<em><b>Back Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The part of its length that was the level's backsight.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Back Length</em>' attribute.
	 * @see #isSetBackLength()
	 * @see #unsetBackLength()
	 * @see #setBackLength(double)
	 * @see org.heliotrope.model.ModelPackage#getHeightDifference_BackLength()
	 * @model unsettable="true"
	 *        annotation="hnet form='length'"
	 * @generated
	 */
	double getBackLength();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.HeightDifference#getBackLength <em>Back Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Back Length</em>' attribute.
	 * @see #isSetBackLength()
	 * @see #unsetBackLength()
	 * @see #getBackLength()
	 * @generated
	 */
	void setBackLength(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.HeightDifference#getBackLength <em>Back Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetBackLength()
	 * @see #getBackLength()
	 * @see #setBackLength(double)
	 * @generated
	 */
	void unsetBackLength();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.HeightDifference#getBackLength <em>Back Length</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Back Length</em>' attribute is set.
	 * @see #unsetBackLength()
	 * @see #getBackLength()
	 * @see #setBackLength(double)
	 * @generated
	 */
	boolean isSetBackLength();

} // HeightDifference
