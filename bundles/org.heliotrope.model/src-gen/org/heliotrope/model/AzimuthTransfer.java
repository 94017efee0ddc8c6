/**
 */
package org.heliotrope.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Azimuth Transfer</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The azimuth of a line as an observed azimuth at its start plus terms.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.AzimuthTransfer#getFrom <em>From</em>}</li>
 *   <li>{@link org.heliotrope.model.AzimuthTransfer#getTo <em>To</em>}</li>
 *   <li>{@link org.heliotrope.model.AzimuthTransfer#getObservedTarget <em>Observed Target</em>}</li>
 *   <li>{@link org.heliotrope.model.AzimuthTransfer#getTerms <em>Terms</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getAzimuthTransfer()
 * @model
 * @generated
 */
public interface AzimuthTransfer extends Entry {
	/**
	 * Returns the value of the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>From</em>' attribute.
	 * @see #setFrom(String)
	 * @see org.heliotrope.model.ModelPackage#getAzimuthTransfer_From()
	 * @model required="true"
	 *        annotation="hnet form='point'"
	 * @generated
	 */
	String getFrom();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.AzimuthTransfer#getFrom <em>From</em>}' attribute.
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
	 * @see org.heliotrope.model.ModelPackage#getAzimuthTransfer_To()
	 * @model required="true"
	 *        annotation="hnet form='point'"
	 * @generated
	 */
	String getTo();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.AzimuthTransfer#getTo <em>To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>To</em>' attribute.
	 * @see #getTo()
	 * @generated
	 */
	void setTo(String value);

	/**
	 * Returns the value of the '<em><b>Observed Target</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Observed Target</em>' attribute.
	 * @see #setObservedTarget(String)
	 * @see org.heliotrope.model.ModelPackage#getAzimuthTransfer_ObservedTarget()
	 * @model required="true"
	 *        annotation="hnet form='point'"
	 * @generated
	 */
	String getObservedTarget();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.AzimuthTransfer#getObservedTarget <em>Observed Target</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Observed Target</em>' attribute.
	 * @see #getObservedTarget()
	 * @generated
	 */
	void setObservedTarget(String value);

	/**
	 * Returns the value of the '<em><b>Terms</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Terms</em>' attribute.
	 * @see #setTerms(String)
	 * @see org.heliotrope.model.ModelPackage#getAzimuthTransfer_Terms()
	 * @model
	 * @generated
	 */
	String getTerms();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.AzimuthTransfer#getTerms <em>Terms</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Terms</em>' attribute.
	 * @see #getTerms()
	 * @generated
	 */
	void setTerms(String value);

} // AzimuthTransfer
