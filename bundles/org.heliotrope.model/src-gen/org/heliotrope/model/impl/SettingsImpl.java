/**
 */
package org.heliotrope.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.heliotrope.geodesy.AngleUnit;
import org.heliotrope.geodesy.LengthUnit;

import org.heliotrope.model.ModelFactory;
import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.Settings;
import org.heliotrope.model.SigmaUsed;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Settings</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.impl.SettingsImpl#getAngleUnit <em>Angle Unit</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.SettingsImpl#getLengthUnit <em>Length Unit</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.SettingsImpl#getSolver <em>Solver</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.SettingsImpl#getSigmaUsed <em>Sigma Used</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.SettingsImpl#getConfidence <em>Confidence</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.SettingsImpl#getSignificance <em>Significance</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.SettingsImpl#getPower <em>Power</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.SettingsImpl#getMisclosureLimit <em>Misclosure Limit</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.SettingsImpl#getMisclosureAngleSigma <em>Misclosure Angle Sigma</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.SettingsImpl#getRefraction <em>Refraction</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.SettingsImpl#isEstimateRefraction <em>Estimate Refraction</em>}</li>
 * </ul>
 *
 * @generated
 */
public class SettingsImpl extends MinimalEObjectImpl.Container implements Settings {
	/**
	 * A set of bit flags representing the values of boolean attributes and whether unsettable features have been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected int flags = 0;

	/**
	 * The default value of the '{@link #getAngleUnit() <em>Angle Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAngleUnit()
	 * @generated
	 * @ordered
	 */
	protected static final AngleUnit ANGLE_UNIT_EDEFAULT = (AngleUnit)ModelFactory.eINSTANCE.createFromString(ModelPackage.eINSTANCE.getAngleUnit(), "DMS");

	/**
	 * The cached value of the '{@link #getAngleUnit() <em>Angle Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAngleUnit()
	 * @generated
	 * @ordered
	 */
	protected AngleUnit angleUnit = ANGLE_UNIT_EDEFAULT;

	/**
	 * The default value of the '{@link #getLengthUnit() <em>Length Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLengthUnit()
	 * @generated
	 * @ordered
	 */
	protected static final LengthUnit LENGTH_UNIT_EDEFAULT = (LengthUnit)ModelFactory.eINSTANCE.createFromString(ModelPackage.eINSTANCE.getLengthUnit(), "METRE");

	/**
	 * The cached value of the '{@link #getLengthUnit() <em>Length Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLengthUnit()
	 * @generated
	 * @ordered
	 */
	protected LengthUnit lengthUnit = LENGTH_UNIT_EDEFAULT;

	/**
	 * The default value of the '{@link #getSolver() <em>Solver</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSolver()
	 * @generated
	 * @ordered
	 */
	protected static final String SOLVER_EDEFAULT = "network";

	/**
	 * The cached value of the '{@link #getSolver() <em>Solver</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSolver()
	 * @generated
	 * @ordered
	 */
	protected String solver = SOLVER_EDEFAULT;

	/**
	 * The default value of the '{@link #getSigmaUsed() <em>Sigma Used</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSigmaUsed()
	 * @generated
	 * @ordered
	 */
	protected static final SigmaUsed SIGMA_USED_EDEFAULT = SigmaUsed.APOSTERIORI;

	/**
	 * The cached value of the '{@link #getSigmaUsed() <em>Sigma Used</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSigmaUsed()
	 * @generated
	 * @ordered
	 */
	protected SigmaUsed sigmaUsed = SIGMA_USED_EDEFAULT;

	/**
	 * The default value of the '{@link #getConfidence() <em>Confidence</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConfidence()
	 * @generated
	 * @ordered
	 */
	protected static final double CONFIDENCE_EDEFAULT = 0.95;

	/**
	 * The cached value of the '{@link #getConfidence() <em>Confidence</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConfidence()
	 * @generated
	 * @ordered
	 */
	protected double confidence = CONFIDENCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getSignificance() <em>Significance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSignificance()
	 * @generated
	 * @ordered
	 */
	protected static final double SIGNIFICANCE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getSignificance() <em>Significance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSignificance()
	 * @generated
	 * @ordered
	 */
	protected double significance = SIGNIFICANCE_EDEFAULT;

	/**
	 * The flag representing whether the Significance attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int SIGNIFICANCE_ESETFLAG = 1 << 0;

	/**
	 * The default value of the '{@link #getPower() <em>Power</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPower()
	 * @generated
	 * @ordered
	 */
	protected static final double POWER_EDEFAULT = 0.8;

	/**
	 * The cached value of the '{@link #getPower() <em>Power</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPower()
	 * @generated
	 * @ordered
	 */
	protected double power = POWER_EDEFAULT;

	/**
	 * The default value of the '{@link #getMisclosureLimit() <em>Misclosure Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMisclosureLimit()
	 * @generated
	 * @ordered
	 */
	protected static final double MISCLOSURE_LIMIT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getMisclosureLimit() <em>Misclosure Limit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMisclosureLimit()
	 * @generated
	 * @ordered
	 */
	protected double misclosureLimit = MISCLOSURE_LIMIT_EDEFAULT;

	/**
	 * The flag representing whether the Misclosure Limit attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int MISCLOSURE_LIMIT_ESETFLAG = 1 << 1;

	/**
	 * The default value of the '{@link #getMisclosureAngleSigma() <em>Misclosure Angle Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMisclosureAngleSigma()
	 * @generated
	 * @ordered
	 */
	protected static final double MISCLOSURE_ANGLE_SIGMA_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getMisclosureAngleSigma() <em>Misclosure Angle Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMisclosureAngleSigma()
	 * @generated
	 * @ordered
	 */
	protected double misclosureAngleSigma = MISCLOSURE_ANGLE_SIGMA_EDEFAULT;

	/**
	 * The flag representing whether the Misclosure Angle Sigma attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int MISCLOSURE_ANGLE_SIGMA_ESETFLAG = 1 << 2;

	/**
	 * The default value of the '{@link #getRefraction() <em>Refraction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRefraction()
	 * @generated
	 * @ordered
	 */
	protected static final double REFRACTION_EDEFAULT = 0.13;

	/**
	 * The cached value of the '{@link #getRefraction() <em>Refraction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRefraction()
	 * @generated
	 * @ordered
	 */
	protected double refraction = REFRACTION_EDEFAULT;

	/**
	 * The default value of the '{@link #isEstimateRefraction() <em>Estimate Refraction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isEstimateRefraction()
	 * @generated
	 * @ordered
	 */
	protected static final boolean ESTIMATE_REFRACTION_EDEFAULT = false;

	/**
	 * The flag representing the value of the '{@link #isEstimateRefraction() <em>Estimate Refraction</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isEstimateRefraction()
	 * @generated
	 * @ordered
	 */
	protected static final int ESTIMATE_REFRACTION_EFLAG = 1 << 3;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected SettingsImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.SETTINGS;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public AngleUnit getAngleUnit() {
		return angleUnit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAngleUnit(AngleUnit newAngleUnit) {
		AngleUnit oldAngleUnit = angleUnit;
		angleUnit = newAngleUnit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SETTINGS__ANGLE_UNIT, oldAngleUnit, angleUnit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public LengthUnit getLengthUnit() {
		return lengthUnit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLengthUnit(LengthUnit newLengthUnit) {
		LengthUnit oldLengthUnit = lengthUnit;
		lengthUnit = newLengthUnit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SETTINGS__LENGTH_UNIT, oldLengthUnit, lengthUnit));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getSolver() {
		return solver;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSolver(String newSolver) {
		String oldSolver = solver;
		solver = newSolver;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SETTINGS__SOLVER, oldSolver, solver));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public SigmaUsed getSigmaUsed() {
		return sigmaUsed;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSigmaUsed(SigmaUsed newSigmaUsed) {
		SigmaUsed oldSigmaUsed = sigmaUsed;
		sigmaUsed = newSigmaUsed == null ? SIGMA_USED_EDEFAULT : newSigmaUsed;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SETTINGS__SIGMA_USED, oldSigmaUsed, sigmaUsed));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getConfidence() {
		return confidence;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setConfidence(double newConfidence) {
		double oldConfidence = confidence;
		confidence = newConfidence;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SETTINGS__CONFIDENCE, oldConfidence, confidence));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getSignificance() {
		return significance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSignificance(double newSignificance) {
		double oldSignificance = significance;
		significance = newSignificance;
		boolean oldSignificanceESet = (flags & SIGNIFICANCE_ESETFLAG) != 0;
		flags |= SIGNIFICANCE_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SETTINGS__SIGNIFICANCE, oldSignificance, significance, !oldSignificanceESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetSignificance() {
		double oldSignificance = significance;
		boolean oldSignificanceESet = (flags & SIGNIFICANCE_ESETFLAG) != 0;
		significance = SIGNIFICANCE_EDEFAULT;
		flags &= ~SIGNIFICANCE_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.SETTINGS__SIGNIFICANCE, oldSignificance, SIGNIFICANCE_EDEFAULT, oldSignificanceESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetSignificance() {
		return (flags & SIGNIFICANCE_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getPower() {
		return power;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPower(double newPower) {
		double oldPower = power;
		power = newPower;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SETTINGS__POWER, oldPower, power));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getMisclosureLimit() {
		return misclosureLimit;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMisclosureLimit(double newMisclosureLimit) {
		double oldMisclosureLimit = misclosureLimit;
		misclosureLimit = newMisclosureLimit;
		boolean oldMisclosureLimitESet = (flags & MISCLOSURE_LIMIT_ESETFLAG) != 0;
		flags |= MISCLOSURE_LIMIT_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SETTINGS__MISCLOSURE_LIMIT, oldMisclosureLimit, misclosureLimit, !oldMisclosureLimitESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetMisclosureLimit() {
		double oldMisclosureLimit = misclosureLimit;
		boolean oldMisclosureLimitESet = (flags & MISCLOSURE_LIMIT_ESETFLAG) != 0;
		misclosureLimit = MISCLOSURE_LIMIT_EDEFAULT;
		flags &= ~MISCLOSURE_LIMIT_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.SETTINGS__MISCLOSURE_LIMIT, oldMisclosureLimit, MISCLOSURE_LIMIT_EDEFAULT, oldMisclosureLimitESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetMisclosureLimit() {
		return (flags & MISCLOSURE_LIMIT_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getMisclosureAngleSigma() {
		return misclosureAngleSigma;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMisclosureAngleSigma(double newMisclosureAngleSigma) {
		double oldMisclosureAngleSigma = misclosureAngleSigma;
		misclosureAngleSigma = newMisclosureAngleSigma;
		boolean oldMisclosureAngleSigmaESet = (flags & MISCLOSURE_ANGLE_SIGMA_ESETFLAG) != 0;
		flags |= MISCLOSURE_ANGLE_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SETTINGS__MISCLOSURE_ANGLE_SIGMA, oldMisclosureAngleSigma, misclosureAngleSigma, !oldMisclosureAngleSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetMisclosureAngleSigma() {
		double oldMisclosureAngleSigma = misclosureAngleSigma;
		boolean oldMisclosureAngleSigmaESet = (flags & MISCLOSURE_ANGLE_SIGMA_ESETFLAG) != 0;
		misclosureAngleSigma = MISCLOSURE_ANGLE_SIGMA_EDEFAULT;
		flags &= ~MISCLOSURE_ANGLE_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.SETTINGS__MISCLOSURE_ANGLE_SIGMA, oldMisclosureAngleSigma, MISCLOSURE_ANGLE_SIGMA_EDEFAULT, oldMisclosureAngleSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetMisclosureAngleSigma() {
		return (flags & MISCLOSURE_ANGLE_SIGMA_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getRefraction() {
		return refraction;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRefraction(double newRefraction) {
		double oldRefraction = refraction;
		refraction = newRefraction;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SETTINGS__REFRACTION, oldRefraction, refraction));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isEstimateRefraction() {
		return (flags & ESTIMATE_REFRACTION_EFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEstimateRefraction(boolean newEstimateRefraction) {
		boolean oldEstimateRefraction = (flags & ESTIMATE_REFRACTION_EFLAG) != 0;
		if (newEstimateRefraction) flags |= ESTIMATE_REFRACTION_EFLAG; else flags &= ~ESTIMATE_REFRACTION_EFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.SETTINGS__ESTIMATE_REFRACTION, oldEstimateRefraction, newEstimateRefraction));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.SETTINGS__ANGLE_UNIT:
				return getAngleUnit();
			case ModelPackage.SETTINGS__LENGTH_UNIT:
				return getLengthUnit();
			case ModelPackage.SETTINGS__SOLVER:
				return getSolver();
			case ModelPackage.SETTINGS__SIGMA_USED:
				return getSigmaUsed();
			case ModelPackage.SETTINGS__CONFIDENCE:
				return getConfidence();
			case ModelPackage.SETTINGS__SIGNIFICANCE:
				return getSignificance();
			case ModelPackage.SETTINGS__POWER:
				return getPower();
			case ModelPackage.SETTINGS__MISCLOSURE_LIMIT:
				return getMisclosureLimit();
			case ModelPackage.SETTINGS__MISCLOSURE_ANGLE_SIGMA:
				return getMisclosureAngleSigma();
			case ModelPackage.SETTINGS__REFRACTION:
				return getRefraction();
			case ModelPackage.SETTINGS__ESTIMATE_REFRACTION:
				return isEstimateRefraction();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ModelPackage.SETTINGS__ANGLE_UNIT:
				setAngleUnit((AngleUnit)newValue);
				return;
			case ModelPackage.SETTINGS__LENGTH_UNIT:
				setLengthUnit((LengthUnit)newValue);
				return;
			case ModelPackage.SETTINGS__SOLVER:
				setSolver((String)newValue);
				return;
			case ModelPackage.SETTINGS__SIGMA_USED:
				setSigmaUsed((SigmaUsed)newValue);
				return;
			case ModelPackage.SETTINGS__CONFIDENCE:
				setConfidence((Double)newValue);
				return;
			case ModelPackage.SETTINGS__SIGNIFICANCE:
				setSignificance((Double)newValue);
				return;
			case ModelPackage.SETTINGS__POWER:
				setPower((Double)newValue);
				return;
			case ModelPackage.SETTINGS__MISCLOSURE_LIMIT:
				setMisclosureLimit((Double)newValue);
				return;
			case ModelPackage.SETTINGS__MISCLOSURE_ANGLE_SIGMA:
				setMisclosureAngleSigma((Double)newValue);
				return;
			case ModelPackage.SETTINGS__REFRACTION:
				setRefraction((Double)newValue);
				return;
			case ModelPackage.SETTINGS__ESTIMATE_REFRACTION:
				setEstimateRefraction((Boolean)newValue);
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
			case ModelPackage.SETTINGS__ANGLE_UNIT:
				setAngleUnit(ANGLE_UNIT_EDEFAULT);
				return;
			case ModelPackage.SETTINGS__LENGTH_UNIT:
				setLengthUnit(LENGTH_UNIT_EDEFAULT);
				return;
			case ModelPackage.SETTINGS__SOLVER:
				setSolver(SOLVER_EDEFAULT);
				return;
			case ModelPackage.SETTINGS__SIGMA_USED:
				setSigmaUsed(SIGMA_USED_EDEFAULT);
				return;
			case ModelPackage.SETTINGS__CONFIDENCE:
				setConfidence(CONFIDENCE_EDEFAULT);
				return;
			case ModelPackage.SETTINGS__SIGNIFICANCE:
				unsetSignificance();
				return;
			case ModelPackage.SETTINGS__POWER:
				setPower(POWER_EDEFAULT);
				return;
			case ModelPackage.SETTINGS__MISCLOSURE_LIMIT:
				unsetMisclosureLimit();
				return;
			case ModelPackage.SETTINGS__MISCLOSURE_ANGLE_SIGMA:
				unsetMisclosureAngleSigma();
				return;
			case ModelPackage.SETTINGS__REFRACTION:
				setRefraction(REFRACTION_EDEFAULT);
				return;
			case ModelPackage.SETTINGS__ESTIMATE_REFRACTION:
				setEstimateRefraction(ESTIMATE_REFRACTION_EDEFAULT);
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
			case ModelPackage.SETTINGS__ANGLE_UNIT:
				return ANGLE_UNIT_EDEFAULT == null ? angleUnit != null : !ANGLE_UNIT_EDEFAULT.equals(angleUnit);
			case ModelPackage.SETTINGS__LENGTH_UNIT:
				return LENGTH_UNIT_EDEFAULT == null ? lengthUnit != null : !LENGTH_UNIT_EDEFAULT.equals(lengthUnit);
			case ModelPackage.SETTINGS__SOLVER:
				return SOLVER_EDEFAULT == null ? solver != null : !SOLVER_EDEFAULT.equals(solver);
			case ModelPackage.SETTINGS__SIGMA_USED:
				return sigmaUsed != SIGMA_USED_EDEFAULT;
			case ModelPackage.SETTINGS__CONFIDENCE:
				return confidence != CONFIDENCE_EDEFAULT;
			case ModelPackage.SETTINGS__SIGNIFICANCE:
				return isSetSignificance();
			case ModelPackage.SETTINGS__POWER:
				return power != POWER_EDEFAULT;
			case ModelPackage.SETTINGS__MISCLOSURE_LIMIT:
				return isSetMisclosureLimit();
			case ModelPackage.SETTINGS__MISCLOSURE_ANGLE_SIGMA:
				return isSetMisclosureAngleSigma();
			case ModelPackage.SETTINGS__REFRACTION:
				return refraction != REFRACTION_EDEFAULT;
			case ModelPackage.SETTINGS__ESTIMATE_REFRACTION:
				return ((flags & ESTIMATE_REFRACTION_EFLAG) != 0) != ESTIMATE_REFRACTION_EDEFAULT;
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
		result.append(" (angleUnit: ");
		result.append(angleUnit);
		result.append(", lengthUnit: ");
		result.append(lengthUnit);
		result.append(", solver: ");
		result.append(solver);
		result.append(", sigmaUsed: ");
		result.append(sigmaUsed);
		result.append(", confidence: ");
		result.append(confidence);
		result.append(", significance: ");
		if ((flags & SIGNIFICANCE_ESETFLAG) != 0) result.append(significance); else result.append("<unset>");
		result.append(", power: ");
		result.append(power);
		result.append(", misclosureLimit: ");
		if ((flags & MISCLOSURE_LIMIT_ESETFLAG) != 0) result.append(misclosureLimit); else result.append("<unset>");
		result.append(", misclosureAngleSigma: ");
		if ((flags & MISCLOSURE_ANGLE_SIGMA_ESETFLAG) != 0) result.append(misclosureAngleSigma); else result.append("<unset>");
		result.append(", refraction: ");
		result.append(refraction);
		result.append(", estimateRefraction: ");
		result.append((flags & ESTIMATE_REFRACTION_EFLAG) != 0);
		result.append(')');
		return result.toString();
	}

} //SettingsImpl
