/**
 */
package org.heliotrope.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Original;
import org.heliotrope.model.Traceable;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Traceable</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.impl.TraceableImpl#getNote <em>Note</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.TraceableImpl#getLine <em>Line</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.TraceableImpl#getStoredLine <em>Stored Line</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.TraceableImpl#getOriginals <em>Originals</em>}</li>
 * </ul>
 *
 * @generated
 */
public abstract class TraceableImpl extends MinimalEObjectImpl.Container implements Traceable {
	/**
	 * A set of bit flags representing the values of boolean attributes and whether unsettable features have been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected int flags = 0;

	/**
	 * The default value of the '{@link #getNote() <em>Note</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNote()
	 * @generated
	 * @ordered
	 */
	protected static final String NOTE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getNote() <em>Note</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNote()
	 * @generated
	 * @ordered
	 */
	protected String note = NOTE_EDEFAULT;

	/**
	 * The default value of the '{@link #getLine() <em>Line</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLine()
	 * @generated
	 * @ordered
	 */
	protected static final int LINE_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getLine() <em>Line</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLine()
	 * @generated
	 * @ordered
	 */
	protected int line = LINE_EDEFAULT;

	/**
	 * The default value of the '{@link #getStoredLine() <em>Stored Line</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStoredLine()
	 * @generated
	 * @ordered
	 */
	protected static final int STORED_LINE_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getStoredLine() <em>Stored Line</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStoredLine()
	 * @generated
	 * @ordered
	 */
	protected int storedLine = STORED_LINE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getOriginals() <em>Originals</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOriginals()
	 * @generated
	 * @ordered
	 */
	protected EList<Original> originals;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TraceableImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.TRACEABLE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getNote() {
		return note;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNote(String newNote) {
		String oldNote = note;
		note = newNote;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.TRACEABLE__NOTE, oldNote, note));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getLine() {
		return line;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLine(int newLine) {
		int oldLine = line;
		line = newLine;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.TRACEABLE__LINE, oldLine, line));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getStoredLine() {
		return storedLine;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStoredLine(int newStoredLine) {
		int oldStoredLine = storedLine;
		storedLine = newStoredLine;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.TRACEABLE__STORED_LINE, oldStoredLine, storedLine));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Original> getOriginals() {
		if (originals == null) {
			originals = new EObjectContainmentEList<Original>(Original.class, this, ModelPackage.TRACEABLE__ORIGINALS);
		}
		return originals;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ModelPackage.TRACEABLE__ORIGINALS:
				return ((InternalEList<?>)getOriginals()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.TRACEABLE__NOTE:
				return getNote();
			case ModelPackage.TRACEABLE__LINE:
				return getLine();
			case ModelPackage.TRACEABLE__STORED_LINE:
				return getStoredLine();
			case ModelPackage.TRACEABLE__ORIGINALS:
				return getOriginals();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ModelPackage.TRACEABLE__NOTE:
				setNote((String)newValue);
				return;
			case ModelPackage.TRACEABLE__LINE:
				setLine((Integer)newValue);
				return;
			case ModelPackage.TRACEABLE__STORED_LINE:
				setStoredLine((Integer)newValue);
				return;
			case ModelPackage.TRACEABLE__ORIGINALS:
				getOriginals().clear();
				getOriginals().addAll((Collection<? extends Original>)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case ModelPackage.TRACEABLE__NOTE:
				setNote(NOTE_EDEFAULT);
				return;
			case ModelPackage.TRACEABLE__LINE:
				setLine(LINE_EDEFAULT);
				return;
			case ModelPackage.TRACEABLE__STORED_LINE:
				setStoredLine(STORED_LINE_EDEFAULT);
				return;
			case ModelPackage.TRACEABLE__ORIGINALS:
				getOriginals().clear();
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case ModelPackage.TRACEABLE__NOTE:
				return NOTE_EDEFAULT == null ? note != null : !NOTE_EDEFAULT.equals(note);
			case ModelPackage.TRACEABLE__LINE:
				return line != LINE_EDEFAULT;
			case ModelPackage.TRACEABLE__STORED_LINE:
				return storedLine != STORED_LINE_EDEFAULT;
			case ModelPackage.TRACEABLE__ORIGINALS:
				return originals != null && !originals.isEmpty();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (note: ");
		result.append(note);
		result.append(", line: ");
		result.append(line);
		result.append(", storedLine: ");
		result.append(storedLine);
		result.append(')');
		return result.toString();
	}

} //TraceableImpl
