/**
 */
package org.heliotrope.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Earth Frame</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The real earth. Unless coordinates are geocentric, z is the height above the geoid. The axes apply to a grid.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.EarthFrame#getSystem <em>System</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getEarthFrame()
 * @model
 * @generated
 */
public interface EarthFrame extends Frame {
	/**
	 * Returns the value of the '<em><b>System</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * An EPSG code such as EPSG:25832, or geographic or geocentric and an ellipsoid.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>System</em>' attribute.
	 * @see #setSystem(String)
	 * @see org.heliotrope.model.ModelPackage#getEarthFrame_System()
	 * @model required="true"
	 * @generated
	 */
	String getSystem();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.EarthFrame#getSystem <em>System</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>System</em>' attribute.
	 * @see #getSystem()
	 * @generated
	 */
	void setSystem(String value);

} // EarthFrame
