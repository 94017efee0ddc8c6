/**
 */
package org.heliotrope.model;

import org.heliotrope.geodesy.AngleSense;
import org.heliotrope.geodesy.Axes;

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
 *   <li>{@link org.heliotrope.model.LocalFrame#getAxes <em>Axes</em>}</li>
 *   <li>{@link org.heliotrope.model.LocalFrame#getAngleSense <em>Angle Sense</em>}</li>
 *   <li>{@link org.heliotrope.model.LocalFrame#getPlumbLineRadius <em>Plumb Line Radius</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getLocalFrame()
 * @model
 * @generated
 */
public interface LocalFrame extends Frame {
	/**
	 * Returns the value of the '<em><b>Axes</b></em>' attribute.
	 * The default value is <code>"NE"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Axes</em>' attribute.
	 * @see #setAxes(Axes)
	 * @see org.heliotrope.model.ModelPackage#getLocalFrame_Axes()
	 * @model default="NE" dataType="org.heliotrope.model.Axes"
	 * @generated
	 */
	Axes getAxes();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.LocalFrame#getAxes <em>Axes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Axes</em>' attribute.
	 * @see #getAxes()
	 * @generated
	 */
	void setAxes(Axes value);

	/**
	 * Returns the value of the '<em><b>Angle Sense</b></em>' attribute.
	 * The default value is <code>"CLOCKWISE"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Angle Sense</em>' attribute.
	 * @see #setAngleSense(AngleSense)
	 * @see org.heliotrope.model.ModelPackage#getLocalFrame_AngleSense()
	 * @model default="CLOCKWISE" dataType="org.heliotrope.model.AngleSense"
	 * @generated
	 */
	AngleSense getAngleSense();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.LocalFrame#getAngleSense <em>Angle Sense</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Angle Sense</em>' attribute.
	 * @see #getAngleSense()
	 * @generated
	 */
	void setAngleSense(AngleSense value);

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

} // LocalFrame
