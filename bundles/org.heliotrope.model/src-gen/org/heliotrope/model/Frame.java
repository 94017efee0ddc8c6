/**
 */
package org.heliotrope.model;

import org.eclipse.emf.ecore.EObject;

import org.heliotrope.geodesy.AngleSense;
import org.heliotrope.geodesy.Axes;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Frame</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The space in which coordinates and angles are counted.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.Frame#getAxes <em>Axes</em>}</li>
 *   <li>{@link org.heliotrope.model.Frame#getAngleSense <em>Angle Sense</em>}</li>
 *   <li>{@link org.heliotrope.model.Frame#getReferenceHeight <em>Reference Height</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getFrame()
 * @model abstract="true"
 * @generated
 */
public interface Frame extends EObject {
	/**
	 * Returns the value of the '<em><b>Axes</b></em>' attribute.
	 * The default value is <code>"NE"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Axes</em>' attribute.
	 * @see #setAxes(Axes)
	 * @see org.heliotrope.model.ModelPackage#getFrame_Axes()
	 * @model default="NE" dataType="org.heliotrope.model.Axes"
	 * @generated
	 */
	Axes getAxes();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Frame#getAxes <em>Axes</em>}' attribute.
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
	 * @see org.heliotrope.model.ModelPackage#getFrame_AngleSense()
	 * @model default="CLOCKWISE" dataType="org.heliotrope.model.AngleSense"
	 * @generated
	 */
	AngleSense getAngleSense();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Frame#getAngleSense <em>Angle Sense</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Angle Sense</em>' attribute.
	 * @see #getAngleSense()
	 * @generated
	 */
	void setAngleSense(AngleSense value);

	/**
	 * Returns the value of the '<em><b>Reference Height</b></em>' attribute.
	 * The default value is <code>"0"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * On a local sphere, the height at which x, y and horizontal distances hold. In an earth frame, the height of points that have none.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Reference Height</em>' attribute.
	 * @see #setReferenceHeight(double)
	 * @see org.heliotrope.model.ModelPackage#getFrame_ReferenceHeight()
	 * @model default="0"
	 *        annotation="hnet form='length'"
	 * @generated
	 */
	double getReferenceHeight();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Frame#getReferenceHeight <em>Reference Height</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Reference Height</em>' attribute.
	 * @see #getReferenceHeight()
	 * @generated
	 */
	void setReferenceHeight(double value);

} // Frame
