/**
 */
package org.heliotrope.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Target</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A signal as it stood during one set-up. One that was raised or changed meanwhile is another target of the same name.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.Target#getName <em>Name</em>}</li>
 *   <li>{@link org.heliotrope.model.Target#getHeight <em>Height</em>}</li>
 *   <li>{@link org.heliotrope.model.Target#getPrismConstant <em>Prism Constant</em>}</li>
 *   <li>{@link org.heliotrope.model.Target#getAppliedConstant <em>Applied Constant</em>}</li>
 *   <li>{@link org.heliotrope.model.Target#getMount <em>Mount</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getTarget()
 * @model
 * @generated
 */
public interface Target extends Traceable {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.heliotrope.model.ModelPackage#getTarget_Name()
	 * @model required="true"
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Target#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Height</b></em>' attribute.
	 * The default value is <code>"0"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Height</em>' attribute.
	 * @see #setHeight(double)
	 * @see org.heliotrope.model.ModelPackage#getTarget_Height()
	 * @model default="0"
	 *        annotation="hnet form='length'"
	 * @generated
	 */
	double getHeight();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Target#getHeight <em>Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Height</em>' attribute.
	 * @see #getHeight()
	 * @generated
	 */
	void setHeight(double value);

	/**
	 * Returns the value of the '<em><b>Prism Constant</b></em>' attribute.
	 * The default value is <code>"0"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What must be added to a distance to this prism.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Prism Constant</em>' attribute.
	 * @see #setPrismConstant(double)
	 * @see org.heliotrope.model.ModelPackage#getTarget_PrismConstant()
	 * @model default="0"
	 *        annotation="hnet form='smallLength'"
	 * @generated
	 */
	double getPrismConstant();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Target#getPrismConstant <em>Prism Constant</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Prism Constant</em>' attribute.
	 * @see #getPrismConstant()
	 * @generated
	 */
	void setPrismConstant(double value);

	/**
	 * Returns the value of the '<em><b>Applied Constant</b></em>' attribute.
	 * The default value is <code>"0"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the instrument has added already. The reduction adds the rest.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Applied Constant</em>' attribute.
	 * @see #setAppliedConstant(double)
	 * @see org.heliotrope.model.ModelPackage#getTarget_AppliedConstant()
	 * @model default="0"
	 *        annotation="hnet form='smallLength'"
	 * @generated
	 */
	double getAppliedConstant();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Target#getAppliedConstant <em>Applied Constant</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Applied Constant</em>' attribute.
	 * @see #getAppliedConstant()
	 * @generated
	 */
	void setAppliedConstant(double value);

	/**
	 * Returns the value of the '<em><b>Mount</b></em>' attribute.
	 * The default value is <code>"unstated"</code>.
	 * The literals are from the enumeration {@link org.heliotrope.model.Mount}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * If unstated, the centring is that of the group's instrument.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Mount</em>' attribute.
	 * @see org.heliotrope.model.Mount
	 * @see #setMount(Mount)
	 * @see org.heliotrope.model.ModelPackage#getTarget_Mount()
	 * @model default="unstated"
	 * @generated
	 */
	Mount getMount();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Target#getMount <em>Mount</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Mount</em>' attribute.
	 * @see org.heliotrope.model.Mount
	 * @see #getMount()
	 * @generated
	 */
	void setMount(Mount value);

} // Target
