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
 *   <li>{@link org.heliotrope.model.Instrument#getBarometricSigma <em>Barometric Sigma</em>}</li>
 *   <li>{@link org.heliotrope.model.Instrument#getCentringSigma <em>Centring Sigma</em>}</li>
 *   <li>{@link org.heliotrope.model.Instrument#getTargetCentringSigma <em>Target Centring Sigma</em>}</li>
 *   <li>{@link org.heliotrope.model.Instrument#getVerticalCentringSigma <em>Vertical Centring Sigma</em>}</li>
 *   <li>{@link org.heliotrope.model.Instrument#isEstimateScale <em>Estimate Scale</em>}</li>
 *   <li>{@link org.heliotrope.model.Instrument#isEstimateConstant <em>Estimate Constant</em>}</li>
 *   <li>{@link org.heliotrope.model.Instrument#isReversed <em>Reversed</em>}</li>
 *   <li>{@link org.heliotrope.model.Instrument#getGraduation <em>Graduation</em>}</li>
 *   <li>{@link org.heliotrope.model.Instrument#getPartsPerTurn <em>Parts Per Turn</em>}</li>
 *   <li>{@link org.heliotrope.model.Instrument#getRun1 <em>Run1</em>}</li>
 *   <li>{@link org.heliotrope.model.Instrument#getRun2 <em>Run2</em>}</li>
 *   <li>{@link org.heliotrope.model.Instrument#getRunDate <em>Run Date</em>}</li>
 *   <li>{@link org.heliotrope.model.Instrument#getScrewTurn <em>Screw Turn</em>}</li>
 *   <li>{@link org.heliotrope.model.Instrument#getVialGap <em>Vial Gap</em>}</li>
 *   <li>{@link org.heliotrope.model.Instrument#getTargetHeightSigma <em>Target Height Sigma</em>}</li>
 *   <li>{@link org.heliotrope.model.Instrument#getAngleTolerance <em>Angle Tolerance</em>}</li>
 *   <li>{@link org.heliotrope.model.Instrument#getDistanceTolerance <em>Distance Tolerance</em>}</li>
 *   <li>{@link org.heliotrope.model.Instrument#getFaceTolerance <em>Face Tolerance</em>}</li>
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

	/**
	 * Returns the value of the '<em><b>Barometric Sigma</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The standard deviation of a barometric height difference during which the base barometer changes by 1 hPa.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Barometric Sigma</em>' attribute.
	 * @see #isSetBarometricSigma()
	 * @see #unsetBarometricSigma()
	 * @see #setBarometricSigma(double)
	 * @see org.heliotrope.model.ModelPackage#getInstrument_BarometricSigma()
	 * @model unsettable="true"
	 *        annotation="hnet form='smallLength'"
	 * @generated
	 */
	double getBarometricSigma();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Instrument#getBarometricSigma <em>Barometric Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Barometric Sigma</em>' attribute.
	 * @see #isSetBarometricSigma()
	 * @see #unsetBarometricSigma()
	 * @see #getBarometricSigma()
	 * @generated
	 */
	void setBarometricSigma(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.Instrument#getBarometricSigma <em>Barometric Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetBarometricSigma()
	 * @see #getBarometricSigma()
	 * @see #setBarometricSigma(double)
	 * @generated
	 */
	void unsetBarometricSigma();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.Instrument#getBarometricSigma <em>Barometric Sigma</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Barometric Sigma</em>' attribute is set.
	 * @see #unsetBarometricSigma()
	 * @see #getBarometricSigma()
	 * @see #setBarometricSigma(double)
	 * @generated
	 */
	boolean isSetBarometricSigma();

	/**
	 * Returns the value of the '<em><b>Centring Sigma</b></em>' attribute.
	 * The default value is <code>"0"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The standard deviation with which the instrument is set over a mark.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Centring Sigma</em>' attribute.
	 * @see #setCentringSigma(double)
	 * @see org.heliotrope.model.ModelPackage#getInstrument_CentringSigma()
	 * @model default="0"
	 *        annotation="hnet form='smallLength'"
	 * @generated
	 */
	double getCentringSigma();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Instrument#getCentringSigma <em>Centring Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Centring Sigma</em>' attribute.
	 * @see #getCentringSigma()
	 * @generated
	 */
	void setCentringSigma(double value);

	/**
	 * Returns the value of the '<em><b>Target Centring Sigma</b></em>' attribute.
	 * The default value is <code>"0"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The same for a target.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Target Centring Sigma</em>' attribute.
	 * @see #setTargetCentringSigma(double)
	 * @see org.heliotrope.model.ModelPackage#getInstrument_TargetCentringSigma()
	 * @model default="0"
	 *        annotation="hnet form='smallLength'"
	 * @generated
	 */
	double getTargetCentringSigma();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Instrument#getTargetCentringSigma <em>Target Centring Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Target Centring Sigma</em>' attribute.
	 * @see #getTargetCentringSigma()
	 * @generated
	 */
	void setTargetCentringSigma(double value);

	/**
	 * Returns the value of the '<em><b>Vertical Centring Sigma</b></em>' attribute.
	 * The default value is <code>"0"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The standard deviation of an instrument's or a target's height.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Vertical Centring Sigma</em>' attribute.
	 * @see #setVerticalCentringSigma(double)
	 * @see org.heliotrope.model.ModelPackage#getInstrument_VerticalCentringSigma()
	 * @model default="0"
	 *        annotation="hnet form='smallLength'"
	 * @generated
	 */
	double getVerticalCentringSigma();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Instrument#getVerticalCentringSigma <em>Vertical Centring Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Vertical Centring Sigma</em>' attribute.
	 * @see #getVerticalCentringSigma()
	 * @generated
	 */
	void setVerticalCentringSigma(double value);

	/**
	 * Returns the value of the '<em><b>Estimate Scale</b></em>' attribute.
	 * The default value is <code>"false"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether its distances have an unknown scale.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Estimate Scale</em>' attribute.
	 * @see #setEstimateScale(boolean)
	 * @see org.heliotrope.model.ModelPackage#getInstrument_EstimateScale()
	 * @model default="false"
	 * @generated
	 */
	boolean isEstimateScale();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Instrument#isEstimateScale <em>Estimate Scale</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Estimate Scale</em>' attribute.
	 * @see #isEstimateScale()
	 * @generated
	 */
	void setEstimateScale(boolean value);

	/**
	 * Returns the value of the '<em><b>Estimate Constant</b></em>' attribute.
	 * The default value is <code>"false"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether its distances have an unknown addition constant.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Estimate Constant</em>' attribute.
	 * @see #setEstimateConstant(boolean)
	 * @see org.heliotrope.model.ModelPackage#getInstrument_EstimateConstant()
	 * @model default="false"
	 * @generated
	 */
	boolean isEstimateConstant();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Instrument#isEstimateConstant <em>Estimate Constant</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Estimate Constant</em>' attribute.
	 * @see #isEstimateConstant()
	 * @generated
	 */
	void setEstimateConstant(boolean value);

	/**
	 * Returns the value of the '<em><b>Reversed</b></em>' attribute.
	 * The default value is <code>"false"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether its circle reads against the sense of the frame.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Reversed</em>' attribute.
	 * @see #setReversed(boolean)
	 * @see org.heliotrope.model.ModelPackage#getInstrument_Reversed()
	 * @model default="false"
	 * @generated
	 */
	boolean isReversed();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Instrument#isReversed <em>Reversed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Reversed</em>' attribute.
	 * @see #isReversed()
	 * @generated
	 */
	void setReversed(boolean value);

	/**
	 * Returns the value of the '<em><b>Graduation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The interval between two marks of the circle; if unset, 240 seconds. A micrometer's part is nominally one second.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Graduation</em>' attribute.
	 * @see #isSetGraduation()
	 * @see #unsetGraduation()
	 * @see #setGraduation(double)
	 * @see org.heliotrope.model.ModelPackage#getInstrument_Graduation()
	 * @model unsettable="true"
	 *        annotation="hnet form='smallAngle'"
	 * @generated
	 */
	double getGraduation();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Instrument#getGraduation <em>Graduation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Graduation</em>' attribute.
	 * @see #isSetGraduation()
	 * @see #unsetGraduation()
	 * @see #getGraduation()
	 * @generated
	 */
	void setGraduation(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.Instrument#getGraduation <em>Graduation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetGraduation()
	 * @see #getGraduation()
	 * @see #setGraduation(double)
	 * @generated
	 */
	void unsetGraduation();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.Instrument#getGraduation <em>Graduation</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Graduation</em>' attribute is set.
	 * @see #unsetGraduation()
	 * @see #getGraduation()
	 * @see #setGraduation(double)
	 * @generated
	 */
	boolean isSetGraduation();

	/**
	 * Returns the value of the '<em><b>Parts Per Turn</b></em>' attribute.
	 * The default value is <code>"60"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Parts Per Turn</em>' attribute.
	 * @see #setPartsPerTurn(int)
	 * @see org.heliotrope.model.ModelPackage#getInstrument_PartsPerTurn()
	 * @model default="60"
	 * @generated
	 */
	int getPartsPerTurn();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Instrument#getPartsPerTurn <em>Parts Per Turn</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Parts Per Turn</em>' attribute.
	 * @see #getPartsPerTurn()
	 * @generated
	 */
	void setPartsPerTurn(int value);

	/**
	 * Returns the value of the '<em><b>Run1</b></em>' attribute.
	 * The default value is <code>"0"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * By how many parts the first microscope falls short of spanning that interval.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Run1</em>' attribute.
	 * @see #setRun1(double)
	 * @see org.heliotrope.model.ModelPackage#getInstrument_Run1()
	 * @model default="0"
	 * @generated
	 */
	double getRun1();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Instrument#getRun1 <em>Run1</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Run1</em>' attribute.
	 * @see #getRun1()
	 * @generated
	 */
	void setRun1(double value);

	/**
	 * Returns the value of the '<em><b>Run2</b></em>' attribute.
	 * The default value is <code>"0"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Run2</em>' attribute.
	 * @see #setRun2(double)
	 * @see org.heliotrope.model.ModelPackage#getInstrument_Run2()
	 * @model default="0"
	 * @generated
	 */
	double getRun2();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Instrument#getRun2 <em>Run2</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Run2</em>' attribute.
	 * @see #getRun2()
	 * @generated
	 */
	void setRun2(double value);

	/**
	 * Returns the value of the '<em><b>Run Date</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * When the runs were found.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Run Date</em>' attribute.
	 * @see #setRunDate(String)
	 * @see org.heliotrope.model.ModelPackage#getInstrument_RunDate()
	 * @model
	 * @generated
	 */
	String getRunDate();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Instrument#getRunDate <em>Run Date</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Run Date</em>' attribute.
	 * @see #getRunDate()
	 * @generated
	 */
	void setRunDate(String value);

	/**
	 * Returns the value of the '<em><b>Screw Turn</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The tilt that one turn of its level trier's screw gives.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Screw Turn</em>' attribute.
	 * @see #isSetScrewTurn()
	 * @see #unsetScrewTurn()
	 * @see #setScrewTurn(double)
	 * @see org.heliotrope.model.ModelPackage#getInstrument_ScrewTurn()
	 * @model unsettable="true"
	 *        annotation="hnet form='smallAngle'"
	 * @generated
	 */
	double getScrewTurn();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Instrument#getScrewTurn <em>Screw Turn</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Screw Turn</em>' attribute.
	 * @see #isSetScrewTurn()
	 * @see #unsetScrewTurn()
	 * @see #getScrewTurn()
	 * @generated
	 */
	void setScrewTurn(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.Instrument#getScrewTurn <em>Screw Turn</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetScrewTurn()
	 * @see #getScrewTurn()
	 * @see #setScrewTurn(double)
	 * @generated
	 */
	void unsetScrewTurn();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.Instrument#getScrewTurn <em>Screw Turn</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Screw Turn</em>' attribute is set.
	 * @see #unsetScrewTurn()
	 * @see #getScrewTurn()
	 * @see #setScrewTurn(double)
	 * @generated
	 */
	boolean isSetScrewTurn();

	/**
	 * Returns the value of the '<em><b>Vial Gap</b></em>' attribute.
	 * The default value is <code>"0"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The divisions that the ungraduated middle of its vial would hold.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Vial Gap</em>' attribute.
	 * @see #setVialGap(double)
	 * @see org.heliotrope.model.ModelPackage#getInstrument_VialGap()
	 * @model default="0"
	 * @generated
	 */
	double getVialGap();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Instrument#getVialGap <em>Vial Gap</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Vial Gap</em>' attribute.
	 * @see #getVialGap()
	 * @generated
	 */
	void setVialGap(double value);

	/**
	 * Returns the value of the '<em><b>Target Height Sigma</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The standard deviation of a target's height, if it is not that of the instrument's.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Target Height Sigma</em>' attribute.
	 * @see #isSetTargetHeightSigma()
	 * @see #unsetTargetHeightSigma()
	 * @see #setTargetHeightSigma(double)
	 * @see org.heliotrope.model.ModelPackage#getInstrument_TargetHeightSigma()
	 * @model unsettable="true"
	 *        annotation="hnet form='smallLength'"
	 * @generated
	 */
	double getTargetHeightSigma();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Instrument#getTargetHeightSigma <em>Target Height Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Target Height Sigma</em>' attribute.
	 * @see #isSetTargetHeightSigma()
	 * @see #unsetTargetHeightSigma()
	 * @see #getTargetHeightSigma()
	 * @generated
	 */
	void setTargetHeightSigma(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.Instrument#getTargetHeightSigma <em>Target Height Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetTargetHeightSigma()
	 * @see #getTargetHeightSigma()
	 * @see #setTargetHeightSigma(double)
	 * @generated
	 */
	void unsetTargetHeightSigma();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.Instrument#getTargetHeightSigma <em>Target Height Sigma</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Target Height Sigma</em>' attribute is set.
	 * @see #unsetTargetHeightSigma()
	 * @see #getTargetHeightSigma()
	 * @see #setTargetHeightSigma(double)
	 * @generated
	 */
	boolean isSetTargetHeightSigma();

	/**
	 * Returns the value of the '<em><b>Angle Tolerance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The largest spread of the directions or zenith angles to one target; if unset, 8 standard deviations.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Angle Tolerance</em>' attribute.
	 * @see #isSetAngleTolerance()
	 * @see #unsetAngleTolerance()
	 * @see #setAngleTolerance(double)
	 * @see org.heliotrope.model.ModelPackage#getInstrument_AngleTolerance()
	 * @model unsettable="true"
	 *        annotation="hnet form='smallAngle'"
	 * @generated
	 */
	double getAngleTolerance();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Instrument#getAngleTolerance <em>Angle Tolerance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Angle Tolerance</em>' attribute.
	 * @see #isSetAngleTolerance()
	 * @see #unsetAngleTolerance()
	 * @see #getAngleTolerance()
	 * @generated
	 */
	void setAngleTolerance(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.Instrument#getAngleTolerance <em>Angle Tolerance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetAngleTolerance()
	 * @see #getAngleTolerance()
	 * @see #setAngleTolerance(double)
	 * @generated
	 */
	void unsetAngleTolerance();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.Instrument#getAngleTolerance <em>Angle Tolerance</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Angle Tolerance</em>' attribute is set.
	 * @see #unsetAngleTolerance()
	 * @see #getAngleTolerance()
	 * @see #setAngleTolerance(double)
	 * @generated
	 */
	boolean isSetAngleTolerance();

	/**
	 * Returns the value of the '<em><b>Distance Tolerance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The same for distances.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Distance Tolerance</em>' attribute.
	 * @see #isSetDistanceTolerance()
	 * @see #unsetDistanceTolerance()
	 * @see #setDistanceTolerance(double)
	 * @see org.heliotrope.model.ModelPackage#getInstrument_DistanceTolerance()
	 * @model unsettable="true"
	 *        annotation="hnet form='smallLength'"
	 * @generated
	 */
	double getDistanceTolerance();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Instrument#getDistanceTolerance <em>Distance Tolerance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Distance Tolerance</em>' attribute.
	 * @see #isSetDistanceTolerance()
	 * @see #unsetDistanceTolerance()
	 * @see #getDistanceTolerance()
	 * @generated
	 */
	void setDistanceTolerance(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.Instrument#getDistanceTolerance <em>Distance Tolerance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetDistanceTolerance()
	 * @see #getDistanceTolerance()
	 * @see #setDistanceTolerance(double)
	 * @generated
	 */
	void unsetDistanceTolerance();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.Instrument#getDistanceTolerance <em>Distance Tolerance</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Distance Tolerance</em>' attribute is set.
	 * @see #unsetDistanceTolerance()
	 * @see #getDistanceTolerance()
	 * @see #setDistanceTolerance(double)
	 * @generated
	 */
	boolean isSetDistanceTolerance();

	/**
	 * Returns the value of the '<em><b>Face Tolerance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The largest difference between the faces; if unset, 120 seconds.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Face Tolerance</em>' attribute.
	 * @see #isSetFaceTolerance()
	 * @see #unsetFaceTolerance()
	 * @see #setFaceTolerance(double)
	 * @see org.heliotrope.model.ModelPackage#getInstrument_FaceTolerance()
	 * @model unsettable="true"
	 *        annotation="hnet form='smallAngle'"
	 * @generated
	 */
	double getFaceTolerance();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Instrument#getFaceTolerance <em>Face Tolerance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Face Tolerance</em>' attribute.
	 * @see #isSetFaceTolerance()
	 * @see #unsetFaceTolerance()
	 * @see #getFaceTolerance()
	 * @generated
	 */
	void setFaceTolerance(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.Instrument#getFaceTolerance <em>Face Tolerance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetFaceTolerance()
	 * @see #getFaceTolerance()
	 * @see #setFaceTolerance(double)
	 * @generated
	 */
	void unsetFaceTolerance();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.Instrument#getFaceTolerance <em>Face Tolerance</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Face Tolerance</em>' attribute is set.
	 * @see #unsetFaceTolerance()
	 * @see #getFaceTolerance()
	 * @see #setFaceTolerance(double)
	 * @generated
	 */
	boolean isSetFaceTolerance();

} // Instrument
