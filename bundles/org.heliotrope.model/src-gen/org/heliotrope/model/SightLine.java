/**
 */
package org.heliotrope.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Sight Line</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A sight over the sea or a plain, between two heights above it.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.SightLine#getName <em>Name</em>}</li>
 *   <li>{@link org.heliotrope.model.SightLine#getDistance <em>Distance</em>}</li>
 *   <li>{@link org.heliotrope.model.SightLine#getNearHeight <em>Near Height</em>}</li>
 *   <li>{@link org.heliotrope.model.SightLine#getFarHeight <em>Far Height</em>}</li>
 *   <li>{@link org.heliotrope.model.SightLine#getRefraction <em>Refraction</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getSightLine()
 * @model
 * @generated
 */
public interface SightLine extends Entry {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.heliotrope.model.ModelPackage#getSightLine_Name()
	 * @model required="true"
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.SightLine#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Distance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Distance</em>' attribute.
	 * @see #isSetDistance()
	 * @see #unsetDistance()
	 * @see #setDistance(double)
	 * @see org.heliotrope.model.ModelPackage#getSightLine_Distance()
	 * @model unsettable="true" required="true"
	 *        annotation="hnet form='length'"
	 * @generated
	 */
	double getDistance();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.SightLine#getDistance <em>Distance</em>}' attribute.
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
	 * Unsets the value of the '{@link org.heliotrope.model.SightLine#getDistance <em>Distance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetDistance()
	 * @see #getDistance()
	 * @see #setDistance(double)
	 * @generated
	 */
	void unsetDistance();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.SightLine#getDistance <em>Distance</em>}' attribute is set.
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
	 * Returns the value of the '<em><b>Near Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * If unset, only the height that is needed is found.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Near Height</em>' attribute.
	 * @see #isSetNearHeight()
	 * @see #unsetNearHeight()
	 * @see #setNearHeight(double)
	 * @see org.heliotrope.model.ModelPackage#getSightLine_NearHeight()
	 * @model unsettable="true"
	 *        annotation="hnet form='length'"
	 * @generated
	 */
	double getNearHeight();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.SightLine#getNearHeight <em>Near Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Near Height</em>' attribute.
	 * @see #isSetNearHeight()
	 * @see #unsetNearHeight()
	 * @see #getNearHeight()
	 * @generated
	 */
	void setNearHeight(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.SightLine#getNearHeight <em>Near Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetNearHeight()
	 * @see #getNearHeight()
	 * @see #setNearHeight(double)
	 * @generated
	 */
	void unsetNearHeight();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.SightLine#getNearHeight <em>Near Height</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Near Height</em>' attribute is set.
	 * @see #unsetNearHeight()
	 * @see #getNearHeight()
	 * @see #setNearHeight(double)
	 * @generated
	 */
	boolean isSetNearHeight();

	/**
	 * Returns the value of the '<em><b>Far Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Far Height</em>' attribute.
	 * @see #isSetFarHeight()
	 * @see #unsetFarHeight()
	 * @see #setFarHeight(double)
	 * @see org.heliotrope.model.ModelPackage#getSightLine_FarHeight()
	 * @model unsettable="true" required="true"
	 *        annotation="hnet form='length'"
	 * @generated
	 */
	double getFarHeight();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.SightLine#getFarHeight <em>Far Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Far Height</em>' attribute.
	 * @see #isSetFarHeight()
	 * @see #unsetFarHeight()
	 * @see #getFarHeight()
	 * @generated
	 */
	void setFarHeight(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.SightLine#getFarHeight <em>Far Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetFarHeight()
	 * @see #getFarHeight()
	 * @see #setFarHeight(double)
	 * @generated
	 */
	void unsetFarHeight();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.SightLine#getFarHeight <em>Far Height</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Far Height</em>' attribute is set.
	 * @see #unsetFarHeight()
	 * @see #getFarHeight()
	 * @see #setFarHeight(double)
	 * @generated
	 */
	boolean isSetFarHeight();

	/**
	 * Returns the value of the '<em><b>Refraction</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * If unset, that of the settings.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Refraction</em>' attribute.
	 * @see #isSetRefraction()
	 * @see #unsetRefraction()
	 * @see #setRefraction(double)
	 * @see org.heliotrope.model.ModelPackage#getSightLine_Refraction()
	 * @model unsettable="true"
	 * @generated
	 */
	double getRefraction();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.SightLine#getRefraction <em>Refraction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Refraction</em>' attribute.
	 * @see #isSetRefraction()
	 * @see #unsetRefraction()
	 * @see #getRefraction()
	 * @generated
	 */
	void setRefraction(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.SightLine#getRefraction <em>Refraction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetRefraction()
	 * @see #getRefraction()
	 * @see #setRefraction(double)
	 * @generated
	 */
	void unsetRefraction();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.SightLine#getRefraction <em>Refraction</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Refraction</em>' attribute is set.
	 * @see #unsetRefraction()
	 * @see #getRefraction()
	 * @see #setRefraction(double)
	 * @generated
	 */
	boolean isSetRefraction();

} // SightLine
