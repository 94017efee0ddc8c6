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
 *   <li>{@link org.heliotrope.model.Direction#getFace <em>Face</em>}</li>
 *   <li>{@link org.heliotrope.model.Direction#getPass <em>Pass</em>}</li>
 *   <li>{@link org.heliotrope.model.Direction#getMicroscopes <em>Microscopes</em>}</li>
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

	/**
	 * Returns the value of the '<em><b>Face</b></em>' attribute.
	 * The default value is <code>"unstated"</code>.
	 * The literals are from the enumeration {@link org.heliotrope.model.Face}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A reading in the right face is half a turn from one in the left.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Face</em>' attribute.
	 * @see org.heliotrope.model.Face
	 * @see #setFace(Face)
	 * @see org.heliotrope.model.ModelPackage#getDirection_Face()
	 * @model default="unstated"
	 * @generated
	 */
	Face getFace();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Direction#getFace <em>Face</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Face</em>' attribute.
	 * @see org.heliotrope.model.Face
	 * @see #getFace()
	 * @generated
	 */
	void setFace(Face value);

	/**
	 * Returns the value of the '<em><b>Pass</b></em>' attribute.
	 * The default value is <code>"unstated"</code>.
	 * The literals are from the enumeration {@link org.heliotrope.model.Pass}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Pass</em>' attribute.
	 * @see org.heliotrope.model.Pass
	 * @see #setPass(Pass)
	 * @see org.heliotrope.model.ModelPackage#getDirection_Pass()
	 * @model default="unstated"
	 * @generated
	 */
	Pass getPass();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Direction#getPass <em>Pass</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pass</em>' attribute.
	 * @see org.heliotrope.model.Pass
	 * @see #getPass()
	 * @generated
	 */
	void setPass(Pass value);

	/**
	 * Returns the value of the '<em><b>Microscopes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Turns and parts of one or two microscopes, such as 1 26.4 2 4.2. The value is then the mark of the circle.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Microscopes</em>' attribute.
	 * @see #setMicroscopes(String)
	 * @see org.heliotrope.model.ModelPackage#getDirection_Microscopes()
	 * @model
	 * @generated
	 */
	String getMicroscopes();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Direction#getMicroscopes <em>Microscopes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Microscopes</em>' attribute.
	 * @see #getMicroscopes()
	 * @generated
	 */
	void setMicroscopes(String value);

} // Direction
