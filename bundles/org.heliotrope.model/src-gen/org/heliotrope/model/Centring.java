/**
 */
package org.heliotrope.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Centring</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What is needed to reduce the directions from a station to a target to their centres.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.Centring#getFrom <em>From</em>}</li>
 *   <li>{@link org.heliotrope.model.Centring#getTo <em>To</em>}</li>
 *   <li>{@link org.heliotrope.model.Centring#getDistance <em>Distance</em>}</li>
 *   <li>{@link org.heliotrope.model.Centring#getTargetOffset <em>Target Offset</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getCentring()
 * @model
 * @generated
 */
public interface Centring extends Entry {
	/**
	 * Returns the value of the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>From</em>' attribute.
	 * @see #setFrom(String)
	 * @see org.heliotrope.model.ModelPackage#getCentring_From()
	 * @model required="true"
	 *        annotation="hnet form='point'"
	 * @generated
	 */
	String getFrom();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Centring#getFrom <em>From</em>}' attribute.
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
	 * @see org.heliotrope.model.ModelPackage#getCentring_To()
	 * @model required="true"
	 *        annotation="hnet form='point'"
	 * @generated
	 */
	String getTo();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Centring#getTo <em>To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>To</em>' attribute.
	 * @see #getTo()
	 * @generated
	 */
	void setTo(String value);

	/**
	 * Returns the value of the '<em><b>Distance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * From centre to centre; if unset, it comes from coordinates.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Distance</em>' attribute.
	 * @see #isSetDistance()
	 * @see #unsetDistance()
	 * @see #setDistance(double)
	 * @see org.heliotrope.model.ModelPackage#getCentring_Distance()
	 * @model unsettable="true"
	 *        annotation="hnet form='length'"
	 * @generated
	 */
	double getDistance();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Centring#getDistance <em>Distance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Distance</em>' attribute.
	 * @see #isSetDistance()
	 * @see #unsetDistance()
	 * @see #getDistance()
	 * @generated
	 */
	void setDistance(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.Centring#getDistance <em>Distance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetDistance()
	 * @see #getDistance()
	 * @see #setDistance(double)
	 * @generated
	 */
	void unsetDistance();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.Centring#getDistance <em>Distance</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Distance</em>' attribute is set.
	 * @see #unsetDistance()
	 * @see #getDistance()
	 * @see #setDistance(double)
	 * @generated
	 */
	boolean isSetDistance();

	/**
	 * Returns the value of the '<em><b>Target Offset</b></em>' attribute.
	 * The default value is <code>"0"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How far the signal stood from its centre, seen from the station, in the frame's sense of angles.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Target Offset</em>' attribute.
	 * @see #setTargetOffset(double)
	 * @see org.heliotrope.model.ModelPackage#getCentring_TargetOffset()
	 * @model default="0"
	 *        annotation="hnet form='length'"
	 * @generated
	 */
	double getTargetOffset();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Centring#getTargetOffset <em>Target Offset</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Target Offset</em>' attribute.
	 * @see #getTargetOffset()
	 * @generated
	 */
	void setTargetOffset(double value);

} // Centring
