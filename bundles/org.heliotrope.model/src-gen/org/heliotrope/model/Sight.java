/**
 */
package org.heliotrope.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Sight</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An observation along the line from an instrument to a target.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.Sight#getInstrumentHeight <em>Instrument Height</em>}</li>
 *   <li>{@link org.heliotrope.model.Sight#getTargetHeight <em>Target Height</em>}</li>
 *   <li>{@link org.heliotrope.model.Sight#getCount <em>Count</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getSight()
 * @model abstract="true"
 * @generated
 */
public interface Sight extends Observation {
	/**
	 * Returns the value of the '<em><b>Instrument Height</b></em>' attribute.
	 * The default value is <code>"0"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Instrument Height</em>' attribute.
	 * @see #setInstrumentHeight(double)
	 * @see org.heliotrope.model.ModelPackage#getSight_InstrumentHeight()
	 * @model default="0"
	 * @generated
	 */
	double getInstrumentHeight();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Sight#getInstrumentHeight <em>Instrument Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Instrument Height</em>' attribute.
	 * @see #getInstrumentHeight()
	 * @generated
	 */
	void setInstrumentHeight(double value);

	/**
	 * Returns the value of the '<em><b>Target Height</b></em>' attribute.
	 * The default value is <code>"0"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Target Height</em>' attribute.
	 * @see #setTargetHeight(double)
	 * @see org.heliotrope.model.ModelPackage#getSight_TargetHeight()
	 * @model default="0"
	 * @generated
	 */
	double getTargetHeight();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Sight#getTargetHeight <em>Target Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Target Height</em>' attribute.
	 * @see #getTargetHeight()
	 * @generated
	 */
	void setTargetHeight(double value);

	/**
	 * Returns the value of the '<em><b>Count</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number of measurements whose mean it is, which divides the instrument's variance.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Count</em>' attribute.
	 * @see #setCount(int)
	 * @see org.heliotrope.model.ModelPackage#getSight_Count()
	 * @model default="1"
	 * @generated
	 */
	int getCount();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Sight#getCount <em>Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Count</em>' attribute.
	 * @see #getCount()
	 * @generated
	 */
	void setCount(int value);

} // Sight
