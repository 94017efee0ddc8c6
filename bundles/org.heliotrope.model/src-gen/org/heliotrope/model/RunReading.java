/**
 */
package org.heliotrope.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Run Reading</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The drum of a micrometer on two neighbouring marks of the circle. The left reading omits its whole turns.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.RunReading#getInstrument <em>Instrument</em>}</li>
 *   <li>{@link org.heliotrope.model.RunReading#getMicroscope <em>Microscope</em>}</li>
 *   <li>{@link org.heliotrope.model.RunReading#getDate <em>Date</em>}</li>
 *   <li>{@link org.heliotrope.model.RunReading#getCircle <em>Circle</em>}</li>
 *   <li>{@link org.heliotrope.model.RunReading#getLeft <em>Left</em>}</li>
 *   <li>{@link org.heliotrope.model.RunReading#getRight <em>Right</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getRunReading()
 * @model
 * @generated
 */
public interface RunReading extends Entry {
	/**
	 * Returns the value of the '<em><b>Instrument</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Instrument</em>' attribute.
	 * @see #setInstrument(String)
	 * @see org.heliotrope.model.ModelPackage#getRunReading_Instrument()
	 * @model required="true"
	 * @generated
	 */
	String getInstrument();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.RunReading#getInstrument <em>Instrument</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Instrument</em>' attribute.
	 * @see #getInstrument()
	 * @generated
	 */
	void setInstrument(String value);

	/**
	 * Returns the value of the '<em><b>Microscope</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Microscope</em>' attribute.
	 * @see #setMicroscope(int)
	 * @see org.heliotrope.model.ModelPackage#getRunReading_Microscope()
	 * @model default="1"
	 * @generated
	 */
	int getMicroscope();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.RunReading#getMicroscope <em>Microscope</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Microscope</em>' attribute.
	 * @see #getMicroscope()
	 * @generated
	 */
	void setMicroscope(int value);

	/**
	 * Returns the value of the '<em><b>Date</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Date</em>' attribute.
	 * @see #setDate(String)
	 * @see org.heliotrope.model.ModelPackage#getRunReading_Date()
	 * @model
	 * @generated
	 */
	String getDate();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.RunReading#getDate <em>Date</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Date</em>' attribute.
	 * @see #getDate()
	 * @generated
	 */
	void setDate(String value);

	/**
	 * Returns the value of the '<em><b>Circle</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Circle</em>' attribute.
	 * @see #isSetCircle()
	 * @see #unsetCircle()
	 * @see #setCircle(double)
	 * @see org.heliotrope.model.ModelPackage#getRunReading_Circle()
	 * @model unsettable="true"
	 *        annotation="hnet form='angle'"
	 * @generated
	 */
	double getCircle();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.RunReading#getCircle <em>Circle</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Circle</em>' attribute.
	 * @see #isSetCircle()
	 * @see #unsetCircle()
	 * @see #getCircle()
	 * @generated
	 */
	void setCircle(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.RunReading#getCircle <em>Circle</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetCircle()
	 * @see #getCircle()
	 * @see #setCircle(double)
	 * @generated
	 */
	void unsetCircle();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.RunReading#getCircle <em>Circle</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Circle</em>' attribute is set.
	 * @see #unsetCircle()
	 * @see #getCircle()
	 * @see #setCircle(double)
	 * @generated
	 */
	boolean isSetCircle();

	/**
	 * Returns the value of the '<em><b>Left</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Left</em>' attribute.
	 * @see #isSetLeft()
	 * @see #unsetLeft()
	 * @see #setLeft(double)
	 * @see org.heliotrope.model.ModelPackage#getRunReading_Left()
	 * @model unsettable="true" required="true"
	 * @generated
	 */
	double getLeft();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.RunReading#getLeft <em>Left</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Left</em>' attribute.
	 * @see #isSetLeft()
	 * @see #unsetLeft()
	 * @see #getLeft()
	 * @generated
	 */
	void setLeft(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.RunReading#getLeft <em>Left</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetLeft()
	 * @see #getLeft()
	 * @see #setLeft(double)
	 * @generated
	 */
	void unsetLeft();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.RunReading#getLeft <em>Left</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Left</em>' attribute is set.
	 * @see #unsetLeft()
	 * @see #getLeft()
	 * @see #setLeft(double)
	 * @generated
	 */
	boolean isSetLeft();

	/**
	 * Returns the value of the '<em><b>Right</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Right</em>' attribute.
	 * @see #isSetRight()
	 * @see #unsetRight()
	 * @see #setRight(double)
	 * @see org.heliotrope.model.ModelPackage#getRunReading_Right()
	 * @model unsettable="true" required="true"
	 * @generated
	 */
	double getRight();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.RunReading#getRight <em>Right</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Right</em>' attribute.
	 * @see #isSetRight()
	 * @see #unsetRight()
	 * @see #getRight()
	 * @generated
	 */
	void setRight(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.RunReading#getRight <em>Right</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetRight()
	 * @see #getRight()
	 * @see #setRight(double)
	 * @generated
	 */
	void unsetRight();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.RunReading#getRight <em>Right</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Right</em>' attribute is set.
	 * @see #unsetRight()
	 * @see #getRight()
	 * @see #setRight(double)
	 * @generated
	 */
	boolean isSetRight();

} // RunReading
