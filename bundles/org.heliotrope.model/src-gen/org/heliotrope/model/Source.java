/**
 */
package org.heliotrope.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Source</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A file that was imported.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.Source#getName <em>Name</em>}</li>
 *   <li>{@link org.heliotrope.model.Source#getFormat <em>Format</em>}</li>
 *   <li>{@link org.heliotrope.model.Source#getChecksum <em>Checksum</em>}</li>
 *   <li>{@link org.heliotrope.model.Source#getPartOf <em>Part Of</em>}</li>
 *   <li>{@link org.heliotrope.model.Source#getContent <em>Content</em>}</li>
 *   <li>{@link org.heliotrope.model.Source#getOptions <em>Options</em>}</li>
 *   <li>{@link org.heliotrope.model.Source#getNotices <em>Notices</em>}</li>
 *   <li>{@link org.heliotrope.model.Source#getDeleted <em>Deleted</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getSource()
 * @model
 * @generated
 */
public interface Source extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Points and groups name it as their source.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.heliotrope.model.ModelPackage#getSource_Name()
	 * @model required="true"
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Source#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Format</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Format</em>' attribute.
	 * @see #setFormat(String)
	 * @see org.heliotrope.model.ModelPackage#getSource_Format()
	 * @model
	 * @generated
	 */
	String getFormat();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Source#getFormat <em>Format</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Format</em>' attribute.
	 * @see #getFormat()
	 * @generated
	 */
	void setFormat(String value);

	/**
	 * Returns the value of the '<em><b>Checksum</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its SHA-256, in hexadecimal.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Checksum</em>' attribute.
	 * @see #setChecksum(String)
	 * @see org.heliotrope.model.ModelPackage#getSource_Checksum()
	 * @model
	 * @generated
	 */
	String getChecksum();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Source#getChecksum <em>Checksum</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Checksum</em>' attribute.
	 * @see #getChecksum()
	 * @generated
	 */
	void setChecksum(String value);

	/**
	 * Returns the value of the '<em><b>Part Of</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The source that took this one in, if any.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Part Of</em>' attribute.
	 * @see #setPartOf(String)
	 * @see org.heliotrope.model.ModelPackage#getSource_PartOf()
	 * @model
	 * @generated
	 */
	String getPartOf();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Source#getPartOf <em>Part Of</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Part Of</em>' attribute.
	 * @see #getPartOf()
	 * @generated
	 */
	void setPartOf(String value);

	/**
	 * Returns the value of the '<em><b>Content</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The bytes of the file, unless it was too large to keep.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Content</em>' attribute.
	 * @see #setContent(byte[])
	 * @see org.heliotrope.model.ModelPackage#getSource_Content()
	 * @model annotation="hnet form='text'"
	 * @generated
	 */
	byte[] getContent();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Source#getContent <em>Content</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Content</em>' attribute.
	 * @see #getContent()
	 * @generated
	 */
	void setContent(byte[] value);

	/**
	 * Returns the value of the '<em><b>Options</b></em>' containment reference list.
	 * The list contents are of type {@link org.heliotrope.model.SourceOption}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Options</em>' containment reference list.
	 * @see org.heliotrope.model.ModelPackage#getSource_Options()
	 * @model containment="true"
	 * @generated
	 */
	EList<SourceOption> getOptions();

	/**
	 * Returns the value of the '<em><b>Notices</b></em>' containment reference list.
	 * The list contents are of type {@link org.heliotrope.model.Notice}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Notices</em>' containment reference list.
	 * @see org.heliotrope.model.ModelPackage#getSource_Notices()
	 * @model containment="true"
	 * @generated
	 */
	EList<Notice> getNotices();

	/**
	 * Returns the value of the '<em><b>Deleted</b></em>' containment reference list.
	 * The list contents are of type {@link org.heliotrope.model.Observation}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its readings that were deleted from the network.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Deleted</em>' containment reference list.
	 * @see org.heliotrope.model.ModelPackage#getSource_Deleted()
	 * @model containment="true"
	 * @generated
	 */
	EList<Observation> getDeleted();

} // Source
