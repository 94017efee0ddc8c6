/**
 */
package org.heliotrope.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Instrument</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An error model: the standard deviations of observations that have none of their own.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.Instrument#getName <em>Name</em>}</li>
 *   <li>{@link org.heliotrope.model.Instrument#getDirectionSigma <em>Direction Sigma</em>}</li>
 *   <li>{@link org.heliotrope.model.Instrument#getAngleSigma <em>Angle Sigma</em>}</li>
 *   <li>{@link org.heliotrope.model.Instrument#getAzimuthSigma <em>Azimuth Sigma</em>}</li>
 *   <li>{@link org.heliotrope.model.Instrument#getZenithSigma <em>Zenith Sigma</em>}</li>
 *   <li>{@link org.heliotrope.model.Instrument#getDistanceSigma <em>Distance Sigma</em>}</li>
 *   <li>{@link org.heliotrope.model.Instrument#getDistancePpm <em>Distance Ppm</em>}</li>
 *   <li>{@link org.heliotrope.model.Instrument#getDistanceExponent <em>Distance Exponent</em>}</li>
 *   <li>{@link org.heliotrope.model.Instrument#getLevellingSigma <em>Levelling Sigma</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getInstrument()
 * @model
 * @generated
 */
public interface Instrument extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.heliotrope.model.ModelPackage#getInstrument_Name()
	 * @model required="true"
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Instrument#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Direction Sigma</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Direction Sigma</em>' attribute.
	 * @see #isSetDirectionSigma()
	 * @see #unsetDirectionSigma()
	 * @see #setDirectionSigma(double)
	 * @see org.heliotrope.model.ModelPackage#getInstrument_DirectionSigma()
	 * @model unsettable="true"
	 *        annotation="hnet form='smallAngle'"
	 * @generated
	 */
	double getDirectionSigma();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Instrument#getDirectionSigma <em>Direction Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Direction Sigma</em>' attribute.
	 * @see #isSetDirectionSigma()
	 * @see #unsetDirectionSigma()
	 * @see #getDirectionSigma()
	 * @generated
	 */
	void setDirectionSigma(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.Instrument#getDirectionSigma <em>Direction Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetDirectionSigma()
	 * @see #getDirectionSigma()
	 * @see #setDirectionSigma(double)
	 * @generated
	 */
	void unsetDirectionSigma();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.Instrument#getDirectionSigma <em>Direction Sigma</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Direction Sigma</em>' attribute is set.
	 * @see #unsetDirectionSigma()
	 * @see #getDirectionSigma()
	 * @see #setDirectionSigma(double)
	 * @generated
	 */
	boolean isSetDirectionSigma();

	/**
	 * Returns the value of the '<em><b>Angle Sigma</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Angle Sigma</em>' attribute.
	 * @see #isSetAngleSigma()
	 * @see #unsetAngleSigma()
	 * @see #setAngleSigma(double)
	 * @see org.heliotrope.model.ModelPackage#getInstrument_AngleSigma()
	 * @model unsettable="true"
	 *        annotation="hnet form='smallAngle'"
	 * @generated
	 */
	double getAngleSigma();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Instrument#getAngleSigma <em>Angle Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Angle Sigma</em>' attribute.
	 * @see #isSetAngleSigma()
	 * @see #unsetAngleSigma()
	 * @see #getAngleSigma()
	 * @generated
	 */
	void setAngleSigma(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.Instrument#getAngleSigma <em>Angle Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetAngleSigma()
	 * @see #getAngleSigma()
	 * @see #setAngleSigma(double)
	 * @generated
	 */
	void unsetAngleSigma();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.Instrument#getAngleSigma <em>Angle Sigma</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Angle Sigma</em>' attribute is set.
	 * @see #unsetAngleSigma()
	 * @see #getAngleSigma()
	 * @see #setAngleSigma(double)
	 * @generated
	 */
	boolean isSetAngleSigma();

	/**
	 * Returns the value of the '<em><b>Azimuth Sigma</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Azimuth Sigma</em>' attribute.
	 * @see #isSetAzimuthSigma()
	 * @see #unsetAzimuthSigma()
	 * @see #setAzimuthSigma(double)
	 * @see org.heliotrope.model.ModelPackage#getInstrument_AzimuthSigma()
	 * @model unsettable="true"
	 *        annotation="hnet form='smallAngle'"
	 * @generated
	 */
	double getAzimuthSigma();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Instrument#getAzimuthSigma <em>Azimuth Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Azimuth Sigma</em>' attribute.
	 * @see #isSetAzimuthSigma()
	 * @see #unsetAzimuthSigma()
	 * @see #getAzimuthSigma()
	 * @generated
	 */
	void setAzimuthSigma(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.Instrument#getAzimuthSigma <em>Azimuth Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetAzimuthSigma()
	 * @see #getAzimuthSigma()
	 * @see #setAzimuthSigma(double)
	 * @generated
	 */
	void unsetAzimuthSigma();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.Instrument#getAzimuthSigma <em>Azimuth Sigma</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Azimuth Sigma</em>' attribute is set.
	 * @see #unsetAzimuthSigma()
	 * @see #getAzimuthSigma()
	 * @see #setAzimuthSigma(double)
	 * @generated
	 */
	boolean isSetAzimuthSigma();

	/**
	 * Returns the value of the '<em><b>Zenith Sigma</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Zenith Sigma</em>' attribute.
	 * @see #isSetZenithSigma()
	 * @see #unsetZenithSigma()
	 * @see #setZenithSigma(double)
	 * @see org.heliotrope.model.ModelPackage#getInstrument_ZenithSigma()
	 * @model unsettable="true"
	 *        annotation="hnet form='smallAngle'"
	 * @generated
	 */
	double getZenithSigma();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Instrument#getZenithSigma <em>Zenith Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Zenith Sigma</em>' attribute.
	 * @see #isSetZenithSigma()
	 * @see #unsetZenithSigma()
	 * @see #getZenithSigma()
	 * @generated
	 */
	void setZenithSigma(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.Instrument#getZenithSigma <em>Zenith Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetZenithSigma()
	 * @see #getZenithSigma()
	 * @see #setZenithSigma(double)
	 * @generated
	 */
	void unsetZenithSigma();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.Instrument#getZenithSigma <em>Zenith Sigma</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Zenith Sigma</em>' attribute is set.
	 * @see #unsetZenithSigma()
	 * @see #getZenithSigma()
	 * @see #setZenithSigma(double)
	 * @generated
	 */
	boolean isSetZenithSigma();

	/**
	 * Returns the value of the '<em><b>Distance Sigma</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The constant a of a + b D^c, with D in kilometres.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Distance Sigma</em>' attribute.
	 * @see #isSetDistanceSigma()
	 * @see #unsetDistanceSigma()
	 * @see #setDistanceSigma(double)
	 * @see org.heliotrope.model.ModelPackage#getInstrument_DistanceSigma()
	 * @model unsettable="true"
	 * @generated
	 */
	double getDistanceSigma();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Instrument#getDistanceSigma <em>Distance Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Distance Sigma</em>' attribute.
	 * @see #isSetDistanceSigma()
	 * @see #unsetDistanceSigma()
	 * @see #getDistanceSigma()
	 * @generated
	 */
	void setDistanceSigma(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.Instrument#getDistanceSigma <em>Distance Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetDistanceSigma()
	 * @see #getDistanceSigma()
	 * @see #setDistanceSigma(double)
	 * @generated
	 */
	void unsetDistanceSigma();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.Instrument#getDistanceSigma <em>Distance Sigma</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Distance Sigma</em>' attribute is set.
	 * @see #unsetDistanceSigma()
	 * @see #getDistanceSigma()
	 * @see #setDistanceSigma(double)
	 * @generated
	 */
	boolean isSetDistanceSigma();

	/**
	 * Returns the value of the '<em><b>Distance Ppm</b></em>' attribute.
	 * The default value is <code>"0"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The factor b, in millimetres.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Distance Ppm</em>' attribute.
	 * @see #setDistancePpm(double)
	 * @see org.heliotrope.model.ModelPackage#getInstrument_DistancePpm()
	 * @model default="0"
	 * @generated
	 */
	double getDistancePpm();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Instrument#getDistancePpm <em>Distance Ppm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Distance Ppm</em>' attribute.
	 * @see #getDistancePpm()
	 * @generated
	 */
	void setDistancePpm(double value);

	/**
	 * Returns the value of the '<em><b>Distance Exponent</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The exponent c.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Distance Exponent</em>' attribute.
	 * @see #setDistanceExponent(double)
	 * @see org.heliotrope.model.ModelPackage#getInstrument_DistanceExponent()
	 * @model default="1"
	 * @generated
	 */
	double getDistanceExponent();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Instrument#getDistanceExponent <em>Distance Exponent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Distance Exponent</em>' attribute.
	 * @see #getDistanceExponent()
	 * @generated
	 */
	void setDistanceExponent(double value);

	/**
	 * Returns the value of the '<em><b>Levelling Sigma</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The standard deviation of one kilometre of levelling.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Levelling Sigma</em>' attribute.
	 * @see #isSetLevellingSigma()
	 * @see #unsetLevellingSigma()
	 * @see #setLevellingSigma(double)
	 * @see org.heliotrope.model.ModelPackage#getInstrument_LevellingSigma()
	 * @model unsettable="true"
	 * @generated
	 */
	double getLevellingSigma();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Instrument#getLevellingSigma <em>Levelling Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Levelling Sigma</em>' attribute.
	 * @see #isSetLevellingSigma()
	 * @see #unsetLevellingSigma()
	 * @see #getLevellingSigma()
	 * @generated
	 */
	void setLevellingSigma(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.Instrument#getLevellingSigma <em>Levelling Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetLevellingSigma()
	 * @see #getLevellingSigma()
	 * @see #setLevellingSigma(double)
	 * @generated
	 */
	void unsetLevellingSigma();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.Instrument#getLevellingSigma <em>Levelling Sigma</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Levelling Sigma</em>' attribute is set.
	 * @see #unsetLevellingSigma()
	 * @see #getLevellingSigma()
	 * @see #setLevellingSigma(double)
	 * @generated
	 */
	boolean isSetLevellingSigma();

} // Instrument
