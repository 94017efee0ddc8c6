/**
 */
package org.heliotrope.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.heliotrope.model.ModelPackage;
import org.heliotrope.model.RunReading;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Run Reading</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.impl.RunReadingImpl#getInstrument <em>Instrument</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.RunReadingImpl#getMicroscope <em>Microscope</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.RunReadingImpl#getDate <em>Date</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.RunReadingImpl#getCircle <em>Circle</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.RunReadingImpl#getLeft <em>Left</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.RunReadingImpl#getRight <em>Right</em>}</li>
 * </ul>
 *
 * @generated
 */
public class RunReadingImpl extends EntryImpl implements RunReading {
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
	 * The default value of the '{@link #getMicroscope() <em>Microscope</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMicroscope()
	 * @generated
	 * @ordered
	 */
	protected static final int MICROSCOPE_EDEFAULT = 1;

	/**
	 * The cached value of the '{@link #getMicroscope() <em>Microscope</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMicroscope()
	 * @generated
	 * @ordered
	 */
	protected int microscope = MICROSCOPE_EDEFAULT;

	/**
	 * The default value of the '{@link #getDate() <em>Date</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDate()
	 * @generated
	 * @ordered
	 */
	protected static final String DATE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getDate() <em>Date</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDate()
	 * @generated
	 * @ordered
	 */
	protected String date = DATE_EDEFAULT;

	/**
	 * The default value of the '{@link #getCircle() <em>Circle</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCircle()
	 * @generated
	 * @ordered
	 */
	protected static final double CIRCLE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getCircle() <em>Circle</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCircle()
	 * @generated
	 * @ordered
	 */
	protected double circle = CIRCLE_EDEFAULT;

	/**
	 * The flag representing whether the Circle attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int CIRCLE_ESETFLAG = 1 << 0;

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
	protected static final int LEFT_ESETFLAG = 1 << 1;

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
	protected static final int RIGHT_ESETFLAG = 1 << 2;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected RunReadingImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.RUN_READING;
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.RUN_READING__INSTRUMENT, oldInstrument, instrument));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getMicroscope() {
		return microscope;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMicroscope(int newMicroscope) {
		int oldMicroscope = microscope;
		microscope = newMicroscope;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.RUN_READING__MICROSCOPE, oldMicroscope, microscope));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getDate() {
		return date;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDate(String newDate) {
		String oldDate = date;
		date = newDate;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.RUN_READING__DATE, oldDate, date));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getCircle() {
		return circle;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCircle(double newCircle) {
		double oldCircle = circle;
		circle = newCircle;
		boolean oldCircleESet = (flags & CIRCLE_ESETFLAG) != 0;
		flags |= CIRCLE_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.RUN_READING__CIRCLE, oldCircle, circle, !oldCircleESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetCircle() {
		double oldCircle = circle;
		boolean oldCircleESet = (flags & CIRCLE_ESETFLAG) != 0;
		circle = CIRCLE_EDEFAULT;
		flags &= ~CIRCLE_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.RUN_READING__CIRCLE, oldCircle, CIRCLE_EDEFAULT, oldCircleESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetCircle() {
		return (flags & CIRCLE_ESETFLAG) != 0;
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.RUN_READING__LEFT, oldLeft, left, !oldLeftESet));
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
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.RUN_READING__LEFT, oldLeft, LEFT_EDEFAULT, oldLeftESet));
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.RUN_READING__RIGHT, oldRight, right, !oldRightESet));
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
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.RUN_READING__RIGHT, oldRight, RIGHT_EDEFAULT, oldRightESet));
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
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.RUN_READING__INSTRUMENT:
				return getInstrument();
			case ModelPackage.RUN_READING__MICROSCOPE:
				return getMicroscope();
			case ModelPackage.RUN_READING__DATE:
				return getDate();
			case ModelPackage.RUN_READING__CIRCLE:
				return getCircle();
			case ModelPackage.RUN_READING__LEFT:
				return getLeft();
			case ModelPackage.RUN_READING__RIGHT:
				return getRight();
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
			case ModelPackage.RUN_READING__INSTRUMENT:
				setInstrument((String)newValue);
				return;
			case ModelPackage.RUN_READING__MICROSCOPE:
				setMicroscope((Integer)newValue);
				return;
			case ModelPackage.RUN_READING__DATE:
				setDate((String)newValue);
				return;
			case ModelPackage.RUN_READING__CIRCLE:
				setCircle((Double)newValue);
				return;
			case ModelPackage.RUN_READING__LEFT:
				setLeft((Double)newValue);
				return;
			case ModelPackage.RUN_READING__RIGHT:
				setRight((Double)newValue);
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
			case ModelPackage.RUN_READING__INSTRUMENT:
				setInstrument(INSTRUMENT_EDEFAULT);
				return;
			case ModelPackage.RUN_READING__MICROSCOPE:
				setMicroscope(MICROSCOPE_EDEFAULT);
				return;
			case ModelPackage.RUN_READING__DATE:
				setDate(DATE_EDEFAULT);
				return;
			case ModelPackage.RUN_READING__CIRCLE:
				unsetCircle();
				return;
			case ModelPackage.RUN_READING__LEFT:
				unsetLeft();
				return;
			case ModelPackage.RUN_READING__RIGHT:
				unsetRight();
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
			case ModelPackage.RUN_READING__INSTRUMENT:
				return INSTRUMENT_EDEFAULT == null ? instrument != null : !INSTRUMENT_EDEFAULT.equals(instrument);
			case ModelPackage.RUN_READING__MICROSCOPE:
				return microscope != MICROSCOPE_EDEFAULT;
			case ModelPackage.RUN_READING__DATE:
				return DATE_EDEFAULT == null ? date != null : !DATE_EDEFAULT.equals(date);
			case ModelPackage.RUN_READING__CIRCLE:
				return isSetCircle();
			case ModelPackage.RUN_READING__LEFT:
				return isSetLeft();
			case ModelPackage.RUN_READING__RIGHT:
				return isSetRight();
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
		result.append(", microscope: ");
		result.append(microscope);
		result.append(", date: ");
		result.append(date);
		result.append(", circle: ");
		if ((flags & CIRCLE_ESETFLAG) != 0) result.append(circle); else result.append("<unset>");
		result.append(", left: ");
		if ((flags & LEFT_ESETFLAG) != 0) result.append(left); else result.append("<unset>");
		result.append(", right: ");
		if ((flags & RIGHT_ESETFLAG) != 0) result.append(right); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} //RunReadingImpl
