/**
 */
package org.heliotrope.model;

import org.eclipse.emf.common.util.EList;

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
 *   <li>{@link org.heliotrope.model.Setup#getStation <em>Station</em>}</li>
 *   <li>{@link org.heliotrope.model.Setup#getInstrumentHeight <em>Instrument Height</em>}</li>
 *   <li>{@link org.heliotrope.model.Setup#getTime <em>Time</em>}</li>
 *   <li>{@link org.heliotrope.model.Setup#getMount <em>Mount</em>}</li>
 *   <li>{@link org.heliotrope.model.Setup#isIndependent <em>Independent</em>}</li>
 *   <li>{@link org.heliotrope.model.Setup#getTargets <em>Targets</em>}</li>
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

	/**
	 * Returns the value of the '<em><b>Station</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * If it is set, the readings are reduced to means that share the centring of instrument and targets.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Station</em>' attribute.
	 * @see #setStation(String)
	 * @see org.heliotrope.model.ModelPackage#getSetup_Station()
	 * @model
	 * @generated
	 */
	String getStation();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Setup#getStation <em>Station</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Station</em>' attribute.
	 * @see #getStation()
	 * @generated
	 */
	void setStation(String value);

	/**
	 * Returns the value of the '<em><b>Instrument Height</b></em>' attribute.
	 * The default value is <code>"0"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Instrument Height</em>' attribute.
	 * @see #setInstrumentHeight(double)
	 * @see org.heliotrope.model.ModelPackage#getSetup_InstrumentHeight()
	 * @model default="0"
	 *        annotation="hnet form='length'"
	 * @generated
	 */
	double getInstrumentHeight();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Setup#getInstrumentHeight <em>Instrument Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Instrument Height</em>' attribute.
	 * @see #getInstrumentHeight()
	 * @generated
	 */
	void setInstrumentHeight(double value);

	/**
	 * Returns the value of the '<em><b>Time</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * When it began, as the file gives it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Time</em>' attribute.
	 * @see #setTime(String)
	 * @see org.heliotrope.model.ModelPackage#getSetup_Time()
	 * @model
	 * @generated
	 */
	String getTime();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Setup#getTime <em>Time</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Time</em>' attribute.
	 * @see #getTime()
	 * @generated
	 */
	void setTime(String value);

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
	 * @see org.heliotrope.model.ModelPackage#getSetup_Mount()
	 * @model default="unstated"
	 * @generated
	 */
	Mount getMount();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Setup#getMount <em>Mount</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Mount</em>' attribute.
	 * @see org.heliotrope.model.Mount
	 * @see #getMount()
	 * @generated
	 */
	void setMount(Mount value);

	/**
	 * Returns the value of the '<em><b>Independent</b></em>' attribute.
	 * The default value is <code>"false"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether each reading counts as an observation of its own all the same, as in format version 1.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Independent</em>' attribute.
	 * @see #setIndependent(boolean)
	 * @see org.heliotrope.model.ModelPackage#getSetup_Independent()
	 * @model default="false"
	 * @generated
	 */
	boolean isIndependent();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Setup#isIndependent <em>Independent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Independent</em>' attribute.
	 * @see #isIndependent()
	 * @generated
	 */
	void setIndependent(boolean value);

	/**
	 * Returns the value of the '<em><b>Targets</b></em>' containment reference list.
	 * The list contents are of type {@link org.heliotrope.model.Target}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Targets</em>' containment reference list.
	 * @see org.heliotrope.model.ModelPackage#getSetup_Targets()
	 * @model containment="true"
	 * @generated
	 */
	EList<Target> getTargets();

} // Setup
