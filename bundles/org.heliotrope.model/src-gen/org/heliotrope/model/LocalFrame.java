/**
 */
package org.heliotrope.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Local Frame</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A Cartesian frame with z up.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.LocalFrame#getPlumbLineRadius <em>Plumb Line Radius</em>}</li>
 *   <li>{@link org.heliotrope.model.LocalFrame#getEarthRadius <em>Earth Radius</em>}</li>
 *   <li>{@link org.heliotrope.model.LocalFrame#isGroundLevel <em>Ground Level</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getLocalFrame()
 * @model
 * @generated
 */
public interface LocalFrame extends Frame {
	/**
	 * Returns the value of the '<em><b>Plumb Line Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * If set, plumb lines meet this far below the middle of the net; otherwise they are parallel.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Plumb Line Radius</em>' attribute.
	 * @see #isSetPlumbLineRadius()
	 * @see #unsetPlumbLineRadius()
	 * @see #setPlumbLineRadius(double)
	 * @see org.heliotrope.model.ModelPackage#getLocalFrame_PlumbLineRadius()
	 * @model unsettable="true"
	 * @generated
	 */
	double getPlumbLineRadius();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.LocalFrame#getPlumbLineRadius <em>Plumb Line Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Plumb Line Radius</em>' attribute.
	 * @see #isSetPlumbLineRadius()
	 * @see #unsetPlumbLineRadius()
	 * @see #getPlumbLineRadius()
	 * @generated
	 */
	void setPlumbLineRadius(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.LocalFrame#getPlumbLineRadius <em>Plumb Line Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetPlumbLineRadius()
	 * @see #getPlumbLineRadius()
	 * @see #setPlumbLineRadius(double)
	 * @generated
	 */
	void unsetPlumbLineRadius();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.LocalFrame#getPlumbLineRadius <em>Plumb Line Radius</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Plumb Line Radius</em>' attribute is set.
	 * @see #unsetPlumbLineRadius()
	 * @see #getPlumbLineRadius()
	 * @see #setPlumbLineRadius(double)
	 * @generated
	 */
	boolean isSetPlumbLineRadius();

	/**
	 * Returns the value of the '<em><b>Earth Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * If set, heights count from a sphere of this radius, and sights are refracted; otherwise the earth is flat.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Earth Radius</em>' attribute.
	 * @see #isSetEarthRadius()
	 * @see #unsetEarthRadius()
	 * @see #setEarthRadius(double)
	 * @see org.heliotrope.model.ModelPackage#getLocalFrame_EarthRadius()
	 * @model unsettable="true"
	 *        annotation="hnet form='length'"
	 * @generated
	 */
	double getEarthRadius();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.LocalFrame#getEarthRadius <em>Earth Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Earth Radius</em>' attribute.
	 * @see #isSetEarthRadius()
	 * @see #unsetEarthRadius()
	 * @see #getEarthRadius()
	 * @generated
	 */
	void setEarthRadius(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.LocalFrame#getEarthRadius <em>Earth Radius</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetEarthRadius()
	 * @see #getEarthRadius()
	 * @see #setEarthRadius(double)
	 * @generated
	 */
	void unsetEarthRadius();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.LocalFrame#getEarthRadius <em>Earth Radius</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Earth Radius</em>' attribute is set.
	 * @see #unsetEarthRadius()
	 * @see #getEarthRadius()
	 * @see #setEarthRadius(double)
	 * @generated
	 */
	boolean isSetEarthRadius();

	/**
	 * Returns the value of the '<em><b>Ground Level</b></em>' attribute.
	 * The default value is <code>"false"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the reference height is the mean height of the observed control, so that lengths are those on the ground.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Ground Level</em>' attribute.
	 * @see #setGroundLevel(boolean)
	 * @see org.heliotrope.model.ModelPackage#getLocalFrame_GroundLevel()
	 * @model default="false"
	 * @generated
	 */
	boolean isGroundLevel();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.LocalFrame#isGroundLevel <em>Ground Level</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Ground Level</em>' attribute.
	 * @see #isGroundLevel()
	 * @generated
	 */
	void setGroundLevel(boolean value);

} // LocalFrame
