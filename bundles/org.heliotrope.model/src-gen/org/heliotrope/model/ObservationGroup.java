/**
 */
package org.heliotrope.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Observation Group</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Observations that share an instrument and may be correlated.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.ObservationGroup#getName <em>Name</em>}</li>
 *   <li>{@link org.heliotrope.model.ObservationGroup#getInstrument <em>Instrument</em>}</li>
 *   <li>{@link org.heliotrope.model.ObservationGroup#getSource <em>Source</em>}</li>
 *   <li>{@link org.heliotrope.model.ObservationGroup#getObservations <em>Observations</em>}</li>
 *   <li>{@link org.heliotrope.model.ObservationGroup#getCovariance <em>Covariance</em>}</li>
 *   <li>{@link org.heliotrope.model.ObservationGroup#getWeightFactor <em>Weight Factor</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getObservationGroup()
 * @model abstract="true"
 * @generated
 */
public interface ObservationGroup extends Traceable {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.heliotrope.model.ModelPackage#getObservationGroup_Name()
	 * @model
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.ObservationGroup#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Instrument</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The name of an instrument of the network.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Instrument</em>' attribute.
	 * @see #setInstrument(String)
	 * @see org.heliotrope.model.ModelPackage#getObservationGroup_Instrument()
	 * @model
	 * @generated
	 */
	String getInstrument();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.ObservationGroup#getInstrument <em>Instrument</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Instrument</em>' attribute.
	 * @see #getInstrument()
	 * @generated
	 */
	void setInstrument(String value);

	/**
	 * Returns the value of the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The file that it was imported from.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Source</em>' attribute.
	 * @see #setSource(String)
	 * @see org.heliotrope.model.ModelPackage#getObservationGroup_Source()
	 * @model
	 * @generated
	 */
	String getSource();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.ObservationGroup#getSource <em>Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Source</em>' attribute.
	 * @see #getSource()
	 * @generated
	 */
	void setSource(String value);

	/**
	 * Returns the value of the '<em><b>Observations</b></em>' containment reference list.
	 * The list contents are of type {@link org.heliotrope.model.Observation}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Observations</em>' containment reference list.
	 * @see org.heliotrope.model.ModelPackage#getObservationGroup_Observations()
	 * @model containment="true"
	 * @generated
	 */
	EList<Observation> getObservations();

	/**
	 * Returns the value of the '<em><b>Covariance</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Covariance</em>' containment reference.
	 * @see #setCovariance(Covariance)
	 * @see org.heliotrope.model.ModelPackage#getObservationGroup_Covariance()
	 * @model containment="true"
	 * @generated
	 */
	Covariance getCovariance();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.ObservationGroup#getCovariance <em>Covariance</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Covariance</em>' containment reference.
	 * @see #getCovariance()
	 * @generated
	 */
	void setCovariance(Covariance value);

	/**
	 * Returns the value of the '<em><b>Weight Factor</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Multiplies the weights of all its observations; 0.25 doubles their standard deviations.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Weight Factor</em>' attribute.
	 * @see #setWeightFactor(double)
	 * @see org.heliotrope.model.ModelPackage#getObservationGroup_WeightFactor()
	 * @model default="1"
	 * @generated
	 */
	double getWeightFactor();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.ObservationGroup#getWeightFactor <em>Weight Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Weight Factor</em>' attribute.
	 * @see #getWeightFactor()
	 * @generated
	 */
	void setWeightFactor(double value);

} // ObservationGroup
