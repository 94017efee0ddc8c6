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
import org.heliotrope.model.Notice;
import org.heliotrope.model.Observation;
import org.heliotrope.model.Source;
import org.heliotrope.model.SourceOption;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Source</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.impl.SourceImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.SourceImpl#getFormat <em>Format</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.SourceImpl#getChecksum <em>Checksum</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.SourceImpl#getPartOf <em>Part Of</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.SourceImpl#getContent <em>Content</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.SourceImpl#getOptions <em>Options</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.SourceImpl#getNotices <em>Notices</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.SourceImpl#getDeleted <em>Deleted</em>}</li>
 * </ul>
 *
 * @generated
 */
public class SourceImpl extends MinimalEObjectImpl.Container implements Source {
	/**
	 * A set of bit flags representing the values of boolean attributes and whether unsettable features have been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected int flags = 0;

	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * The default value of the '{@link #getFormat() <em>Format</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFormat()
	 * @generated
	 * @ordered
	 */
	protected static final String FORMAT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFormat() <em>Format</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFormat()
	 * @generated
	 * @ordered
	 */
	protected String format = FORMAT_EDEFAULT;

	/**
	 * The default value of the '{@link #getChecksum() <em>Checksum</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChecksum()
	 * @generated
	 * @ordered
	 */
	protected static final String CHECKSUM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getChecksum() <em>Checksum</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChecksum()
	 * @generated
	 * @ordered
	 */
	protected String checksum = CHECKSUM_EDEFAULT;

	/**
	 * The default value of the '{@link #getPartOf() <em>Part Of</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPartOf()
	 * @generated
	 * @ordered
	 */
	protected static final String PART_OF_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getPartOf() <em>Part Of</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPartOf()
	 * @generated
	 * @ordered
	 */
	protected String partOf = PART_OF_EDEFAULT;

	/**
	 * The default value of the '{@link #getContent() <em>Content</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getContent()
	 * @generated
	 * @ordered
	 */
	protected static final byte[] CONTENT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getContent() <em>Content</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getContent()
	 * @generated
	 * @ordered
	 */
	protected byte[] content = CONTENT_EDEFAULT;

	/**
	 * The cached value of the '{@link #getOptions() <em>Options</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOptions()
	 * @generated
	 * @ordered
	 */
	protected EList<SourceOption> options;

	/**
	 * The cached value of the '{@link #getNotices() <em>Notices</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNotices()
	 * @generated
	 * @ordered
	 */
	protected EList<Notice> notices;

	/**
	 * The cached value of the '{@link #getDeleted() <em>Deleted</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDeleted()
	 * @generated
	 * @ordered
	 */
	protected EList<Observation> deleted;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SourceImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.SOURCE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getName() {
		return name;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SOURCE__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFormat() {
		return format;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFormat(String newFormat) {
		String oldFormat = format;
		format = newFormat;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SOURCE__FORMAT, oldFormat, format));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getChecksum() {
		return checksum;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setChecksum(String newChecksum) {
		String oldChecksum = checksum;
		checksum = newChecksum;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SOURCE__CHECKSUM, oldChecksum, checksum));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPartOf() {
		return partOf;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPartOf(String newPartOf) {
		String oldPartOf = partOf;
		partOf = newPartOf;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SOURCE__PART_OF, oldPartOf, partOf));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public byte[] getContent() {
		return content;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setContent(byte[] newContent) {
		byte[] oldContent = content;
		content = newContent;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SOURCE__CONTENT, oldContent, content));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<SourceOption> getOptions() {
		if (options == null) {
			options = new EObjectContainmentEList<SourceOption>(SourceOption.class, this, ModelPackage.SOURCE__OPTIONS);
		}
		return options;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Notice> getNotices() {
		if (notices == null) {
			notices = new EObjectContainmentEList<Notice>(Notice.class, this, ModelPackage.SOURCE__NOTICES);
		}
		return notices;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Observation> getDeleted() {
		if (deleted == null) {
			deleted = new EObjectContainmentEList<Observation>(Observation.class, this, ModelPackage.SOURCE__DELETED);
		}
		return deleted;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ModelPackage.SOURCE__OPTIONS:
				return ((InternalEList<?>)getOptions()).basicRemove(otherEnd, msgs);
			case ModelPackage.SOURCE__NOTICES:
				return ((InternalEList<?>)getNotices()).basicRemove(otherEnd, msgs);
			case ModelPackage.SOURCE__DELETED:
				return ((InternalEList<?>)getDeleted()).basicRemove(otherEnd, msgs);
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
			case ModelPackage.SOURCE__NAME:
				return getName();
			case ModelPackage.SOURCE__FORMAT:
				return getFormat();
			case ModelPackage.SOURCE__CHECKSUM:
				return getChecksum();
			case ModelPackage.SOURCE__PART_OF:
				return getPartOf();
			case ModelPackage.SOURCE__CONTENT:
				return getContent();
			case ModelPackage.SOURCE__OPTIONS:
				return getOptions();
			case ModelPackage.SOURCE__NOTICES:
				return getNotices();
			case ModelPackage.SOURCE__DELETED:
				return getDeleted();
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
			case ModelPackage.SOURCE__NAME:
				setName((String)newValue);
				return;
			case ModelPackage.SOURCE__FORMAT:
				setFormat((String)newValue);
				return;
			case ModelPackage.SOURCE__CHECKSUM:
				setChecksum((String)newValue);
				return;
			case ModelPackage.SOURCE__PART_OF:
				setPartOf((String)newValue);
				return;
			case ModelPackage.SOURCE__CONTENT:
				setContent((byte[])newValue);
				return;
			case ModelPackage.SOURCE__OPTIONS:
				getOptions().clear();
				getOptions().addAll((Collection<? extends SourceOption>)newValue);
				return;
			case ModelPackage.SOURCE__NOTICES:
				getNotices().clear();
				getNotices().addAll((Collection<? extends Notice>)newValue);
				return;
			case ModelPackage.SOURCE__DELETED:
				getDeleted().clear();
				getDeleted().addAll((Collection<? extends Observation>)newValue);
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
			case ModelPackage.SOURCE__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ModelPackage.SOURCE__FORMAT:
				setFormat(FORMAT_EDEFAULT);
				return;
			case ModelPackage.SOURCE__CHECKSUM:
				setChecksum(CHECKSUM_EDEFAULT);
				return;
			case ModelPackage.SOURCE__PART_OF:
				setPartOf(PART_OF_EDEFAULT);
				return;
			case ModelPackage.SOURCE__CONTENT:
				setContent(CONTENT_EDEFAULT);
				return;
			case ModelPackage.SOURCE__OPTIONS:
				getOptions().clear();
				return;
			case ModelPackage.SOURCE__NOTICES:
				getNotices().clear();
				return;
			case ModelPackage.SOURCE__DELETED:
				getDeleted().clear();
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
			case ModelPackage.SOURCE__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ModelPackage.SOURCE__FORMAT:
				return FORMAT_EDEFAULT == null ? format != null : !FORMAT_EDEFAULT.equals(format);
			case ModelPackage.SOURCE__CHECKSUM:
				return CHECKSUM_EDEFAULT == null ? checksum != null : !CHECKSUM_EDEFAULT.equals(checksum);
			case ModelPackage.SOURCE__PART_OF:
				return PART_OF_EDEFAULT == null ? partOf != null : !PART_OF_EDEFAULT.equals(partOf);
			case ModelPackage.SOURCE__CONTENT:
				return CONTENT_EDEFAULT == null ? content != null : !CONTENT_EDEFAULT.equals(content);
			case ModelPackage.SOURCE__OPTIONS:
				return options != null && !options.isEmpty();
			case ModelPackage.SOURCE__NOTICES:
				return notices != null && !notices.isEmpty();
			case ModelPackage.SOURCE__DELETED:
				return deleted != null && !deleted.isEmpty();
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
		result.append(" (name: ");
		result.append(name);
		result.append(", format: ");
		result.append(format);
		result.append(", checksum: ");
		result.append(checksum);
		result.append(", partOf: ");
		result.append(partOf);
		result.append(", content: ");
		result.append(content);
		result.append(')');
		return result.toString();
	}

} //SourceImpl
