/**
 */
package org.heliotrope.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Custom Observation</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An observation of a kind that a plug-in declares. It says enough of itself to be shown and saved without that plug-in.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.CustomObservation#getKind <em>Kind</em>}</li>
 *   <li>{@link org.heliotrope.model.CustomObservation#getMeasure <em>Measure</em>}</li>
 *   <li>{@link org.heliotrope.model.CustomObservation#getThird <em>Third</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getCustomObservation()
 * @model
 * @generated
 */
public interface CustomObservation extends Observation {
	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The id of its declaration.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see #setKind(String)
	 * @see org.heliotrope.model.ModelPackage#getCustomObservation_Kind()
	 * @model required="true"
	 * @generated
	 */
	String getKind();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.CustomObservation#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see #getKind()
	 * @generated
	 */
	void setKind(String value);

	/**
	 * Returns the value of the '<em><b>Measure</b></em>' attribute.
	 * The literals are from the enumeration {@link org.heliotrope.model.Measure}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What its value is.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Measure</em>' attribute.
	 * @see org.heliotrope.model.Measure
	 * @see #setMeasure(Measure)
	 * @see org.heliotrope.model.ModelPackage#getCustomObservation_Measure()
	 * @model required="true"
	 * @generated
	 */
	Measure getMeasure();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.CustomObservation#getMeasure <em>Measure</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Measure</em>' attribute.
	 * @see org.heliotrope.model.Measure
	 * @see #getMeasure()
	 * @generated
	 */
	void setMeasure(Measure value);

	/**
	 * Returns the value of the '<em><b>Third</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its third point, if the kind has one.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Third</em>' attribute.
	 * @see #setThird(String)
	 * @see org.heliotrope.model.ModelPackage#getCustomObservation_Third()
	 * @model
	 * @generated
	 */
	String getThird();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.CustomObservation#getThird <em>Third</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Third</em>' attribute.
	 * @see #getThird()
	 * @generated
	 */
	void setThird(String value);

} // CustomObservation
