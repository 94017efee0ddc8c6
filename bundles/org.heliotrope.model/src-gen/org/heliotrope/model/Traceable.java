/**
 */
package org.heliotrope.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Traceable</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Something that remembers where it came from.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.Traceable#getNote <em>Note</em>}</li>
 *   <li>{@link org.heliotrope.model.Traceable#getLine <em>Line</em>}</li>
 *   <li>{@link org.heliotrope.model.Traceable#getStoredLine <em>Stored Line</em>}</li>
 *   <li>{@link org.heliotrope.model.Traceable#getOriginals <em>Originals</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getTraceable()
 * @model abstract="true"
 * @generated
 */
public interface Traceable extends EObject {
	/**
	 * Returns the value of the '<em><b>Note</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Note</em>' attribute.
	 * @see #setNote(String)
	 * @see org.heliotrope.model.ModelPackage#getTraceable_Note()
	 * @model
	 * @generated
	 */
	String getNote();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Traceable#getNote <em>Note</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Note</em>' attribute.
	 * @see #getNote()
	 * @generated
	 */
	void setNote(String value);

	/**
	 * Returns the value of the '<em><b>Line</b></em>' attribute.
	 * The default value is <code>"0"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The line of the file that it was imported from, or 0.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Line</em>' attribute.
	 * @see #setLine(int)
	 * @see org.heliotrope.model.ModelPackage#getTraceable_Line()
	 * @model default="0"
	 * @generated
	 */
	int getLine();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Traceable#getLine <em>Line</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Line</em>' attribute.
	 * @see #getLine()
	 * @generated
	 */
	void setLine(int value);

	/**
	 * Returns the value of the '<em><b>Stored Line</b></em>' attribute.
	 * The default value is <code>"0"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The line of the .hnet file that it was read from, or 0.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Stored Line</em>' attribute.
	 * @see #setStoredLine(int)
	 * @see org.heliotrope.model.ModelPackage#getTraceable_StoredLine()
	 * @model default="0" transient="true"
	 * @generated
	 */
	int getStoredLine();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Traceable#getStoredLine <em>Stored Line</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stored Line</em>' attribute.
	 * @see #getStoredLine()
	 * @generated
	 */
	void setStoredLine(int value);

	/**
	 * Returns the value of the '<em><b>Originals</b></em>' containment reference list.
	 * The list contents are of type {@link org.heliotrope.model.Original}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What its changed attributes held when it was imported.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Originals</em>' containment reference list.
	 * @see org.heliotrope.model.ModelPackage#getTraceable_Originals()
	 * @model containment="true"
	 * @generated
	 */
	EList<Original> getOriginals();

} // Traceable
