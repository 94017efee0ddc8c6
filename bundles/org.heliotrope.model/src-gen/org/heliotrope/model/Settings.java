/**
 */
package org.heliotrope.model;

import org.eclipse.emf.ecore.EObject;

import org.heliotrope.geodesy.AngleUnit;
import org.heliotrope.geodesy.LengthUnit;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Settings</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * How the network is shown, adjusted and tested.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.Settings#getAngleUnit <em>Angle Unit</em>}</li>
 *   <li>{@link org.heliotrope.model.Settings#getLengthUnit <em>Length Unit</em>}</li>
 *   <li>{@link org.heliotrope.model.Settings#getSolver <em>Solver</em>}</li>
 *   <li>{@link org.heliotrope.model.Settings#getSigmaUsed <em>Sigma Used</em>}</li>
 *   <li>{@link org.heliotrope.model.Settings#getConfidence <em>Confidence</em>}</li>
 *   <li>{@link org.heliotrope.model.Settings#getSignificance <em>Significance</em>}</li>
 *   <li>{@link org.heliotrope.model.Settings#getPower <em>Power</em>}</li>
 *   <li>{@link org.heliotrope.model.Settings#getMisclosureLimit <em>Misclosure Limit</em>}</li>
 *   <li>{@link org.heliotrope.model.Settings#getMisclosureAngleSigma <em>Misclosure Angle Sigma</em>}</li>
 *   <li>{@link org.heliotrope.model.Settings#getRefraction <em>Refraction</em>}</li>
 *   <li>{@link org.heliotrope.model.Settings#isEstimateRefraction <em>Estimate Refraction</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getSettings()
 * @model
 * @generated
 */
public interface Settings extends EObject {
	/**
	 * Returns the value of the '<em><b>Angle Unit</b></em>' attribute.
	 * The default value is <code>"DMS"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Angle Unit</em>' attribute.
	 * @see #setAngleUnit(AngleUnit)
	 * @see org.heliotrope.model.ModelPackage#getSettings_AngleUnit()
	 * @model default="DMS" dataType="org.heliotrope.model.AngleUnit"
	 * @generated
	 */
	AngleUnit getAngleUnit();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Settings#getAngleUnit <em>Angle Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Angle Unit</em>' attribute.
	 * @see #getAngleUnit()
	 * @generated
	 */
	void setAngleUnit(AngleUnit value);

	/**
	 * Returns the value of the '<em><b>Length Unit</b></em>' attribute.
	 * The default value is <code>"METRE"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Length Unit</em>' attribute.
	 * @see #setLengthUnit(LengthUnit)
	 * @see org.heliotrope.model.ModelPackage#getSettings_LengthUnit()
	 * @model default="METRE" dataType="org.heliotrope.model.LengthUnit"
	 * @generated
	 */
	LengthUnit getLengthUnit();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Settings#getLengthUnit <em>Length Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Length Unit</em>' attribute.
	 * @see #getLengthUnit()
	 * @generated
	 */
	void setLengthUnit(LengthUnit value);

	/**
	 * Returns the value of the '<em><b>Solver</b></em>' attribute.
	 * The default value is <code>"network"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Solver</em>' attribute.
	 * @see #setSolver(String)
	 * @see org.heliotrope.model.ModelPackage#getSettings_Solver()
	 * @model default="network"
	 * @generated
	 */
	String getSolver();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Settings#getSolver <em>Solver</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Solver</em>' attribute.
	 * @see #getSolver()
	 * @generated
	 */
	void setSolver(String value);

	/**
	 * Returns the value of the '<em><b>Sigma Used</b></em>' attribute.
	 * The default value is <code>"aposteriori"</code>.
	 * The literals are from the enumeration {@link org.heliotrope.model.SigmaUsed}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Sigma Used</em>' attribute.
	 * @see org.heliotrope.model.SigmaUsed
	 * @see #setSigmaUsed(SigmaUsed)
	 * @see org.heliotrope.model.ModelPackage#getSettings_SigmaUsed()
	 * @model default="aposteriori"
	 * @generated
	 */
	SigmaUsed getSigmaUsed();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Settings#getSigmaUsed <em>Sigma Used</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Sigma Used</em>' attribute.
	 * @see org.heliotrope.model.SigmaUsed
	 * @see #getSigmaUsed()
	 * @generated
	 */
	void setSigmaUsed(SigmaUsed value);

	/**
	 * Returns the value of the '<em><b>Confidence</b></em>' attribute.
	 * The default value is <code>"0.95"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The level of confidence ellipses and of the global test.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Confidence</em>' attribute.
	 * @see #setConfidence(double)
	 * @see org.heliotrope.model.ModelPackage#getSettings_Confidence()
	 * @model default="0.95"
	 * @generated
	 */
	double getConfidence();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Settings#getConfidence <em>Confidence</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Confidence</em>' attribute.
	 * @see #getConfidence()
	 * @generated
	 */
	void setConfidence(double value);

	/**
	 * Returns the value of the '<em><b>Significance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The level of the test of one observation. If unset, it follows the size of the net.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Significance</em>' attribute.
	 * @see #isSetSignificance()
	 * @see #unsetSignificance()
	 * @see #setSignificance(double)
	 * @see org.heliotrope.model.ModelPackage#getSettings_Significance()
	 * @model unsettable="true"
	 * @generated
	 */
	double getSignificance();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Settings#getSignificance <em>Significance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Significance</em>' attribute.
	 * @see #isSetSignificance()
	 * @see #unsetSignificance()
	 * @see #getSignificance()
	 * @generated
	 */
	void setSignificance(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.Settings#getSignificance <em>Significance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetSignificance()
	 * @see #getSignificance()
	 * @see #setSignificance(double)
	 * @generated
	 */
	void unsetSignificance();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.Settings#getSignificance <em>Significance</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Significance</em>' attribute is set.
	 * @see #unsetSignificance()
	 * @see #getSignificance()
	 * @see #setSignificance(double)
	 * @generated
	 */
	boolean isSetSignificance();

	/**
	 * Returns the value of the '<em><b>Power</b></em>' attribute.
	 * The default value is <code>"0.8"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The probability with which a minimal detectable bias is found.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Power</em>' attribute.
	 * @see #setPower(double)
	 * @see org.heliotrope.model.ModelPackage#getSettings_Power()
	 * @model default="0.8"
	 * @generated
	 */
	double getPower();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Settings#getPower <em>Power</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Power</em>' attribute.
	 * @see #getPower()
	 * @generated
	 */
	void setPower(double value);

	/**
	 * Returns the value of the '<em><b>Misclosure Limit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * If set, an observation that misses by more metres than this is left out.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Misclosure Limit</em>' attribute.
	 * @see #isSetMisclosureLimit()
	 * @see #unsetMisclosureLimit()
	 * @see #setMisclosureLimit(double)
	 * @see org.heliotrope.model.ModelPackage#getSettings_MisclosureLimit()
	 * @model unsettable="true"
	 * @generated
	 */
	double getMisclosureLimit();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Settings#getMisclosureLimit <em>Misclosure Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Misclosure Limit</em>' attribute.
	 * @see #isSetMisclosureLimit()
	 * @see #unsetMisclosureLimit()
	 * @see #getMisclosureLimit()
	 * @generated
	 */
	void setMisclosureLimit(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.Settings#getMisclosureLimit <em>Misclosure Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetMisclosureLimit()
	 * @see #getMisclosureLimit()
	 * @see #setMisclosureLimit(double)
	 * @generated
	 */
	void unsetMisclosureLimit();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.Settings#getMisclosureLimit <em>Misclosure Limit</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Misclosure Limit</em>' attribute is set.
	 * @see #unsetMisclosureLimit()
	 * @see #getMisclosureLimit()
	 * @see #setMisclosureLimit(double)
	 * @generated
	 */
	boolean isSetMisclosureLimit();

	/**
	 * Returns the value of the '<em><b>Misclosure Angle Sigma</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * An angle with a larger standard deviation than this has a proportionally wider misclosure limit.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Misclosure Angle Sigma</em>' attribute.
	 * @see #isSetMisclosureAngleSigma()
	 * @see #unsetMisclosureAngleSigma()
	 * @see #setMisclosureAngleSigma(double)
	 * @see org.heliotrope.model.ModelPackage#getSettings_MisclosureAngleSigma()
	 * @model unsettable="true"
	 *        annotation="hnet form='smallAngle'"
	 * @generated
	 */
	double getMisclosureAngleSigma();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Settings#getMisclosureAngleSigma <em>Misclosure Angle Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Misclosure Angle Sigma</em>' attribute.
	 * @see #isSetMisclosureAngleSigma()
	 * @see #unsetMisclosureAngleSigma()
	 * @see #getMisclosureAngleSigma()
	 * @generated
	 */
	void setMisclosureAngleSigma(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.Settings#getMisclosureAngleSigma <em>Misclosure Angle Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetMisclosureAngleSigma()
	 * @see #getMisclosureAngleSigma()
	 * @see #setMisclosureAngleSigma(double)
	 * @generated
	 */
	void unsetMisclosureAngleSigma();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.Settings#getMisclosureAngleSigma <em>Misclosure Angle Sigma</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Misclosure Angle Sigma</em>' attribute is set.
	 * @see #unsetMisclosureAngleSigma()
	 * @see #getMisclosureAngleSigma()
	 * @see #setMisclosureAngleSigma(double)
	 * @generated
	 */
	boolean isSetMisclosureAngleSigma();

	/**
	 * Returns the value of the '<em><b>Refraction</b></em>' attribute.
	 * The default value is <code>"0.13"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The coefficient k: the radius of the earth over that of a sight. A flat frame ignores it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Refraction</em>' attribute.
	 * @see #setRefraction(double)
	 * @see org.heliotrope.model.ModelPackage#getSettings_Refraction()
	 * @model default="0.13"
	 * @generated
	 */
	double getRefraction();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Settings#getRefraction <em>Refraction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Refraction</em>' attribute.
	 * @see #getRefraction()
	 * @generated
	 */
	void setRefraction(double value);

	/**
	 * Returns the value of the '<em><b>Estimate Refraction</b></em>' attribute.
	 * The default value is <code>"false"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether k is an unknown, with the given value as its start.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Estimate Refraction</em>' attribute.
	 * @see #setEstimateRefraction(boolean)
	 * @see org.heliotrope.model.ModelPackage#getSettings_EstimateRefraction()
	 * @model default="false"
	 * @generated
	 */
	boolean isEstimateRefraction();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Settings#isEstimateRefraction <em>Estimate Refraction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Estimate Refraction</em>' attribute.
	 * @see #isEstimateRefraction()
	 * @generated
	 */
	void setEstimateRefraction(boolean value);

} // Settings
