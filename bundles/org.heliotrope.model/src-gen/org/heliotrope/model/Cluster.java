/**
 */
package org.heliotrope.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Cluster</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Vectors or observed coordinates.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.Cluster#getFrame <em>Frame</em>}</li>
 *   <li>{@link org.heliotrope.model.Cluster#getEpoch <em>Epoch</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getCluster()
 * @model
 * @generated
 */
public interface Cluster extends ObservationGroup {
	/**
	 * Returns the value of the '<em><b>Frame</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The system whose datum its values are in. If unset, the vector frame of the net.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Frame</em>' attribute.
	 * @see #setFrame(String)
	 * @see org.heliotrope.model.ModelPackage#getCluster_Frame()
	 * @model
	 * @generated
	 */
	String getFrame();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Cluster#getFrame <em>Frame</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Frame</em>' attribute.
	 * @see #getFrame()
	 * @generated
	 */
	void setFrame(String value);

	/**
	 * Returns the value of the '<em><b>Epoch</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * When it was observed, as a decimal year.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Epoch</em>' attribute.
	 * @see #isSetEpoch()
	 * @see #unsetEpoch()
	 * @see #setEpoch(double)
	 * @see org.heliotrope.model.ModelPackage#getCluster_Epoch()
	 * @model unsettable="true"
	 * @generated
	 */
	double getEpoch();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Cluster#getEpoch <em>Epoch</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Epoch</em>' attribute.
	 * @see #isSetEpoch()
	 * @see #unsetEpoch()
	 * @see #getEpoch()
	 * @generated
	 */
	void setEpoch(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.Cluster#getEpoch <em>Epoch</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetEpoch()
	 * @see #getEpoch()
	 * @see #setEpoch(double)
	 * @generated
	 */
	void unsetEpoch();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.Cluster#getEpoch <em>Epoch</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Epoch</em>' attribute is set.
	 * @see #unsetEpoch()
	 * @see #getEpoch()
	 * @see #setEpoch(double)
	 * @generated
	 */
	boolean isSetEpoch();

} // Cluster
