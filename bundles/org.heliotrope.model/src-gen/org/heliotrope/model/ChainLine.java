/**
 */
package org.heliotrope.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Chain Line</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A line between two astronomic stations, in the order of summing.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.ChainLine#getFrom <em>From</em>}</li>
 *   <li>{@link org.heliotrope.model.ChainLine#getTo <em>To</em>}</li>
 *   <li>{@link org.heliotrope.model.ChainLine#getSideIn <em>Side In</em>}</li>
 *   <li>{@link org.heliotrope.model.ChainLine#isForLongitude <em>For Longitude</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getChainLine()
 * @model
 * @generated
 */
public interface ChainLine extends Entry {
	/**
	 * Returns the value of the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>From</em>' attribute.
	 * @see #setFrom(String)
	 * @see org.heliotrope.model.ModelPackage#getChainLine_From()
	 * @model required="true"
	 *        annotation="hnet form='point'"
	 * @generated
	 */
	String getFrom();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.ChainLine#getFrom <em>From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>From</em>' attribute.
	 * @see #getFrom()
	 * @generated
	 */
	void setFrom(String value);

	/**
	 * Returns the value of the '<em><b>To</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>To</em>' attribute.
	 * @see #setTo(String)
	 * @see org.heliotrope.model.ModelPackage#getChainLine_To()
	 * @model required="true"
	 *        annotation="hnet form='point'"
	 * @generated
	 */
	String getTo();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.ChainLine#getTo <em>To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>To</em>' attribute.
	 * @see #getTo()
	 * @generated
	 */
	void setTo(String value);

	/**
	 * Returns the value of the '<em><b>Side In</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Side In</em>' attribute.
	 * @see #setSideIn(String)
	 * @see org.heliotrope.model.ModelPackage#getChainLine_SideIn()
	 * @model
	 * @generated
	 */
	String getSideIn();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.ChainLine#getSideIn <em>Side In</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Side In</em>' attribute.
	 * @see #getSideIn()
	 * @generated
	 */
	void setSideIn(String value);

	/**
	 * Returns the value of the '<em><b>For Longitude</b></em>' attribute.
	 * The default value is <code>"true"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>For Longitude</em>' attribute.
	 * @see #setForLongitude(boolean)
	 * @see org.heliotrope.model.ModelPackage#getChainLine_ForLongitude()
	 * @model default="true"
	 * @generated
	 */
	boolean isForLongitude();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.ChainLine#isForLongitude <em>For Longitude</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>For Longitude</em>' attribute.
	 * @see #isForLongitude()
	 * @generated
	 */
	void setForLongitude(boolean value);

} // ChainLine
