/**
 */
package org.heliotrope.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Setup</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What was observed at one set-up of an instrument. Directions with the same station and set share an orientation.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.Setup#getEccentricity <em>Eccentricity</em>}</li>
 *   <li>{@link org.heliotrope.model.Setup#getCentreAngle <em>Centre Angle</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getSetup()
 * @model
 * @generated
 */
public interface Setup extends ObservationGroup {
	/**
	 * Returns the value of the '<em><b>Eccentricity</b></em>' attribute.
	 * The default value is <code>"0"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How far the instrument stood from the station's centre.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Eccentricity</em>' attribute.
	 * @see #setEccentricity(double)
	 * @see org.heliotrope.model.ModelPackage#getSetup_Eccentricity()
	 * @model default="0"
	 *        annotation="hnet form='length'"
	 * @generated
	 */
	double getEccentricity();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Setup#getEccentricity <em>Eccentricity</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Eccentricity</em>' attribute.
	 * @see #getEccentricity()
	 * @generated
	 */
	void setEccentricity(double value);

	/**
	 * Returns the value of the '<em><b>Centre Angle</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The angle at the instrument from the centre to the first target of the set-up.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Centre Angle</em>' attribute.
	 * @see #isSetCentreAngle()
	 * @see #unsetCentreAngle()
	 * @see #setCentreAngle(double)
	 * @see org.heliotrope.model.ModelPackage#getSetup_CentreAngle()
	 * @model unsettable="true"
	 *        annotation="hnet form='angle'"
	 * @generated
	 */
	double getCentreAngle();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Setup#getCentreAngle <em>Centre Angle</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Centre Angle</em>' attribute.
	 * @see #isSetCentreAngle()
	 * @see #unsetCentreAngle()
	 * @see #getCentreAngle()
	 * @generated
	 */
	void setCentreAngle(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.Setup#getCentreAngle <em>Centre Angle</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetCentreAngle()
	 * @see #getCentreAngle()
	 * @see #setCentreAngle(double)
	 * @generated
	 */
	void unsetCentreAngle();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.Setup#getCentreAngle <em>Centre Angle</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Centre Angle</em>' attribute is set.
	 * @see #unsetCentreAngle()
	 * @see #getCentreAngle()
	 * @see #setCentreAngle(double)
	 * @generated
	 */
	boolean isSetCentreAngle();

} // Setup
