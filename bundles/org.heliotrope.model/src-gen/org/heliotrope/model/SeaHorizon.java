/**
 */
package org.heliotrope.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Sea Horizon</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The sea horizon, from a known height or under a measured zenith angle.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.SeaHorizon#getName <em>Name</em>}</li>
 *   <li>{@link org.heliotrope.model.SeaHorizon#getHeight <em>Height</em>}</li>
 *   <li>{@link org.heliotrope.model.SeaHorizon#getZenithAngle <em>Zenith Angle</em>}</li>
 *   <li>{@link org.heliotrope.model.SeaHorizon#getRefraction <em>Refraction</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getSeaHorizon()
 * @model
 * @generated
 */
public interface SeaHorizon extends Entry {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.heliotrope.model.ModelPackage#getSeaHorizon_Name()
	 * @model required="true"
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.SeaHorizon#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Height</em>' attribute.
	 * @see #isSetHeight()
	 * @see #unsetHeight()
	 * @see #setHeight(double)
	 * @see org.heliotrope.model.ModelPackage#getSeaHorizon_Height()
	 * @model unsettable="true"
	 *        annotation="hnet form='length'"
	 * @generated
	 */
	double getHeight();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.SeaHorizon#getHeight <em>Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Height</em>' attribute.
	 * @see #isSetHeight()
	 * @see #unsetHeight()
	 * @see #getHeight()
	 * @generated
	 */
	void setHeight(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.SeaHorizon#getHeight <em>Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetHeight()
	 * @see #getHeight()
	 * @see #setHeight(double)
	 * @generated
	 */
	void unsetHeight();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.SeaHorizon#getHeight <em>Height</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Height</em>' attribute is set.
	 * @see #unsetHeight()
	 * @see #getHeight()
	 * @see #setHeight(double)
	 * @generated
	 */
	boolean isSetHeight();

	/**
	 * Returns the value of the '<em><b>Zenith Angle</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Zenith Angle</em>' attribute.
	 * @see #isSetZenithAngle()
	 * @see #unsetZenithAngle()
	 * @see #setZenithAngle(double)
	 * @see org.heliotrope.model.ModelPackage#getSeaHorizon_ZenithAngle()
	 * @model unsettable="true"
	 *        annotation="hnet form='angle'"
	 * @generated
	 */
	double getZenithAngle();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.SeaHorizon#getZenithAngle <em>Zenith Angle</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Zenith Angle</em>' attribute.
	 * @see #isSetZenithAngle()
	 * @see #unsetZenithAngle()
	 * @see #getZenithAngle()
	 * @generated
	 */
	void setZenithAngle(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.SeaHorizon#getZenithAngle <em>Zenith Angle</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetZenithAngle()
	 * @see #getZenithAngle()
	 * @see #setZenithAngle(double)
	 * @generated
	 */
	void unsetZenithAngle();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.SeaHorizon#getZenithAngle <em>Zenith Angle</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Zenith Angle</em>' attribute is set.
	 * @see #unsetZenithAngle()
	 * @see #getZenithAngle()
	 * @see #setZenithAngle(double)
	 * @generated
	 */
	boolean isSetZenithAngle();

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
	 * @see org.heliotrope.model.ModelPackage#getSeaHorizon_Refraction()
	 * @model unsettable="true"
	 * @generated
	 */
	double getRefraction();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.SeaHorizon#getRefraction <em>Refraction</em>}' attribute.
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
	 * Unsets the value of the '{@link org.heliotrope.model.SeaHorizon#getRefraction <em>Refraction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetRefraction()
	 * @see #getRefraction()
	 * @see #setRefraction(double)
	 * @generated
	 */
	void unsetRefraction();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.SeaHorizon#getRefraction <em>Refraction</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Refraction</em>' attribute is set.
	 * @see #unsetRefraction()
	 * @see #getRefraction()
	 * @see #setRefraction(double)
	 * @generated
	 */
	boolean isSetRefraction();

} // SeaHorizon
