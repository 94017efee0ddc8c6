/**
 */
package org.heliotrope.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Sight</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An observation along the line from an instrument to a target.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.Sight#getCount <em>Count</em>}</li>
 *   <li>{@link org.heliotrope.model.Sight#getTarget <em>Target</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getSight()
 * @model abstract="true"
 *        features="instrumentHeight targetHeight" 
 *        instrumentHeightDefault="0" instrumentHeightUnsettable="true" instrumentHeightDataType="org.eclipse.emf.ecore.EDouble" instrumentHeightSuppressedGetVisibility="true"
 *        targetHeightDefault="0" targetHeightUnsettable="true" targetHeightDataType="org.eclipse.emf.ecore.EDouble" targetHeightSuppressedGetVisibility="true"
 * @generated
 */
public interface Sight extends Observation {
	/**
	 * Sets the value of the '{@link org.heliotrope.model.Sight#getInstrumentHeight <em>Instrument Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Instrument Height</em>' attribute.
	 * @see #isSetInstrumentHeight()
	 * @see #unsetInstrumentHeight()
	 * @see #getInstrumentHeight()
	 * @generated
	 */
	void setInstrumentHeight(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.Sight#getInstrumentHeight <em>Instrument Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetInstrumentHeight()
	 * @see #getInstrumentHeight()
	 * @see #setInstrumentHeight(double)
	 * @generated
	 */
	void unsetInstrumentHeight();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.Sight#getInstrumentHeight <em>Instrument Height</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Instrument Height</em>' attribute is set.
	 * @see #unsetInstrumentHeight()
	 * @see #getInstrumentHeight()
	 * @see #setInstrumentHeight(double)
	 * @generated
	 */
	boolean isSetInstrumentHeight();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Sight#getTargetHeight <em>Target Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Target Height</em>' attribute.
	 * @see #isSetTargetHeight()
	 * @see #unsetTargetHeight()
	 * @see #getTargetHeight()
	 * @generated
	 */
	void setTargetHeight(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.Sight#getTargetHeight <em>Target Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetTargetHeight()
	 * @see #getTargetHeight()
	 * @see #setTargetHeight(double)
	 * @generated
	 */
	void unsetTargetHeight();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.Sight#getTargetHeight <em>Target Height</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Target Height</em>' attribute is set.
	 * @see #unsetTargetHeight()
	 * @see #getTargetHeight()
	 * @see #setTargetHeight(double)
	 * @generated
	 */
	boolean isSetTargetHeight();

	/**
	 * Returns the value of the '<em><b>Count</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number of measurements whose mean it is, which divides the instrument's variance.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Count</em>' attribute.
	 * @see #setCount(int)
	 * @see org.heliotrope.model.ModelPackage#getSight_Count()
	 * @model default="1"
	 * @generated
	 */
	int getCount();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Sight#getCount <em>Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Count</em>' attribute.
	 * @see #getCount()
	 * @generated
	 */
	void setCount(int value);

	/**
	 * Returns the value of the '<em><b>Target</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The target of its set-up, which supplies the names and heights that it does not have itself.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Target</em>' reference.
	 * @see #setTarget(Target)
	 * @see org.heliotrope.model.ModelPackage#getSight_Target()
	 * @model resolveProxies="false"
	 * @generated
	 */
	Target getTarget();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Sight#getTarget <em>Target</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Target</em>' reference.
	 * @see #getTarget()
	 * @generated
	 */
	void setTarget(Target value);

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its own station if it has one, and otherwise that of its target's set-up.
	 * <!-- end-model-doc -->
	 * @model kind="operation"
	 * @generated
	 */
	String getFrom();

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its own name for the target if it has one, and otherwise its target's.
	 * <!-- end-model-doc -->
	 * @model kind="operation"
	 * @generated
	 */
	String getTo();

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its own if that is set, and otherwise that of its target's set-up.
	 * <!-- end-model-doc -->
	 * @model kind="operation"
	 * @generated
	 */
	double getInstrumentHeight();

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its own if that is set, and otherwise its target's.
	 * <!-- end-model-doc -->
	 * @model kind="operation"
	 * @generated
	 */
	double getTargetHeight();

} // Sight
