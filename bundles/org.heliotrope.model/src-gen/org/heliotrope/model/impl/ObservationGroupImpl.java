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

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.heliotrope.model.Covariance;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Observation;
import org.heliotrope.model.ObservationGroup;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Observation Group</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.impl.ObservationGroupImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.ObservationGroupImpl#getInstrument <em>Instrument</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.ObservationGroupImpl#getSource <em>Source</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.ObservationGroupImpl#getObservations <em>Observations</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.ObservationGroupImpl#getCovariance <em>Covariance</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.ObservationGroupImpl#getWeightFactor <em>Weight Factor</em>}</li>
 * </ul>
 *
 * @generated
 */
public abstract class ObservationGroupImpl extends TraceableImpl implements ObservationGroup {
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
	 * The default value of the '{@link #getInstrument() <em>Instrument</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInstrument()
	 * @generated
	 * @ordered
	 */
	protected static final String INSTRUMENT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getInstrument() <em>Instrument</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInstrument()
	 * @generated
	 * @ordered
	 */
	protected String instrument = INSTRUMENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getSource() <em>Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSource()
	 * @generated
	 * @ordered
	 */
	protected static final String SOURCE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getSource() <em>Source</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSource()
	 * @generated
	 * @ordered
	 */
	protected String source = SOURCE_EDEFAULT;

	/**
	 * The cached value of the '{@link #getObservations() <em>Observations</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getObservations()
	 * @generated
	 * @ordered
	 */
	protected EList<Observation> observations;

	/**
	 * The cached value of the '{@link #getCovariance() <em>Covariance</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCovariance()
	 * @generated
	 * @ordered
	 */
	protected Covariance covariance;

	/**
	 * The default value of the '{@link #getWeightFactor() <em>Weight Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWeightFactor()
	 * @generated
	 * @ordered
	 */
	protected static final double WEIGHT_FACTOR_EDEFAULT = 1.0;

	/**
	 * The cached value of the '{@link #getWeightFactor() <em>Weight Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWeightFactor()
	 * @generated
	 * @ordered
	 */
	protected double weightFactor = WEIGHT_FACTOR_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ObservationGroupImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.OBSERVATION_GROUP;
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.OBSERVATION_GROUP__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getInstrument() {
		return instrument;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInstrument(String newInstrument) {
		String oldInstrument = instrument;
		instrument = newInstrument;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.OBSERVATION_GROUP__INSTRUMENT, oldInstrument, instrument));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSource() {
		return source;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSource(String newSource) {
		String oldSource = source;
		source = newSource;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.OBSERVATION_GROUP__SOURCE, oldSource, source));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Observation> getObservations() {
		if (observations == null) {
			observations = new EObjectContainmentEList<Observation>(Observation.class, this, ModelPackage.OBSERVATION_GROUP__OBSERVATIONS);
		}
		return observations;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Covariance getCovariance() {
		return covariance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetCovariance(Covariance newCovariance, NotificationChain msgs) {
		Covariance oldCovariance = covariance;
		covariance = newCovariance;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.OBSERVATION_GROUP__COVARIANCE, oldCovariance, newCovariance);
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
	public void setCovariance(Covariance newCovariance) {
		if (newCovariance != covariance) {
			NotificationChain msgs = null;
			if (covariance != null)
				msgs = ((InternalEObject)covariance).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.OBSERVATION_GROUP__COVARIANCE, null, msgs);
			if (newCovariance != null)
				msgs = ((InternalEObject)newCovariance).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.OBSERVATION_GROUP__COVARIANCE, null, msgs);
			msgs = basicSetCovariance(newCovariance, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.OBSERVATION_GROUP__COVARIANCE, newCovariance, newCovariance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getWeightFactor() {
		return weightFactor;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWeightFactor(double newWeightFactor) {
		double oldWeightFactor = weightFactor;
		weightFactor = newWeightFactor;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.OBSERVATION_GROUP__WEIGHT_FACTOR, oldWeightFactor, weightFactor));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ModelPackage.OBSERVATION_GROUP__OBSERVATIONS:
				return ((InternalEList<?>)getObservations()).basicRemove(otherEnd, msgs);
			case ModelPackage.OBSERVATION_GROUP__COVARIANCE:
				return basicSetCovariance(null, msgs);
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
			case ModelPackage.OBSERVATION_GROUP__NAME:
				return getName();
			case ModelPackage.OBSERVATION_GROUP__INSTRUMENT:
				return getInstrument();
			case ModelPackage.OBSERVATION_GROUP__SOURCE:
				return getSource();
			case ModelPackage.OBSERVATION_GROUP__OBSERVATIONS:
				return getObservations();
			case ModelPackage.OBSERVATION_GROUP__COVARIANCE:
				return getCovariance();
			case ModelPackage.OBSERVATION_GROUP__WEIGHT_FACTOR:
				return getWeightFactor();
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
			case ModelPackage.OBSERVATION_GROUP__NAME:
				setName((String)newValue);
				return;
			case ModelPackage.OBSERVATION_GROUP__INSTRUMENT:
				setInstrument((String)newValue);
				return;
			case ModelPackage.OBSERVATION_GROUP__SOURCE:
				setSource((String)newValue);
				return;
			case ModelPackage.OBSERVATION_GROUP__OBSERVATIONS:
				getObservations().clear();
				getObservations().addAll((Collection<? extends Observation>)newValue);
				return;
			case ModelPackage.OBSERVATION_GROUP__COVARIANCE:
				setCovariance((Covariance)newValue);
				return;
			case ModelPackage.OBSERVATION_GROUP__WEIGHT_FACTOR:
				setWeightFactor((Double)newValue);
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
			case ModelPackage.OBSERVATION_GROUP__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ModelPackage.OBSERVATION_GROUP__INSTRUMENT:
				setInstrument(INSTRUMENT_EDEFAULT);
				return;
			case ModelPackage.OBSERVATION_GROUP__SOURCE:
				setSource(SOURCE_EDEFAULT);
				return;
			case ModelPackage.OBSERVATION_GROUP__OBSERVATIONS:
				getObservations().clear();
				return;
			case ModelPackage.OBSERVATION_GROUP__COVARIANCE:
				setCovariance((Covariance)null);
				return;
			case ModelPackage.OBSERVATION_GROUP__WEIGHT_FACTOR:
				setWeightFactor(WEIGHT_FACTOR_EDEFAULT);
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
			case ModelPackage.OBSERVATION_GROUP__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ModelPackage.OBSERVATION_GROUP__INSTRUMENT:
				return INSTRUMENT_EDEFAULT == null ? instrument != null : !INSTRUMENT_EDEFAULT.equals(instrument);
			case ModelPackage.OBSERVATION_GROUP__SOURCE:
				return SOURCE_EDEFAULT == null ? source != null : !SOURCE_EDEFAULT.equals(source);
			case ModelPackage.OBSERVATION_GROUP__OBSERVATIONS:
				return observations != null && !observations.isEmpty();
			case ModelPackage.OBSERVATION_GROUP__COVARIANCE:
				return covariance != null;
			case ModelPackage.OBSERVATION_GROUP__WEIGHT_FACTOR:
				return weightFactor != WEIGHT_FACTOR_EDEFAULT;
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
		result.append(", instrument: ");
		result.append(instrument);
		result.append(", source: ");
		result.append(source);
		result.append(", weightFactor: ");
		result.append(weightFactor);
		result.append(')');
		return result.toString();
	}

} //ObservationGroupImpl
