/**
 */
package org.heliotrope.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Angle Plan</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An angle to be measured in sets or by repetition.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.AnglePlan#getName <em>Name</em>}</li>
 *   <li>{@link org.heliotrope.model.AnglePlan#getInstrument <em>Instrument</em>}</li>
 *   <li>{@link org.heliotrope.model.AnglePlan#getCount <em>Count</em>}</li>
 *   <li>{@link org.heliotrope.model.AnglePlan#getPointingSigma <em>Pointing Sigma</em>}</li>
 *   <li>{@link org.heliotrope.model.AnglePlan#getMagnification <em>Magnification</em>}</li>
 *   <li>{@link org.heliotrope.model.AnglePlan#getReadingSigma <em>Reading Sigma</em>}</li>
 *   <li>{@link org.heliotrope.model.AnglePlan#getReaders <em>Readers</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getAnglePlan()
 * @model
 * @generated
 */
public interface AnglePlan extends Entry {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.heliotrope.model.ModelPackage#getAnglePlan_Name()
	 * @model required="true"
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.AnglePlan#getName <em>Name</em>}' attribute.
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
	 * The instrument whose error model may take the result.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Instrument</em>' attribute.
	 * @see #setInstrument(String)
	 * @see org.heliotrope.model.ModelPackage#getAnglePlan_Instrument()
	 * @model
	 * @generated
	 */
	String getInstrument();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.AnglePlan#getInstrument <em>Instrument</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Instrument</em>' attribute.
	 * @see #getInstrument()
	 * @generated
	 */
	void setInstrument(String value);

	/**
	 * Returns the value of the '<em><b>Count</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Count</em>' attribute.
	 * @see #setCount(int)
	 * @see org.heliotrope.model.ModelPackage#getAnglePlan_Count()
	 * @model default="1"
	 * @generated
	 */
	int getCount();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.AnglePlan#getCount <em>Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Count</em>' attribute.
	 * @see #getCount()
	 * @generated
	 */
	void setCount(int value);

	/**
	 * Returns the value of the '<em><b>Pointing Sigma</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * If unset, 50 seconds over the magnification.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Pointing Sigma</em>' attribute.
	 * @see #isSetPointingSigma()
	 * @see #unsetPointingSigma()
	 * @see #setPointingSigma(double)
	 * @see org.heliotrope.model.ModelPackage#getAnglePlan_PointingSigma()
	 * @model unsettable="true"
	 *        annotation="hnet form='smallAngle'"
	 * @generated
	 */
	double getPointingSigma();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.AnglePlan#getPointingSigma <em>Pointing Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pointing Sigma</em>' attribute.
	 * @see #isSetPointingSigma()
	 * @see #unsetPointingSigma()
	 * @see #getPointingSigma()
	 * @generated
	 */
	void setPointingSigma(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.AnglePlan#getPointingSigma <em>Pointing Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetPointingSigma()
	 * @see #getPointingSigma()
	 * @see #setPointingSigma(double)
	 * @generated
	 */
	void unsetPointingSigma();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.AnglePlan#getPointingSigma <em>Pointing Sigma</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Pointing Sigma</em>' attribute is set.
	 * @see #unsetPointingSigma()
	 * @see #getPointingSigma()
	 * @see #setPointingSigma(double)
	 * @generated
	 */
	boolean isSetPointingSigma();

	/**
	 * Returns the value of the '<em><b>Magnification</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Magnification</em>' attribute.
	 * @see #isSetMagnification()
	 * @see #unsetMagnification()
	 * @see #setMagnification(double)
	 * @see org.heliotrope.model.ModelPackage#getAnglePlan_Magnification()
	 * @model unsettable="true"
	 * @generated
	 */
	double getMagnification();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.AnglePlan#getMagnification <em>Magnification</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Magnification</em>' attribute.
	 * @see #isSetMagnification()
	 * @see #unsetMagnification()
	 * @see #getMagnification()
	 * @generated
	 */
	void setMagnification(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.AnglePlan#getMagnification <em>Magnification</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetMagnification()
	 * @see #getMagnification()
	 * @see #setMagnification(double)
	 * @generated
	 */
	void unsetMagnification();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.AnglePlan#getMagnification <em>Magnification</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Magnification</em>' attribute is set.
	 * @see #unsetMagnification()
	 * @see #getMagnification()
	 * @see #setMagnification(double)
	 * @generated
	 */
	boolean isSetMagnification();

	/**
	 * Returns the value of the '<em><b>Reading Sigma</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of one reading of the circle.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Reading Sigma</em>' attribute.
	 * @see #isSetReadingSigma()
	 * @see #unsetReadingSigma()
	 * @see #setReadingSigma(double)
	 * @see org.heliotrope.model.ModelPackage#getAnglePlan_ReadingSigma()
	 * @model unsettable="true" required="true"
	 *        annotation="hnet form='smallAngle'"
	 * @generated
	 */
	double getReadingSigma();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.AnglePlan#getReadingSigma <em>Reading Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Reading Sigma</em>' attribute.
	 * @see #isSetReadingSigma()
	 * @see #unsetReadingSigma()
	 * @see #getReadingSigma()
	 * @generated
	 */
	void setReadingSigma(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.AnglePlan#getReadingSigma <em>Reading Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetReadingSigma()
	 * @see #getReadingSigma()
	 * @see #setReadingSigma(double)
	 * @generated
	 */
	void unsetReadingSigma();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.AnglePlan#getReadingSigma <em>Reading Sigma</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Reading Sigma</em>' attribute is set.
	 * @see #unsetReadingSigma()
	 * @see #getReadingSigma()
	 * @see #setReadingSigma(double)
	 * @generated
	 */
	boolean isSetReadingSigma();

	/**
	 * Returns the value of the '<em><b>Readers</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The verniers or microscopes whose mean is taken.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Readers</em>' attribute.
	 * @see #setReaders(int)
	 * @see org.heliotrope.model.ModelPackage#getAnglePlan_Readers()
	 * @model default="1"
	 * @generated
	 */
	int getReaders();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.AnglePlan#getReaders <em>Readers</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Readers</em>' attribute.
	 * @see #getReaders()
	 * @generated
	 */
	void setReaders(int value);

} // AnglePlan
