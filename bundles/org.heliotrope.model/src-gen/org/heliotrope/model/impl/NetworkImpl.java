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

import org.heliotrope.model.Acceptance;
import org.heliotrope.model.Backdrop;
import org.heliotrope.model.Entry;
import org.heliotrope.model.Frame;
import org.heliotrope.model.Instrument;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Network;
import org.heliotrope.model.ObservationGroup;
import org.heliotrope.model.Point;
import org.heliotrope.model.Project;
import org.heliotrope.model.Settings;
import org.heliotrope.model.SolverOption;
import org.heliotrope.model.Source;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Network</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.impl.NetworkImpl#getProject <em>Project</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.NetworkImpl#getFrame <em>Frame</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.NetworkImpl#getSettings <em>Settings</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.NetworkImpl#getSolverOptions <em>Solver Options</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.NetworkImpl#getInstruments <em>Instruments</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.NetworkImpl#getPoints <em>Points</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.NetworkImpl#getGroups <em>Groups</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.NetworkImpl#getFile <em>File</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.NetworkImpl#getChecksum <em>Checksum</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.NetworkImpl#getEntries <em>Entries</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.NetworkImpl#getSources <em>Sources</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.NetworkImpl#getAcceptances <em>Acceptances</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.NetworkImpl#getBackdrop <em>Backdrop</em>}</li>
 * </ul>
 *
 * @generated
 */
public class NetworkImpl extends MinimalEObjectImpl.Container implements Network {
	/**
	 * A set of bit flags representing the values of boolean attributes and whether unsettable features have been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected int flags = 0;

	/**
	 * The cached value of the '{@link #getProject() <em>Project</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProject()
	 * @generated
	 * @ordered
	 */
	protected Project project;

	/**
	 * The cached value of the '{@link #getFrame() <em>Frame</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrame()
	 * @generated
	 * @ordered
	 */
	protected Frame frame;

	/**
	 * The cached value of the '{@link #getSettings() <em>Settings</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSettings()
	 * @generated
	 * @ordered
	 */
	protected Settings settings;

	/**
	 * The cached value of the '{@link #getSolverOptions() <em>Solver Options</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSolverOptions()
	 * @generated
	 * @ordered
	 */
	protected EList<SolverOption> solverOptions;

	/**
	 * The cached value of the '{@link #getInstruments() <em>Instruments</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInstruments()
	 * @generated
	 * @ordered
	 */
	protected EList<Instrument> instruments;

	/**
	 * The cached value of the '{@link #getPoints() <em>Points</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPoints()
	 * @generated
	 * @ordered
	 */
	protected EList<Point> points;

	/**
	 * The cached value of the '{@link #getGroups() <em>Groups</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGroups()
	 * @generated
	 * @ordered
	 */
	protected EList<ObservationGroup> groups;

	/**
	 * The default value of the '{@link #getFile() <em>File</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFile()
	 * @generated
	 * @ordered
	 */
	protected static final String FILE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFile() <em>File</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFile()
	 * @generated
	 * @ordered
	 */
	protected String file = FILE_EDEFAULT;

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
	 * The cached value of the '{@link #getEntries() <em>Entries</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEntries()
	 * @generated
	 * @ordered
	 */
	protected EList<Entry> entries;

	/**
	 * The cached value of the '{@link #getSources() <em>Sources</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSources()
	 * @generated
	 * @ordered
	 */
	protected EList<Source> sources;

	/**
	 * The cached value of the '{@link #getAcceptances() <em>Acceptances</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAcceptances()
	 * @generated
	 * @ordered
	 */
	protected EList<Acceptance> acceptances;

	/**
	 * The cached value of the '{@link #getBackdrop() <em>Backdrop</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBackdrop()
	 * @generated
	 * @ordered
	 */
	protected Backdrop backdrop;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected NetworkImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.NETWORK;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Project getProject() {
		return project;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetProject(Project newProject, NotificationChain msgs) {
		Project oldProject = project;
		project = newProject;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.NETWORK__PROJECT, oldProject, newProject);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setProject(Project newProject) {
		if (newProject != project) {
			NotificationChain msgs = null;
			if (project != null)
				msgs = ((InternalEObject)project).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.NETWORK__PROJECT, null, msgs);
			if (newProject != null)
				msgs = ((InternalEObject)newProject).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.NETWORK__PROJECT, null, msgs);
			msgs = basicSetProject(newProject, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.NETWORK__PROJECT, newProject, newProject));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Frame getFrame() {
		return frame;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetFrame(Frame newFrame, NotificationChain msgs) {
		Frame oldFrame = frame;
		frame = newFrame;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.NETWORK__FRAME, oldFrame, newFrame);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFrame(Frame newFrame) {
		if (newFrame != frame) {
			NotificationChain msgs = null;
			if (frame != null)
				msgs = ((InternalEObject)frame).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.NETWORK__FRAME, null, msgs);
			if (newFrame != null)
				msgs = ((InternalEObject)newFrame).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.NETWORK__FRAME, null, msgs);
			msgs = basicSetFrame(newFrame, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.NETWORK__FRAME, newFrame, newFrame));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Settings getSettings() {
		return settings;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetSettings(Settings newSettings, NotificationChain msgs) {
		Settings oldSettings = settings;
		settings = newSettings;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.NETWORK__SETTINGS, oldSettings, newSettings);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSettings(Settings newSettings) {
		if (newSettings != settings) {
			NotificationChain msgs = null;
			if (settings != null)
				msgs = ((InternalEObject)settings).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.NETWORK__SETTINGS, null, msgs);
			if (newSettings != null)
				msgs = ((InternalEObject)newSettings).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.NETWORK__SETTINGS, null, msgs);
			msgs = basicSetSettings(newSettings, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.NETWORK__SETTINGS, newSettings, newSettings));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<SolverOption> getSolverOptions() {
		if (solverOptions == null) {
			solverOptions = new EObjectContainmentEList<SolverOption>(SolverOption.class, this, ModelPackage.NETWORK__SOLVER_OPTIONS);
		}
		return solverOptions;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Instrument> getInstruments() {
		if (instruments == null) {
			instruments = new EObjectContainmentEList<Instrument>(Instrument.class, this, ModelPackage.NETWORK__INSTRUMENTS);
		}
		return instruments;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Point> getPoints() {
		if (points == null) {
			points = new EObjectContainmentEList<Point>(Point.class, this, ModelPackage.NETWORK__POINTS);
		}
		return points;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<ObservationGroup> getGroups() {
		if (groups == null) {
			groups = new EObjectContainmentEList<ObservationGroup>(ObservationGroup.class, this, ModelPackage.NETWORK__GROUPS);
		}
		return groups;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFile() {
		return file;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFile(String newFile) {
		String oldFile = file;
		file = newFile;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.NETWORK__FILE, oldFile, file));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.NETWORK__CHECKSUM, oldChecksum, checksum));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Entry> getEntries() {
		if (entries == null) {
			entries = new EObjectContainmentEList<Entry>(Entry.class, this, ModelPackage.NETWORK__ENTRIES);
		}
		return entries;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Source> getSources() {
		if (sources == null) {
			sources = new EObjectContainmentEList<Source>(Source.class, this, ModelPackage.NETWORK__SOURCES);
		}
		return sources;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Acceptance> getAcceptances() {
		if (acceptances == null) {
			acceptances = new EObjectContainmentEList<Acceptance>(Acceptance.class, this, ModelPackage.NETWORK__ACCEPTANCES);
		}
		return acceptances;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Backdrop getBackdrop() {
		return backdrop;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetBackdrop(Backdrop newBackdrop, NotificationChain msgs) {
		Backdrop oldBackdrop = backdrop;
		backdrop = newBackdrop;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.NETWORK__BACKDROP, oldBackdrop, newBackdrop);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBackdrop(Backdrop newBackdrop) {
		if (newBackdrop != backdrop) {
			NotificationChain msgs = null;
			if (backdrop != null)
				msgs = ((InternalEObject)backdrop).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.NETWORK__BACKDROP, null, msgs);
			if (newBackdrop != null)
				msgs = ((InternalEObject)newBackdrop).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.NETWORK__BACKDROP, null, msgs);
			msgs = basicSetBackdrop(newBackdrop, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.NETWORK__BACKDROP, newBackdrop, newBackdrop));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ModelPackage.NETWORK__PROJECT:
				return basicSetProject(null, msgs);
			case ModelPackage.NETWORK__FRAME:
				return basicSetFrame(null, msgs);
			case ModelPackage.NETWORK__SETTINGS:
				return basicSetSettings(null, msgs);
			case ModelPackage.NETWORK__SOLVER_OPTIONS:
				return ((InternalEList<?>)getSolverOptions()).basicRemove(otherEnd, msgs);
			case ModelPackage.NETWORK__INSTRUMENTS:
				return ((InternalEList<?>)getInstruments()).basicRemove(otherEnd, msgs);
			case ModelPackage.NETWORK__POINTS:
				return ((InternalEList<?>)getPoints()).basicRemove(otherEnd, msgs);
			case ModelPackage.NETWORK__GROUPS:
				return ((InternalEList<?>)getGroups()).basicRemove(otherEnd, msgs);
			case ModelPackage.NETWORK__ENTRIES:
				return ((InternalEList<?>)getEntries()).basicRemove(otherEnd, msgs);
			case ModelPackage.NETWORK__SOURCES:
				return ((InternalEList<?>)getSources()).basicRemove(otherEnd, msgs);
			case ModelPackage.NETWORK__ACCEPTANCES:
				return ((InternalEList<?>)getAcceptances()).basicRemove(otherEnd, msgs);
			case ModelPackage.NETWORK__BACKDROP:
				return basicSetBackdrop(null, msgs);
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
			case ModelPackage.NETWORK__PROJECT:
				return getProject();
			case ModelPackage.NETWORK__FRAME:
				return getFrame();
			case ModelPackage.NETWORK__SETTINGS:
				return getSettings();
			case ModelPackage.NETWORK__SOLVER_OPTIONS:
				return getSolverOptions();
			case ModelPackage.NETWORK__INSTRUMENTS:
				return getInstruments();
			case ModelPackage.NETWORK__POINTS:
				return getPoints();
			case ModelPackage.NETWORK__GROUPS:
				return getGroups();
			case ModelPackage.NETWORK__FILE:
				return getFile();
			case ModelPackage.NETWORK__CHECKSUM:
				return getChecksum();
			case ModelPackage.NETWORK__ENTRIES:
				return getEntries();
			case ModelPackage.NETWORK__SOURCES:
				return getSources();
			case ModelPackage.NETWORK__ACCEPTANCES:
				return getAcceptances();
			case ModelPackage.NETWORK__BACKDROP:
				return getBackdrop();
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
			case ModelPackage.NETWORK__PROJECT:
				setProject((Project)newValue);
				return;
			case ModelPackage.NETWORK__FRAME:
				setFrame((Frame)newValue);
				return;
			case ModelPackage.NETWORK__SETTINGS:
				setSettings((Settings)newValue);
				return;
			case ModelPackage.NETWORK__SOLVER_OPTIONS:
				getSolverOptions().clear();
				getSolverOptions().addAll((Collection<? extends SolverOption>)newValue);
				return;
			case ModelPackage.NETWORK__INSTRUMENTS:
				getInstruments().clear();
				getInstruments().addAll((Collection<? extends Instrument>)newValue);
				return;
			case ModelPackage.NETWORK__POINTS:
				getPoints().clear();
				getPoints().addAll((Collection<? extends Point>)newValue);
				return;
			case ModelPackage.NETWORK__GROUPS:
				getGroups().clear();
				getGroups().addAll((Collection<? extends ObservationGroup>)newValue);
				return;
			case ModelPackage.NETWORK__FILE:
				setFile((String)newValue);
				return;
			case ModelPackage.NETWORK__CHECKSUM:
				setChecksum((String)newValue);
				return;
			case ModelPackage.NETWORK__ENTRIES:
				getEntries().clear();
				getEntries().addAll((Collection<? extends Entry>)newValue);
				return;
			case ModelPackage.NETWORK__SOURCES:
				getSources().clear();
				getSources().addAll((Collection<? extends Source>)newValue);
				return;
			case ModelPackage.NETWORK__ACCEPTANCES:
				getAcceptances().clear();
				getAcceptances().addAll((Collection<? extends Acceptance>)newValue);
				return;
			case ModelPackage.NETWORK__BACKDROP:
				setBackdrop((Backdrop)newValue);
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
			case ModelPackage.NETWORK__PROJECT:
				setProject((Project)null);
				return;
			case ModelPackage.NETWORK__FRAME:
				setFrame((Frame)null);
				return;
			case ModelPackage.NETWORK__SETTINGS:
				setSettings((Settings)null);
				return;
			case ModelPackage.NETWORK__SOLVER_OPTIONS:
				getSolverOptions().clear();
				return;
			case ModelPackage.NETWORK__INSTRUMENTS:
				getInstruments().clear();
				return;
			case ModelPackage.NETWORK__POINTS:
				getPoints().clear();
				return;
			case ModelPackage.NETWORK__GROUPS:
				getGroups().clear();
				return;
			case ModelPackage.NETWORK__FILE:
				setFile(FILE_EDEFAULT);
				return;
			case ModelPackage.NETWORK__CHECKSUM:
				setChecksum(CHECKSUM_EDEFAULT);
				return;
			case ModelPackage.NETWORK__ENTRIES:
				getEntries().clear();
				return;
			case ModelPackage.NETWORK__SOURCES:
				getSources().clear();
				return;
			case ModelPackage.NETWORK__ACCEPTANCES:
				getAcceptances().clear();
				return;
			case ModelPackage.NETWORK__BACKDROP:
				setBackdrop((Backdrop)null);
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
			case ModelPackage.NETWORK__PROJECT:
				return project != null;
			case ModelPackage.NETWORK__FRAME:
				return frame != null;
			case ModelPackage.NETWORK__SETTINGS:
				return settings != null;
			case ModelPackage.NETWORK__SOLVER_OPTIONS:
				return solverOptions != null && !solverOptions.isEmpty();
			case ModelPackage.NETWORK__INSTRUMENTS:
				return instruments != null && !instruments.isEmpty();
			case ModelPackage.NETWORK__POINTS:
				return points != null && !points.isEmpty();
			case ModelPackage.NETWORK__GROUPS:
				return groups != null && !groups.isEmpty();
			case ModelPackage.NETWORK__FILE:
				return FILE_EDEFAULT == null ? file != null : !FILE_EDEFAULT.equals(file);
			case ModelPackage.NETWORK__CHECKSUM:
				return CHECKSUM_EDEFAULT == null ? checksum != null : !CHECKSUM_EDEFAULT.equals(checksum);
			case ModelPackage.NETWORK__ENTRIES:
				return entries != null && !entries.isEmpty();
			case ModelPackage.NETWORK__SOURCES:
				return sources != null && !sources.isEmpty();
			case ModelPackage.NETWORK__ACCEPTANCES:
				return acceptances != null && !acceptances.isEmpty();
			case ModelPackage.NETWORK__BACKDROP:
				return backdrop != null;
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
		result.append(" (file: ");
		result.append(file);
		result.append(", checksum: ");
		result.append(checksum);
		result.append(')');
		return result.toString();
	}

} //NetworkImpl
