/**
 */
package org.heliotrope.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Backdrop</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A drawing or a picture that the map shows under the net. It has no part in any computation.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.Backdrop#getFile <em>File</em>}</li>
 *   <li>{@link org.heliotrope.model.Backdrop#getUnit <em>Unit</em>}</li>
 *   <li>{@link org.heliotrope.model.Backdrop#getFade <em>Fade</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getBackdrop()
 * @model
 * @generated
 */
public interface Backdrop extends EObject {
	/**
	 * Returns the value of the '<em><b>File</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its path.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>File</em>' attribute.
	 * @see #setFile(String)
	 * @see org.heliotrope.model.ModelPackage#getBackdrop_File()
	 * @model required="true"
	 * @generated
	 */
	String getFile();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Backdrop#getFile <em>File</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>File</em>' attribute.
	 * @see #getFile()
	 * @generated
	 */
	void setFile(String value);

	/**
	 * Returns the value of the '<em><b>Unit</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The metres in one unit of its coordinates.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Unit</em>' attribute.
	 * @see #setUnit(double)
	 * @see org.heliotrope.model.ModelPackage#getBackdrop_Unit()
	 * @model default="1"
	 * @generated
	 */
	double getUnit();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Backdrop#getUnit <em>Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Unit</em>' attribute.
	 * @see #getUnit()
	 * @generated
	 */
	void setUnit(double value);

	/**
	 * Returns the value of the '<em><b>Fade</b></em>' attribute.
	 * The default value is <code>"50"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How far it is faded into the paper, in per cent.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Fade</em>' attribute.
	 * @see #setFade(int)
	 * @see org.heliotrope.model.ModelPackage#getBackdrop_Fade()
	 * @model default="50"
	 * @generated
	 */
	int getFade();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Backdrop#getFade <em>Fade</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Fade</em>' attribute.
	 * @see #getFade()
	 * @generated
	 */
	void setFade(int value);

} // Backdrop
