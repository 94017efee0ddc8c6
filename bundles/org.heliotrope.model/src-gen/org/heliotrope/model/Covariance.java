/**
 */
package org.heliotrope.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Covariance</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The covariance of a group, with a row for each observation in order. It replaces their standard deviations.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.Covariance#getBand <em>Band</em>}</li>
 *   <li>{@link org.heliotrope.model.Covariance#getValues <em>Values</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getCovariance()
 * @model
 * @generated
 */
public interface Covariance extends EObject {
	/**
	 * Returns the value of the '<em><b>Band</b></em>' attribute.
	 * The default value is <code>"0"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The number of diagonals above the main one.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Band</em>' attribute.
	 * @see #setBand(int)
	 * @see org.heliotrope.model.ModelPackage#getCovariance_Band()
	 * @model default="0"
	 * @generated
	 */
	int getBand();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Covariance#getBand <em>Band</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Band</em>' attribute.
	 * @see #getBand()
	 * @generated
	 */
	void setBand(int value);

	/**
	 * Returns the value of the '<em><b>Values</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The upper band, row by row, in metres and radians.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Values</em>' attribute.
	 * @see #setValues(double[])
	 * @see org.heliotrope.model.ModelPackage#getCovariance_Values()
	 * @model dataType="org.heliotrope.model.Doubles" required="true"
	 *        annotation="hnet form='text'"
	 * @generated
	 */
	double[] getValues();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Covariance#getValues <em>Values</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Values</em>' attribute.
	 * @see #getValues()
	 * @generated
	 */
	void setValues(double[] value);

} // Covariance
