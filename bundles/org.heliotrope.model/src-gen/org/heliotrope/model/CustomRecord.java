/**
 */
package org.heliotrope.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Custom Record</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A record of a kind that a plug-in declares. Its fields are text, so it is shown and saved without that plug-in.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.CustomRecord#getKind <em>Kind</em>}</li>
 *   <li>{@link org.heliotrope.model.CustomRecord#getFields <em>Fields</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getCustomRecord()
 * @model
 * @generated
 */
public interface CustomRecord extends Entry {
	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The id of its declaration.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see #setKind(String)
	 * @see org.heliotrope.model.ModelPackage#getCustomRecord_Kind()
	 * @model required="true"
	 * @generated
	 */
	String getKind();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.CustomRecord#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see #getKind()
	 * @generated
	 */
	void setKind(String value);

	/**
	 * Returns the value of the '<em><b>Fields</b></em>' containment reference list.
	 * The list contents are of type {@link org.heliotrope.model.CustomField}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Fields</em>' containment reference list.
	 * @see org.heliotrope.model.ModelPackage#getCustomRecord_Fields()
	 * @model containment="true"
	 * @generated
	 */
	EList<CustomField> getFields();

} // CustomRecord
