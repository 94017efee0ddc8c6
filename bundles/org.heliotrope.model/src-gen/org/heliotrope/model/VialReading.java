/**
 */
package org.heliotrope.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Vial Reading</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A tilt read on a screw, with the signed positions of both ends of the bubble.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.VialReading#getInstrument <em>Instrument</em>}</li>
 *   <li>{@link org.heliotrope.model.VialReading#getSeries <em>Series</em>}</li>
 *   <li>{@link org.heliotrope.model.VialReading#getTurns <em>Turns</em>}</li>
 *   <li>{@link org.heliotrope.model.VialReading#getRight <em>Right</em>}</li>
 *   <li>{@link org.heliotrope.model.VialReading#getLeft <em>Left</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getVialReading()
 * @model
 * @generated
 */
public interface VialReading extends Entry {
	/**
	 * Returns the value of the '<em><b>Instrument</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Instrument</em>' attribute.
	 * @see #setInstrument(String)
	 * @see org.heliotrope.model.ModelPackage#getVialReading_Instrument()
	 * @model required="true"
	 * @generated
	 */
	String getInstrument();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.VialReading#getInstrument <em>Instrument</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Instrument</em>' attribute.
	 * @see #getInstrument()
	 * @generated
	 */
	void setInstrument(String value);

	/**
	 * Returns the value of the '<em><b>Series</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Series</em>' attribute.
	 * @see #setSeries(int)
	 * @see org.heliotrope.model.ModelPackage#getVialReading_Series()
	 * @model default="1"
	 * @generated
	 */
	int getSeries();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.VialReading#getSeries <em>Series</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Series</em>' attribute.
	 * @see #getSeries()
	 * @generated
	 */
	void setSeries(int value);

	/**
	 * Returns the value of the '<em><b>Turns</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Turns</em>' attribute.
	 * @see #isSetTurns()
	 * @see #unsetTurns()
	 * @see #setTurns(double)
	 * @see org.heliotrope.model.ModelPackage#getVialReading_Turns()
	 * @model unsettable="true" required="true"
	 * @generated
	 */
	double getTurns();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.VialReading#getTurns <em>Turns</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Turns</em>' attribute.
	 * @see #isSetTurns()
	 * @see #unsetTurns()
	 * @see #getTurns()
	 * @generated
	 */
	void setTurns(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.VialReading#getTurns <em>Turns</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetTurns()
	 * @see #getTurns()
	 * @see #setTurns(double)
	 * @generated
	 */
	void unsetTurns();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.VialReading#getTurns <em>Turns</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Turns</em>' attribute is set.
	 * @see #unsetTurns()
	 * @see #getTurns()
	 * @see #setTurns(double)
	 * @generated
	 */
	boolean isSetTurns();

	/**
	 * Returns the value of the '<em><b>Right</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Right</em>' attribute.
	 * @see #isSetRight()
	 * @see #unsetRight()
	 * @see #setRight(double)
	 * @see org.heliotrope.model.ModelPackage#getVialReading_Right()
	 * @model unsettable="true" required="true"
	 * @generated
	 */
	double getRight();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.VialReading#getRight <em>Right</em>}' attribute.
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
	 * Unsets the value of the '{@link org.heliotrope.model.VialReading#getRight <em>Right</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetRight()
	 * @see #getRight()
	 * @see #setRight(double)
	 * @generated
	 */
	void unsetRight();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.VialReading#getRight <em>Right</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Right</em>' attribute is set.
	 * @see #unsetRight()
	 * @see #getRight()
	 * @see #setRight(double)
	 * @generated
	 */
	boolean isSetRight();

	/**
	 * Returns the value of the '<em><b>Left</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Left</em>' attribute.
	 * @see #isSetLeft()
	 * @see #unsetLeft()
	 * @see #setLeft(double)
	 * @see org.heliotrope.model.ModelPackage#getVialReading_Left()
	 * @model unsettable="true" required="true"
	 * @generated
	 */
	double getLeft();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.VialReading#getLeft <em>Left</em>}' attribute.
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
	 * Unsets the value of the '{@link org.heliotrope.model.VialReading#getLeft <em>Left</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetLeft()
	 * @see #getLeft()
	 * @see #setLeft(double)
	 * @generated
	 */
	void unsetLeft();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.VialReading#getLeft <em>Left</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Left</em>' attribute is set.
	 * @see #unsetLeft()
	 * @see #getLeft()
	 * @see #setLeft(double)
	 * @generated
	 */
	boolean isSetLeft();

} // VialReading
