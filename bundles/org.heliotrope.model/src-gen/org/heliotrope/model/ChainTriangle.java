/**
 */
package org.heliotrope.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Chain Triangle</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A triangle of an astronomical levelling, in the order of computation. The known side lies opposite its first point.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.ChainTriangle#getName <em>Name</em>}</li>
 *   <li>{@link org.heliotrope.model.ChainTriangle#getFirst <em>First</em>}</li>
 *   <li>{@link org.heliotrope.model.ChainTriangle#getSecond <em>Second</em>}</li>
 *   <li>{@link org.heliotrope.model.ChainTriangle#getThird <em>Third</em>}</li>
 *   <li>{@link org.heliotrope.model.ChainTriangle#getSideIn <em>Side In</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getChainTriangle()
 * @model
 * @generated
 */
public interface ChainTriangle extends Entry {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.heliotrope.model.ModelPackage#getChainTriangle_Name()
	 * @model required="true"
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.ChainTriangle#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>First</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>First</em>' attribute.
	 * @see #setFirst(String)
	 * @see org.heliotrope.model.ModelPackage#getChainTriangle_First()
	 * @model required="true"
	 *        annotation="hnet form='point'"
	 * @generated
	 */
	String getFirst();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.ChainTriangle#getFirst <em>First</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>First</em>' attribute.
	 * @see #getFirst()
	 * @generated
	 */
	void setFirst(String value);

	/**
	 * Returns the value of the '<em><b>Second</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Second</em>' attribute.
	 * @see #setSecond(String)
	 * @see org.heliotrope.model.ModelPackage#getChainTriangle_Second()
	 * @model required="true"
	 *        annotation="hnet form='point'"
	 * @generated
	 */
	String getSecond();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.ChainTriangle#getSecond <em>Second</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Second</em>' attribute.
	 * @see #getSecond()
	 * @generated
	 */
	void setSecond(String value);

	/**
	 * Returns the value of the '<em><b>Third</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Third</em>' attribute.
	 * @see #setThird(String)
	 * @see org.heliotrope.model.ModelPackage#getChainTriangle_Third()
	 * @model required="true"
	 *        annotation="hnet form='point'"
	 * @generated
	 */
	String getThird();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.ChainTriangle#getThird <em>Third</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Third</em>' attribute.
	 * @see #getThird()
	 * @generated
	 */
	void setThird(String value);

	/**
	 * Returns the value of the '<em><b>Side In</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The triangle that the known side is taken from; if unset, a measured base or the first that has it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Side In</em>' attribute.
	 * @see #setSideIn(String)
	 * @see org.heliotrope.model.ModelPackage#getChainTriangle_SideIn()
	 * @model
	 * @generated
	 */
	String getSideIn();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.ChainTriangle#getSideIn <em>Side In</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Side In</em>' attribute.
	 * @see #getSideIn()
	 * @generated
	 */
	void setSideIn(String value);

} // ChainTriangle
