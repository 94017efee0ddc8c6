/**
 */
package org.heliotrope.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Network</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A survey network with everything needed to adjust it.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.Network#getProject <em>Project</em>}</li>
 *   <li>{@link org.heliotrope.model.Network#getFrame <em>Frame</em>}</li>
 *   <li>{@link org.heliotrope.model.Network#getSettings <em>Settings</em>}</li>
 *   <li>{@link org.heliotrope.model.Network#getSolverOptions <em>Solver Options</em>}</li>
 *   <li>{@link org.heliotrope.model.Network#getInstruments <em>Instruments</em>}</li>
 *   <li>{@link org.heliotrope.model.Network#getPoints <em>Points</em>}</li>
 *   <li>{@link org.heliotrope.model.Network#getGroups <em>Groups</em>}</li>
 *   <li>{@link org.heliotrope.model.Network#getFile <em>File</em>}</li>
 *   <li>{@link org.heliotrope.model.Network#getChecksum <em>Checksum</em>}</li>
 *   <li>{@link org.heliotrope.model.Network#getEntries <em>Entries</em>}</li>
 *   <li>{@link org.heliotrope.model.Network#getSources <em>Sources</em>}</li>
 *   <li>{@link org.heliotrope.model.Network#getAcceptances <em>Acceptances</em>}</li>
 *   <li>{@link org.heliotrope.model.Network#getBackdrop <em>Backdrop</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getNetwork()
 * @model
 * @generated
 */
public interface Network extends EObject {
	/**
	 * Returns the value of the '<em><b>Project</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Project</em>' containment reference.
	 * @see #setProject(Project)
	 * @see org.heliotrope.model.ModelPackage#getNetwork_Project()
	 * @model containment="true" required="true"
	 * @generated
	 */
	Project getProject();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Network#getProject <em>Project</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Project</em>' containment reference.
	 * @see #getProject()
	 * @generated
	 */
	void setProject(Project value);

	/**
	 * Returns the value of the '<em><b>Frame</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Frame</em>' containment reference.
	 * @see #setFrame(Frame)
	 * @see org.heliotrope.model.ModelPackage#getNetwork_Frame()
	 * @model containment="true" required="true"
	 * @generated
	 */
	Frame getFrame();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Network#getFrame <em>Frame</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Frame</em>' containment reference.
	 * @see #getFrame()
	 * @generated
	 */
	void setFrame(Frame value);

	/**
	 * Returns the value of the '<em><b>Settings</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Settings</em>' containment reference.
	 * @see #setSettings(Settings)
	 * @see org.heliotrope.model.ModelPackage#getNetwork_Settings()
	 * @model containment="true" required="true"
	 * @generated
	 */
	Settings getSettings();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Network#getSettings <em>Settings</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Settings</em>' containment reference.
	 * @see #getSettings()
	 * @generated
	 */
	void setSettings(Settings value);

	/**
	 * Returns the value of the '<em><b>Solver Options</b></em>' containment reference list.
	 * The list contents are of type {@link org.heliotrope.model.SolverOption}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Solver Options</em>' containment reference list.
	 * @see org.heliotrope.model.ModelPackage#getNetwork_SolverOptions()
	 * @model containment="true"
	 * @generated
	 */
	EList<SolverOption> getSolverOptions();

	/**
	 * Returns the value of the '<em><b>Instruments</b></em>' containment reference list.
	 * The list contents are of type {@link org.heliotrope.model.Instrument}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Instruments</em>' containment reference list.
	 * @see org.heliotrope.model.ModelPackage#getNetwork_Instruments()
	 * @model containment="true"
	 * @generated
	 */
	EList<Instrument> getInstruments();

	/**
	 * Returns the value of the '<em><b>Points</b></em>' containment reference list.
	 * The list contents are of type {@link org.heliotrope.model.Point}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Points</em>' containment reference list.
	 * @see org.heliotrope.model.ModelPackage#getNetwork_Points()
	 * @model containment="true"
	 * @generated
	 */
	EList<Point> getPoints();

	/**
	 * Returns the value of the '<em><b>Groups</b></em>' containment reference list.
	 * The list contents are of type {@link org.heliotrope.model.ObservationGroup}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Groups</em>' containment reference list.
	 * @see org.heliotrope.model.ModelPackage#getNetwork_Groups()
	 * @model containment="true"
	 * @generated
	 */
	EList<ObservationGroup> getGroups();

	/**
	 * Returns the value of the '<em><b>File</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The name of the file that this network was read from.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>File</em>' attribute.
	 * @see #setFile(String)
	 * @see org.heliotrope.model.ModelPackage#getNetwork_File()
	 * @model transient="true"
	 * @generated
	 */
	String getFile();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Network#getFile <em>File</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>File</em>' attribute.
	 * @see #getFile()
	 * @generated
	 */
	void setFile(String value);

	/**
	 * Returns the value of the '<em><b>Checksum</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The SHA-256 of that file, in hexadecimal.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Checksum</em>' attribute.
	 * @see #setChecksum(String)
	 * @see org.heliotrope.model.ModelPackage#getNetwork_Checksum()
	 * @model transient="true"
	 * @generated
	 */
	String getChecksum();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Network#getChecksum <em>Checksum</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Checksum</em>' attribute.
	 * @see #getChecksum()
	 * @generated
	 */
	void setChecksum(String value);

	/**
	 * Returns the value of the '<em><b>Entries</b></em>' containment reference list.
	 * The list contents are of type {@link org.heliotrope.model.Entry}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Entries</em>' containment reference list.
	 * @see org.heliotrope.model.ModelPackage#getNetwork_Entries()
	 * @model containment="true"
	 * @generated
	 */
	EList<Entry> getEntries();

	/**
	 * Returns the value of the '<em><b>Sources</b></em>' containment reference list.
	 * The list contents are of type {@link org.heliotrope.model.Source}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Sources</em>' containment reference list.
	 * @see org.heliotrope.model.ModelPackage#getNetwork_Sources()
	 * @model containment="true"
	 * @generated
	 */
	EList<Source> getSources();

	/**
	 * Returns the value of the '<em><b>Acceptances</b></em>' containment reference list.
	 * The list contents are of type {@link org.heliotrope.model.Acceptance}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Acceptances</em>' containment reference list.
	 * @see org.heliotrope.model.ModelPackage#getNetwork_Acceptances()
	 * @model containment="true"
	 * @generated
	 */
	EList<Acceptance> getAcceptances();

	/**
	 * Returns the value of the '<em><b>Backdrop</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Backdrop</em>' containment reference.
	 * @see #setBackdrop(Backdrop)
	 * @see org.heliotrope.model.ModelPackage#getNetwork_Backdrop()
	 * @model containment="true"
	 * @generated
	 */
	Backdrop getBackdrop();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.Network#getBackdrop <em>Backdrop</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Backdrop</em>' containment reference.
	 * @see #getBackdrop()
	 * @generated
	 */
	void setBackdrop(Backdrop value);

} // Network
