/**
 */
package org.heliotrope.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.heliotrope.model.AnglePlan;
import org.heliotrope.model.ModelPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Angle Plan</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.impl.AnglePlanImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.AnglePlanImpl#getInstrument <em>Instrument</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.AnglePlanImpl#getCount <em>Count</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.AnglePlanImpl#getPointingSigma <em>Pointing Sigma</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.AnglePlanImpl#getMagnification <em>Magnification</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.AnglePlanImpl#getReadingSigma <em>Reading Sigma</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.AnglePlanImpl#getReaders <em>Readers</em>}</li>
 * </ul>
 *
 * @generated
 */
public class AnglePlanImpl extends EntryImpl implements AnglePlan {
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
	 * The default value of the '{@link #getCount() <em>Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCount()
	 * @generated
	 * @ordered
	 */
	protected static final int COUNT_EDEFAULT = 1;

	/**
	 * The cached value of the '{@link #getCount() <em>Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCount()
	 * @generated
	 * @ordered
	 */
	protected int count = COUNT_EDEFAULT;

	/**
	 * The default value of the '{@link #getPointingSigma() <em>Pointing Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPointingSigma()
	 * @generated
	 * @ordered
	 */
	protected static final double POINTING_SIGMA_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getPointingSigma() <em>Pointing Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPointingSigma()
	 * @generated
	 * @ordered
	 */
	protected double pointingSigma = POINTING_SIGMA_EDEFAULT;

	/**
	 * The flag representing whether the Pointing Sigma attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int POINTING_SIGMA_ESETFLAG = 1 << 0;

	/**
	 * The default value of the '{@link #getMagnification() <em>Magnification</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMagnification()
	 * @generated
	 * @ordered
	 */
	protected static final double MAGNIFICATION_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getMagnification() <em>Magnification</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMagnification()
	 * @generated
	 * @ordered
	 */
	protected double magnification = MAGNIFICATION_EDEFAULT;

	/**
	 * The flag representing whether the Magnification attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int MAGNIFICATION_ESETFLAG = 1 << 1;

	/**
	 * The default value of the '{@link #getReadingSigma() <em>Reading Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReadingSigma()
	 * @generated
	 * @ordered
	 */
	protected static final double READING_SIGMA_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getReadingSigma() <em>Reading Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReadingSigma()
	 * @generated
	 * @ordered
	 */
	protected double readingSigma = READING_SIGMA_EDEFAULT;

	/**
	 * The flag representing whether the Reading Sigma attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int READING_SIGMA_ESETFLAG = 1 << 2;

	/**
	 * The default value of the '{@link #getReaders() <em>Readers</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReaders()
	 * @generated
	 * @ordered
	 */
	protected static final int READERS_EDEFAULT = 1;

	/**
	 * The cached value of the '{@link #getReaders() <em>Readers</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReaders()
	 * @generated
	 * @ordered
	 */
	protected int readers = READERS_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected AnglePlanImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.ANGLE_PLAN;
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.ANGLE_PLAN__NAME, oldName, name));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.ANGLE_PLAN__INSTRUMENT, oldInstrument, instrument));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getCount() {
		return count;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCount(int newCount) {
		int oldCount = count;
		count = newCount;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.ANGLE_PLAN__COUNT, oldCount, count));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getPointingSigma() {
		return pointingSigma;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPointingSigma(double newPointingSigma) {
		double oldPointingSigma = pointingSigma;
		pointingSigma = newPointingSigma;
		boolean oldPointingSigmaESet = (flags & POINTING_SIGMA_ESETFLAG) != 0;
		flags |= POINTING_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.ANGLE_PLAN__POINTING_SIGMA, oldPointingSigma, pointingSigma, !oldPointingSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetPointingSigma() {
		double oldPointingSigma = pointingSigma;
		boolean oldPointingSigmaESet = (flags & POINTING_SIGMA_ESETFLAG) != 0;
		pointingSigma = POINTING_SIGMA_EDEFAULT;
		flags &= ~POINTING_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.ANGLE_PLAN__POINTING_SIGMA, oldPointingSigma, POINTING_SIGMA_EDEFAULT, oldPointingSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetPointingSigma() {
		return (flags & POINTING_SIGMA_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getMagnification() {
		return magnification;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMagnification(double newMagnification) {
		double oldMagnification = magnification;
		magnification = newMagnification;
		boolean oldMagnificationESet = (flags & MAGNIFICATION_ESETFLAG) != 0;
		flags |= MAGNIFICATION_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.ANGLE_PLAN__MAGNIFICATION, oldMagnification, magnification, !oldMagnificationESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetMagnification() {
		double oldMagnification = magnification;
		boolean oldMagnificationESet = (flags & MAGNIFICATION_ESETFLAG) != 0;
		magnification = MAGNIFICATION_EDEFAULT;
		flags &= ~MAGNIFICATION_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.ANGLE_PLAN__MAGNIFICATION, oldMagnification, MAGNIFICATION_EDEFAULT, oldMagnificationESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetMagnification() {
		return (flags & MAGNIFICATION_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getReadingSigma() {
		return readingSigma;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReadingSigma(double newReadingSigma) {
		double oldReadingSigma = readingSigma;
		readingSigma = newReadingSigma;
		boolean oldReadingSigmaESet = (flags & READING_SIGMA_ESETFLAG) != 0;
		flags |= READING_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.ANGLE_PLAN__READING_SIGMA, oldReadingSigma, readingSigma, !oldReadingSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetReadingSigma() {
		double oldReadingSigma = readingSigma;
		boolean oldReadingSigmaESet = (flags & READING_SIGMA_ESETFLAG) != 0;
		readingSigma = READING_SIGMA_EDEFAULT;
		flags &= ~READING_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.ANGLE_PLAN__READING_SIGMA, oldReadingSigma, READING_SIGMA_EDEFAULT, oldReadingSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetReadingSigma() {
		return (flags & READING_SIGMA_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getReaders() {
		return readers;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReaders(int newReaders) {
		int oldReaders = readers;
		readers = newReaders;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.ANGLE_PLAN__READERS, oldReaders, readers));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.ANGLE_PLAN__NAME:
				return getName();
			case ModelPackage.ANGLE_PLAN__INSTRUMENT:
				return getInstrument();
			case ModelPackage.ANGLE_PLAN__COUNT:
				return getCount();
			case ModelPackage.ANGLE_PLAN__POINTING_SIGMA:
				return getPointingSigma();
			case ModelPackage.ANGLE_PLAN__MAGNIFICATION:
				return getMagnification();
			case ModelPackage.ANGLE_PLAN__READING_SIGMA:
				return getReadingSigma();
			case ModelPackage.ANGLE_PLAN__READERS:
				return getReaders();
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
			case ModelPackage.ANGLE_PLAN__NAME:
				setName((String)newValue);
				return;
			case ModelPackage.ANGLE_PLAN__INSTRUMENT:
				setInstrument((String)newValue);
				return;
			case ModelPackage.ANGLE_PLAN__COUNT:
				setCount((Integer)newValue);
				return;
			case ModelPackage.ANGLE_PLAN__POINTING_SIGMA:
				setPointingSigma((Double)newValue);
				return;
			case ModelPackage.ANGLE_PLAN__MAGNIFICATION:
				setMagnification((Double)newValue);
				return;
			case ModelPackage.ANGLE_PLAN__READING_SIGMA:
				setReadingSigma((Double)newValue);
				return;
			case ModelPackage.ANGLE_PLAN__READERS:
				setReaders((Integer)newValue);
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
			case ModelPackage.ANGLE_PLAN__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ModelPackage.ANGLE_PLAN__INSTRUMENT:
				setInstrument(INSTRUMENT_EDEFAULT);
				return;
			case ModelPackage.ANGLE_PLAN__COUNT:
				setCount(COUNT_EDEFAULT);
				return;
			case ModelPackage.ANGLE_PLAN__POINTING_SIGMA:
				unsetPointingSigma();
				return;
			case ModelPackage.ANGLE_PLAN__MAGNIFICATION:
				unsetMagnification();
				return;
			case ModelPackage.ANGLE_PLAN__READING_SIGMA:
				unsetReadingSigma();
				return;
			case ModelPackage.ANGLE_PLAN__READERS:
				setReaders(READERS_EDEFAULT);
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
			case ModelPackage.ANGLE_PLAN__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ModelPackage.ANGLE_PLAN__INSTRUMENT:
				return INSTRUMENT_EDEFAULT == null ? instrument != null : !INSTRUMENT_EDEFAULT.equals(instrument);
			case ModelPackage.ANGLE_PLAN__COUNT:
				return count != COUNT_EDEFAULT;
			case ModelPackage.ANGLE_PLAN__POINTING_SIGMA:
				return isSetPointingSigma();
			case ModelPackage.ANGLE_PLAN__MAGNIFICATION:
				return isSetMagnification();
			case ModelPackage.ANGLE_PLAN__READING_SIGMA:
				return isSetReadingSigma();
			case ModelPackage.ANGLE_PLAN__READERS:
				return readers != READERS_EDEFAULT;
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
		result.append(", count: ");
		result.append(count);
		result.append(", pointingSigma: ");
		if ((flags & POINTING_SIGMA_ESETFLAG) != 0) result.append(pointingSigma); else result.append("<unset>");
		result.append(", magnification: ");
		if ((flags & MAGNIFICATION_ESETFLAG) != 0) result.append(magnification); else result.append("<unset>");
		result.append(", readingSigma: ");
		if ((flags & READING_SIGMA_ESETFLAG) != 0) result.append(readingSigma); else result.append("<unset>");
		result.append(", readers: ");
		result.append(readers);
		result.append(')');
		return result.toString();
	}

} //AnglePlanImpl
