/**
 */
package org.heliotrope.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Observation</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One measured number, in metres or radians. Points are referred to by name, so an undeclared one can be named and mended.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.Observation#getFrom <em>From</em>}</li>
 *   <li>{@link org.heliotrope.model.Observation#getTo <em>To</em>}</li>
 *   <li>{@link org.heliotrope.model.Observation#getValue <em>Value</em>}</li>
 *   <li>{@link org.heliotrope.model.Observation#getSigma <em>Sigma</em>}</li>
 *   <li>{@link org.heliotrope.model.Observation#isEnabled <em>Enabled</em>}</li>
 *   <li>{@link org.heliotrope.model.Observation#isFixed <em>Fixed</em>}</li>
 *   <li>{@link org.heliotrope.model.Observation#getSurface <em>Surface</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getObservation()
 * @model abstract="true"
 * @generated
 */
public interface Observation extends Traceable {
	/**
	 * Returns the value of the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>From</em>' attribute.
	 * @see #setFrom(String)
	 * @see org.heliotrope.model.ModelPackage#getObservation_From()
	 * @model required="true"
	 * @generated
	 */
	String getFrom();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Observation#getFrom <em>From</em>}' attribute.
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
	 * @see org.heliotrope.model.ModelPackage#getObservation_To()
	 * @model
	 * @generated
	 */
	String getTo();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Observation#getTo <em>To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>To</em>' attribute.
	 * @see #getTo()
	 * @generated
	 */
	void setTo(String value);

	/**
	 * Returns the value of the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Unset for a planned observation.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Value</em>' attribute.
	 * @see #isSetValue()
	 * @see #unsetValue()
	 * @see #setValue(double)
	 * @see org.heliotrope.model.ModelPackage#getObservation_Value()
	 * @model unsettable="true"
	 *        annotation="hnet form='observed'"
	 * @generated
	 */
	double getValue();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Observation#getValue <em>Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Value</em>' attribute.
	 * @see #isSetValue()
	 * @see #unsetValue()
	 * @see #getValue()
	 * @generated
	 */
	void setValue(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.Observation#getValue <em>Value</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetValue()
	 * @see #getValue()
	 * @see #setValue(double)
	 * @generated
	 */
	void unsetValue();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.Observation#getValue <em>Value</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Value</em>' attribute is set.
	 * @see #unsetValue()
	 * @see #getValue()
	 * @see #setValue(double)
	 * @generated
	 */
	boolean isSetValue();

	/**
	 * Returns the value of the '<em><b>Sigma</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * If unset, the instrument of the group supplies it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sigma</em>' attribute.
	 * @see #isSetSigma()
	 * @see #unsetSigma()
	 * @see #setSigma(double)
	 * @see org.heliotrope.model.ModelPackage#getObservation_Sigma()
	 * @model unsettable="true"
	 *        annotation="hnet form='observedSigma'"
	 * @generated
	 */
	double getSigma();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Observation#getSigma <em>Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sigma</em>' attribute.
	 * @see #isSetSigma()
	 * @see #unsetSigma()
	 * @see #getSigma()
	 * @generated
	 */
	void setSigma(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.Observation#getSigma <em>Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetSigma()
	 * @see #getSigma()
	 * @see #setSigma(double)
	 * @generated
	 */
	void unsetSigma();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.Observation#getSigma <em>Sigma</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Sigma</em>' attribute is set.
	 * @see #unsetSigma()
	 * @see #getSigma()
	 * @see #setSigma(double)
	 * @generated
	 */
	boolean isSetSigma();

	/**
	 * Returns the value of the '<em><b>Enabled</b></em>' attribute.
	 * The default value is <code>"true"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Enabled</em>' attribute.
	 * @see #setEnabled(boolean)
	 * @see org.heliotrope.model.ModelPackage#getObservation_Enabled()
	 * @model default="true"
	 * @generated
	 */
	boolean isEnabled();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Observation#isEnabled <em>Enabled</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Enabled</em>' attribute.
	 * @see #isEnabled()
	 * @generated
	 */
	void setEnabled(boolean value);

	/**
	 * Returns the value of the '<em><b>Fixed</b></em>' attribute.
	 * The default value is <code>"false"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the value is a condition that the adjustment must meet.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Fixed</em>' attribute.
	 * @see #setFixed(boolean)
	 * @see org.heliotrope.model.ModelPackage#getObservation_Fixed()
	 * @model default="false"
	 * @generated
	 */
	boolean isFixed();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Observation#isFixed <em>Fixed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fixed</em>' attribute.
	 * @see #isFixed()
	 * @generated
	 */
	void setFixed(boolean value);

	/**
	 * Returns the value of the '<em><b>Surface</b></em>' attribute.
	 * The default value is <code>"ground"</code>.
	 * The literals are from the enumeration {@link org.heliotrope.model.Surface}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Surface</em>' attribute.
	 * @see org.heliotrope.model.Surface
	 * @see #setSurface(Surface)
	 * @see org.heliotrope.model.ModelPackage#getObservation_Surface()
	 * @model default="ground"
	 * @generated
	 */
	Surface getSurface();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Observation#getSurface <em>Surface</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Surface</em>' attribute.
	 * @see org.heliotrope.model.Surface
	 * @see #getSurface()
	 * @generated
	 */
	void setSurface(Surface value);

} // Observation
