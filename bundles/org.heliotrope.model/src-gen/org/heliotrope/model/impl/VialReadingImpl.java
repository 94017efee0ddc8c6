/**
 */
package org.heliotrope.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.VialReading;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Vial Reading</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.impl.VialReadingImpl#getInstrument <em>Instrument</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.VialReadingImpl#getSeries <em>Series</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.VialReadingImpl#getTurns <em>Turns</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.VialReadingImpl#getRight <em>Right</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.VialReadingImpl#getLeft <em>Left</em>}</li>
 * </ul>
 *
 * @generated
 */
public class VialReadingImpl extends EntryImpl implements VialReading {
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
	 * The default value of the '{@link #getSeries() <em>Series</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeries()
	 * @generated
	 * @ordered
	 */
	protected static final int SERIES_EDEFAULT = 1;

	/**
	 * The cached value of the '{@link #getSeries() <em>Series</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeries()
	 * @generated
	 * @ordered
	 */
	protected int series = SERIES_EDEFAULT;

	/**
	 * The default value of the '{@link #getTurns() <em>Turns</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTurns()
	 * @generated
	 * @ordered
	 */
	protected static final double TURNS_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getTurns() <em>Turns</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTurns()
	 * @generated
	 * @ordered
	 */
	protected double turns = TURNS_EDEFAULT;

	/**
	 * The flag representing whether the Turns attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int TURNS_ESETFLAG = 1 << 0;

	/**
	 * The default value of the '{@link #getRight() <em>Right</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRight()
	 * @generated
	 * @ordered
	 */
	protected static final double RIGHT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getRight() <em>Right</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRight()
	 * @generated
	 * @ordered
	 */
	protected double right = RIGHT_EDEFAULT;

	/**
	 * The flag representing whether the Right attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int RIGHT_ESETFLAG = 1 << 1;

	/**
	 * The default value of the '{@link #getLeft() <em>Left</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLeft()
	 * @generated
	 * @ordered
	 */
	protected static final double LEFT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getLeft() <em>Left</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLeft()
	 * @generated
	 * @ordered
	 */
	protected double left = LEFT_EDEFAULT;

	/**
	 * The flag representing whether the Left attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int LEFT_ESETFLAG = 1 << 2;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected VialReadingImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.VIAL_READING;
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.VIAL_READING__INSTRUMENT, oldInstrument, instrument));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getSeries() {
		return series;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSeries(int newSeries) {
		int oldSeries = series;
		series = newSeries;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.VIAL_READING__SERIES, oldSeries, series));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getTurns() {
		return turns;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTurns(double newTurns) {
		double oldTurns = turns;
		turns = newTurns;
		boolean oldTurnsESet = (flags & TURNS_ESETFLAG) != 0;
		flags |= TURNS_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.VIAL_READING__TURNS, oldTurns, turns, !oldTurnsESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetTurns() {
		double oldTurns = turns;
		boolean oldTurnsESet = (flags & TURNS_ESETFLAG) != 0;
		turns = TURNS_EDEFAULT;
		flags &= ~TURNS_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.VIAL_READING__TURNS, oldTurns, TURNS_EDEFAULT, oldTurnsESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetTurns() {
		return (flags & TURNS_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getRight() {
		return right;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRight(double newRight) {
		double oldRight = right;
		right = newRight;
		boolean oldRightESet = (flags & RIGHT_ESETFLAG) != 0;
		flags |= RIGHT_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.VIAL_READING__RIGHT, oldRight, right, !oldRightESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetRight() {
		double oldRight = right;
		boolean oldRightESet = (flags & RIGHT_ESETFLAG) != 0;
		right = RIGHT_EDEFAULT;
		flags &= ~RIGHT_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.VIAL_READING__RIGHT, oldRight, RIGHT_EDEFAULT, oldRightESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetRight() {
		return (flags & RIGHT_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getLeft() {
		return left;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLeft(double newLeft) {
		double oldLeft = left;
		left = newLeft;
		boolean oldLeftESet = (flags & LEFT_ESETFLAG) != 0;
		flags |= LEFT_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.VIAL_READING__LEFT, oldLeft, left, !oldLeftESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetLeft() {
		double oldLeft = left;
		boolean oldLeftESet = (flags & LEFT_ESETFLAG) != 0;
		left = LEFT_EDEFAULT;
		flags &= ~LEFT_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.VIAL_READING__LEFT, oldLeft, LEFT_EDEFAULT, oldLeftESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetLeft() {
		return (flags & LEFT_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.VIAL_READING__INSTRUMENT:
				return getInstrument();
			case ModelPackage.VIAL_READING__SERIES:
				return getSeries();
			case ModelPackage.VIAL_READING__TURNS:
				return getTurns();
			case ModelPackage.VIAL_READING__RIGHT:
				return getRight();
			case ModelPackage.VIAL_READING__LEFT:
				return getLeft();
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
			case ModelPackage.VIAL_READING__INSTRUMENT:
				setInstrument((String)newValue);
				return;
			case ModelPackage.VIAL_READING__SERIES:
				setSeries((Integer)newValue);
				return;
			case ModelPackage.VIAL_READING__TURNS:
				setTurns((Double)newValue);
				return;
			case ModelPackage.VIAL_READING__RIGHT:
				setRight((Double)newValue);
				return;
			case ModelPackage.VIAL_READING__LEFT:
				setLeft((Double)newValue);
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
			case ModelPackage.VIAL_READING__INSTRUMENT:
				setInstrument(INSTRUMENT_EDEFAULT);
				return;
			case ModelPackage.VIAL_READING__SERIES:
				setSeries(SERIES_EDEFAULT);
				return;
			case ModelPackage.VIAL_READING__TURNS:
				unsetTurns();
				return;
			case ModelPackage.VIAL_READING__RIGHT:
				unsetRight();
				return;
			case ModelPackage.VIAL_READING__LEFT:
				unsetLeft();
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
			case ModelPackage.VIAL_READING__INSTRUMENT:
				return INSTRUMENT_EDEFAULT == null ? instrument != null : !INSTRUMENT_EDEFAULT.equals(instrument);
			case ModelPackage.VIAL_READING__SERIES:
				return series != SERIES_EDEFAULT;
			case ModelPackage.VIAL_READING__TURNS:
				return isSetTurns();
			case ModelPackage.VIAL_READING__RIGHT:
				return isSetRight();
			case ModelPackage.VIAL_READING__LEFT:
				return isSetLeft();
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
		result.append(" (instrument: ");
		result.append(instrument);
		result.append(", series: ");
		result.append(series);
		result.append(", turns: ");
		if ((flags & TURNS_ESETFLAG) != 0) result.append(turns); else result.append("<unset>");
		result.append(", right: ");
		if ((flags & RIGHT_ESETFLAG) != 0) result.append(right); else result.append("<unset>");
		result.append(", left: ");
		if ((flags & LEFT_ESETFLAG) != 0) result.append(left); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} //VialReadingImpl
