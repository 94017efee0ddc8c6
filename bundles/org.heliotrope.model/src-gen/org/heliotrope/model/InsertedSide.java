/**
 */
package org.heliotrope.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Inserted Side</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A triangle from two sides and the angle between them, which joins two points that share no other.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.InsertedSide#getName <em>Name</em>}</li>
 *   <li>{@link org.heliotrope.model.InsertedSide#getApex <em>Apex</em>}</li>
 *   <li>{@link org.heliotrope.model.InsertedSide#getFrom <em>From</em>}</li>
 *   <li>{@link org.heliotrope.model.InsertedSide#getTo <em>To</em>}</li>
 *   <li>{@link org.heliotrope.model.InsertedSide#getFromSideIn <em>From Side In</em>}</li>
 *   <li>{@link org.heliotrope.model.InsertedSide#getToSideIn <em>To Side In</em>}</li>
 *   <li>{@link org.heliotrope.model.InsertedSide#getTerms <em>Terms</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getInsertedSide()
 * @model
 * @generated
 */
public interface InsertedSide extends Entry {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.heliotrope.model.ModelPackage#getInsertedSide_Name()
	 * @model required="true"
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.InsertedSide#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Apex</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Apex</em>' attribute.
	 * @see #setApex(String)
	 * @see org.heliotrope.model.ModelPackage#getInsertedSide_Apex()
	 * @model required="true"
	 *        annotation="hnet form='point'"
	 * @generated
	 */
	String getApex();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.InsertedSide#getApex <em>Apex</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Apex</em>' attribute.
	 * @see #getApex()
	 * @generated
	 */
	void setApex(String value);

	/**
	 * Returns the value of the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>From</em>' attribute.
	 * @see #setFrom(String)
	 * @see org.heliotrope.model.ModelPackage#getInsertedSide_From()
	 * @model required="true"
	 *        annotation="hnet form='point'"
	 * @generated
	 */
	String getFrom();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.InsertedSide#getFrom <em>From</em>}' attribute.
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
	 * @see org.heliotrope.model.ModelPackage#getInsertedSide_To()
	 * @model required="true"
	 *        annotation="hnet form='point'"
	 * @generated
	 */
	String getTo();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.InsertedSide#getTo <em>To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>To</em>' attribute.
	 * @see #getTo()
	 * @generated
	 */
	void setTo(String value);

	/**
	 * Returns the value of the '<em><b>From Side In</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>From Side In</em>' attribute.
	 * @see #setFromSideIn(String)
	 * @see org.heliotrope.model.ModelPackage#getInsertedSide_FromSideIn()
	 * @model
	 * @generated
	 */
	String getFromSideIn();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.InsertedSide#getFromSideIn <em>From Side In</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>From Side In</em>' attribute.
	 * @see #getFromSideIn()
	 * @generated
	 */
	void setFromSideIn(String value);

	/**
	 * Returns the value of the '<em><b>To Side In</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>To Side In</em>' attribute.
	 * @see #setToSideIn(String)
	 * @see org.heliotrope.model.ModelPackage#getInsertedSide_ToSideIn()
	 * @model
	 * @generated
	 */
	String getToSideIn();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.InsertedSide#getToSideIn <em>To Side In</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>To Side In</em>' attribute.
	 * @see #getToSideIn()
	 * @generated
	 */
	void setToSideIn(String value);

	/**
	 * Returns the value of the '<em><b>Terms</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The angle at the apex as a signed sum such as +T59; -12-30-00, where T59 is the angle there in triangle 59. If unset, it is found.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Terms</em>' attribute.
	 * @see #setTerms(String)
	 * @see org.heliotrope.model.ModelPackage#getInsertedSide_Terms()
	 * @model
	 * @generated
	 */
	String getTerms();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.InsertedSide#getTerms <em>Terms</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Terms</em>' attribute.
	 * @see #getTerms()
	 * @generated
	 */
	void setTerms(String value);

} // InsertedSide
