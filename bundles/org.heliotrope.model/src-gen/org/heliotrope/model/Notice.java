/**
 */
package org.heliotrope.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Notice</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A finding of an import.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.Notice#getCode <em>Code</em>}</li>
 *   <li>{@link org.heliotrope.model.Notice#isWarning <em>Warning</em>}</li>
 *   <li>{@link org.heliotrope.model.Notice#getMessage <em>Message</em>}</li>
 *   <li>{@link org.heliotrope.model.Notice#getGerman <em>German</em>}</li>
 *   <li>{@link org.heliotrope.model.Notice#getLine <em>Line</em>}</li>
 *   <li>{@link org.heliotrope.model.Notice#getPoints <em>Points</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getNotice()
 * @model
 * @generated
 */
public interface Notice extends EObject {
	/**
	 * Returns the value of the '<em><b>Code</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Code</em>' attribute.
	 * @see #setCode(String)
	 * @see org.heliotrope.model.ModelPackage#getNotice_Code()
	 * @model required="true"
	 * @generated
	 */
	String getCode();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Notice#getCode <em>Code</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Code</em>' attribute.
	 * @see #getCode()
	 * @generated
	 */
	void setCode(String value);

	/**
	 * Returns the value of the '<em><b>Warning</b></em>' attribute.
	 * The default value is <code>"false"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Warning</em>' attribute.
	 * @see #setWarning(boolean)
	 * @see org.heliotrope.model.ModelPackage#getNotice_Warning()
	 * @model default="false"
	 * @generated
	 */
	boolean isWarning();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Notice#isWarning <em>Warning</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Warning</em>' attribute.
	 * @see #isWarning()
	 * @generated
	 */
	void setWarning(boolean value);

	/**
	 * Returns the value of the '<em><b>Message</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Message</em>' attribute.
	 * @see #setMessage(String)
	 * @see org.heliotrope.model.ModelPackage#getNotice_Message()
	 * @model required="true"
	 * @generated
	 */
	String getMessage();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Notice#getMessage <em>Message</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Message</em>' attribute.
	 * @see #getMessage()
	 * @generated
	 */
	void setMessage(String value);

	/**
	 * Returns the value of the '<em><b>German</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>German</em>' attribute.
	 * @see #setGerman(String)
	 * @see org.heliotrope.model.ModelPackage#getNotice_German()
	 * @model
	 * @generated
	 */
	String getGerman();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Notice#getGerman <em>German</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>German</em>' attribute.
	 * @see #getGerman()
	 * @generated
	 */
	void setGerman(String value);

	/**
	 * Returns the value of the '<em><b>Line</b></em>' attribute.
	 * The default value is <code>"0"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Line</em>' attribute.
	 * @see #setLine(int)
	 * @see org.heliotrope.model.ModelPackage#getNotice_Line()
	 * @model default="0"
	 * @generated
	 */
	int getLine();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Notice#getLine <em>Line</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Line</em>' attribute.
	 * @see #getLine()
	 * @generated
	 */
	void setLine(int value);

	/**
	 * Returns the value of the '<em><b>Points</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Their names, between line feeds.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Points</em>' attribute.
	 * @see #setPoints(String)
	 * @see org.heliotrope.model.ModelPackage#getNotice_Points()
	 * @model
	 * @generated
	 */
	String getPoints();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Notice#getPoints <em>Points</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Points</em>' attribute.
	 * @see #getPoints()
	 * @generated
	 */
	void setPoints(String value);

} // Notice
