/**
 */
package org.heliotrope.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

import org.heliotrope.model.Instrument;
import org.heliotrope.model.ModelPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Instrument</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#getName <em>Name</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#getDirectionSigma <em>Direction Sigma</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#getAngleSigma <em>Angle Sigma</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#getAzimuthSigma <em>Azimuth Sigma</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#getZenithSigma <em>Zenith Sigma</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#getDistanceSigma <em>Distance Sigma</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#getDistancePpm <em>Distance Ppm</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#getDistanceExponent <em>Distance Exponent</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#getLevellingSigma <em>Levelling Sigma</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#getBarometricSigma <em>Barometric Sigma</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#getCentringSigma <em>Centring Sigma</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#getTargetCentringSigma <em>Target Centring Sigma</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#getVerticalCentringSigma <em>Vertical Centring Sigma</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#isEstimateScale <em>Estimate Scale</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#isEstimateConstant <em>Estimate Constant</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#isReversed <em>Reversed</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#getGraduation <em>Graduation</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#getPartsPerTurn <em>Parts Per Turn</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#getRun1 <em>Run1</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#getRun2 <em>Run2</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#getRunDate <em>Run Date</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#getScrewTurn <em>Screw Turn</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#getVialGap <em>Vial Gap</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#getTargetHeightSigma <em>Target Height Sigma</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#getAngleTolerance <em>Angle Tolerance</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#getDistanceTolerance <em>Distance Tolerance</em>}</li>
 *   <li>{@link org.heliotrope.model.impl.InstrumentImpl#getFaceTolerance <em>Face Tolerance</em>}</li>
 * </ul>
 *
 * @generated
 */
public class InstrumentImpl extends MinimalEObjectImpl.Container implements Instrument {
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
	 * The default value of the '{@link #getDirectionSigma() <em>Direction Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDirectionSigma()
	 * @generated
	 * @ordered
	 */
	protected static final double DIRECTION_SIGMA_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getDirectionSigma() <em>Direction Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDirectionSigma()
	 * @generated
	 * @ordered
	 */
	protected double directionSigma = DIRECTION_SIGMA_EDEFAULT;

	/**
	 * The flag representing whether the Direction Sigma attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int DIRECTION_SIGMA_ESETFLAG = 1 << 0;

	/**
	 * The default value of the '{@link #getAngleSigma() <em>Angle Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAngleSigma()
	 * @generated
	 * @ordered
	 */
	protected static final double ANGLE_SIGMA_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getAngleSigma() <em>Angle Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAngleSigma()
	 * @generated
	 * @ordered
	 */
	protected double angleSigma = ANGLE_SIGMA_EDEFAULT;

	/**
	 * The flag representing whether the Angle Sigma attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int ANGLE_SIGMA_ESETFLAG = 1 << 1;

	/**
	 * The default value of the '{@link #getAzimuthSigma() <em>Azimuth Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAzimuthSigma()
	 * @generated
	 * @ordered
	 */
	protected static final double AZIMUTH_SIGMA_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getAzimuthSigma() <em>Azimuth Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAzimuthSigma()
	 * @generated
	 * @ordered
	 */
	protected double azimuthSigma = AZIMUTH_SIGMA_EDEFAULT;

	/**
	 * The flag representing whether the Azimuth Sigma attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int AZIMUTH_SIGMA_ESETFLAG = 1 << 2;

	/**
	 * The default value of the '{@link #getZenithSigma() <em>Zenith Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getZenithSigma()
	 * @generated
	 * @ordered
	 */
	protected static final double ZENITH_SIGMA_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getZenithSigma() <em>Zenith Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getZenithSigma()
	 * @generated
	 * @ordered
	 */
	protected double zenithSigma = ZENITH_SIGMA_EDEFAULT;

	/**
	 * The flag representing whether the Zenith Sigma attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int ZENITH_SIGMA_ESETFLAG = 1 << 3;

	/**
	 * The default value of the '{@link #getDistanceSigma() <em>Distance Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistanceSigma()
	 * @generated
	 * @ordered
	 */
	protected static final double DISTANCE_SIGMA_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getDistanceSigma() <em>Distance Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistanceSigma()
	 * @generated
	 * @ordered
	 */
	protected double distanceSigma = DISTANCE_SIGMA_EDEFAULT;

	/**
	 * The flag representing whether the Distance Sigma attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int DISTANCE_SIGMA_ESETFLAG = 1 << 4;

	/**
	 * The default value of the '{@link #getDistancePpm() <em>Distance Ppm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistancePpm()
	 * @generated
	 * @ordered
	 */
	protected static final double DISTANCE_PPM_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getDistancePpm() <em>Distance Ppm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistancePpm()
	 * @generated
	 * @ordered
	 */
	protected double distancePpm = DISTANCE_PPM_EDEFAULT;

	/**
	 * The default value of the '{@link #getDistanceExponent() <em>Distance Exponent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistanceExponent()
	 * @generated
	 * @ordered
	 */
	protected static final double DISTANCE_EXPONENT_EDEFAULT = 1.0;

	/**
	 * The cached value of the '{@link #getDistanceExponent() <em>Distance Exponent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistanceExponent()
	 * @generated
	 * @ordered
	 */
	protected double distanceExponent = DISTANCE_EXPONENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getLevellingSigma() <em>Levelling Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLevellingSigma()
	 * @generated
	 * @ordered
	 */
	protected static final double LEVELLING_SIGMA_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getLevellingSigma() <em>Levelling Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLevellingSigma()
	 * @generated
	 * @ordered
	 */
	protected double levellingSigma = LEVELLING_SIGMA_EDEFAULT;

	/**
	 * The flag representing whether the Levelling Sigma attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int LEVELLING_SIGMA_ESETFLAG = 1 << 5;

	/**
	 * The default value of the '{@link #getBarometricSigma() <em>Barometric Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBarometricSigma()
	 * @generated
	 * @ordered
	 */
	protected static final double BAROMETRIC_SIGMA_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getBarometricSigma() <em>Barometric Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBarometricSigma()
	 * @generated
	 * @ordered
	 */
	protected double barometricSigma = BAROMETRIC_SIGMA_EDEFAULT;

	/**
	 * The flag representing whether the Barometric Sigma attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int BAROMETRIC_SIGMA_ESETFLAG = 1 << 6;

	/**
	 * The default value of the '{@link #getCentringSigma() <em>Centring Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCentringSigma()
	 * @generated
	 * @ordered
	 */
	protected static final double CENTRING_SIGMA_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getCentringSigma() <em>Centring Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCentringSigma()
	 * @generated
	 * @ordered
	 */
	protected double centringSigma = CENTRING_SIGMA_EDEFAULT;

	/**
	 * The default value of the '{@link #getTargetCentringSigma() <em>Target Centring Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTargetCentringSigma()
	 * @generated
	 * @ordered
	 */
	protected static final double TARGET_CENTRING_SIGMA_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getTargetCentringSigma() <em>Target Centring Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTargetCentringSigma()
	 * @generated
	 * @ordered
	 */
	protected double targetCentringSigma = TARGET_CENTRING_SIGMA_EDEFAULT;

	/**
	 * The default value of the '{@link #getVerticalCentringSigma() <em>Vertical Centring Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVerticalCentringSigma()
	 * @generated
	 * @ordered
	 */
	protected static final double VERTICAL_CENTRING_SIGMA_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getVerticalCentringSigma() <em>Vertical Centring Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVerticalCentringSigma()
	 * @generated
	 * @ordered
	 */
	protected double verticalCentringSigma = VERTICAL_CENTRING_SIGMA_EDEFAULT;

	/**
	 * The default value of the '{@link #isEstimateScale() <em>Estimate Scale</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isEstimateScale()
	 * @generated
	 * @ordered
	 */
	protected static final boolean ESTIMATE_SCALE_EDEFAULT = false;

	/**
	 * The flag representing the value of the '{@link #isEstimateScale() <em>Estimate Scale</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isEstimateScale()
	 * @generated
	 * @ordered
	 */
	protected static final int ESTIMATE_SCALE_EFLAG = 1 << 7;

	/**
	 * The default value of the '{@link #isEstimateConstant() <em>Estimate Constant</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isEstimateConstant()
	 * @generated
	 * @ordered
	 */
	protected static final boolean ESTIMATE_CONSTANT_EDEFAULT = false;

	/**
	 * The flag representing the value of the '{@link #isEstimateConstant() <em>Estimate Constant</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isEstimateConstant()
	 * @generated
	 * @ordered
	 */
	protected static final int ESTIMATE_CONSTANT_EFLAG = 1 << 8;

	/**
	 * The default value of the '{@link #isReversed() <em>Reversed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isReversed()
	 * @generated
	 * @ordered
	 */
	protected static final boolean REVERSED_EDEFAULT = false;

	/**
	 * The flag representing the value of the '{@link #isReversed() <em>Reversed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isReversed()
	 * @generated
	 * @ordered
	 */
	protected static final int REVERSED_EFLAG = 1 << 9;

	/**
	 * The default value of the '{@link #getGraduation() <em>Graduation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGraduation()
	 * @generated
	 * @ordered
	 */
	protected static final double GRADUATION_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getGraduation() <em>Graduation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGraduation()
	 * @generated
	 * @ordered
	 */
	protected double graduation = GRADUATION_EDEFAULT;

	/**
	 * The flag representing whether the Graduation attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int GRADUATION_ESETFLAG = 1 << 10;

	/**
	 * The default value of the '{@link #getPartsPerTurn() <em>Parts Per Turn</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPartsPerTurn()
	 * @generated
	 * @ordered
	 */
	protected static final int PARTS_PER_TURN_EDEFAULT = 60;

	/**
	 * The cached value of the '{@link #getPartsPerTurn() <em>Parts Per Turn</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPartsPerTurn()
	 * @generated
	 * @ordered
	 */
	protected int partsPerTurn = PARTS_PER_TURN_EDEFAULT;

	/**
	 * The default value of the '{@link #getRun1() <em>Run1</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRun1()
	 * @generated
	 * @ordered
	 */
	protected static final double RUN1_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getRun1() <em>Run1</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRun1()
	 * @generated
	 * @ordered
	 */
	protected double run1 = RUN1_EDEFAULT;

	/**
	 * The default value of the '{@link #getRun2() <em>Run2</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRun2()
	 * @generated
	 * @ordered
	 */
	protected static final double RUN2_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getRun2() <em>Run2</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRun2()
	 * @generated
	 * @ordered
	 */
	protected double run2 = RUN2_EDEFAULT;

	/**
	 * The default value of the '{@link #getRunDate() <em>Run Date</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRunDate()
	 * @generated
	 * @ordered
	 */
	protected static final String RUN_DATE_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getRunDate() <em>Run Date</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRunDate()
	 * @generated
	 * @ordered
	 */
	protected String runDate = RUN_DATE_EDEFAULT;

	/**
	 * The default value of the '{@link #getScrewTurn() <em>Screw Turn</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScrewTurn()
	 * @generated
	 * @ordered
	 */
	protected static final double SCREW_TURN_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getScrewTurn() <em>Screw Turn</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getScrewTurn()
	 * @generated
	 * @ordered
	 */
	protected double screwTurn = SCREW_TURN_EDEFAULT;

	/**
	 * The flag representing whether the Screw Turn attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int SCREW_TURN_ESETFLAG = 1 << 11;

	/**
	 * The default value of the '{@link #getVialGap() <em>Vial Gap</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVialGap()
	 * @generated
	 * @ordered
	 */
	protected static final double VIAL_GAP_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getVialGap() <em>Vial Gap</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVialGap()
	 * @generated
	 * @ordered
	 */
	protected double vialGap = VIAL_GAP_EDEFAULT;

	/**
	 * The default value of the '{@link #getTargetHeightSigma() <em>Target Height Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTargetHeightSigma()
	 * @generated
	 * @ordered
	 */
	protected static final double TARGET_HEIGHT_SIGMA_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getTargetHeightSigma() <em>Target Height Sigma</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTargetHeightSigma()
	 * @generated
	 * @ordered
	 */
	protected double targetHeightSigma = TARGET_HEIGHT_SIGMA_EDEFAULT;

	/**
	 * The flag representing whether the Target Height Sigma attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int TARGET_HEIGHT_SIGMA_ESETFLAG = 1 << 12;

	/**
	 * The default value of the '{@link #getAngleTolerance() <em>Angle Tolerance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAngleTolerance()
	 * @generated
	 * @ordered
	 */
	protected static final double ANGLE_TOLERANCE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getAngleTolerance() <em>Angle Tolerance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAngleTolerance()
	 * @generated
	 * @ordered
	 */
	protected double angleTolerance = ANGLE_TOLERANCE_EDEFAULT;

	/**
	 * The flag representing whether the Angle Tolerance attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int ANGLE_TOLERANCE_ESETFLAG = 1 << 13;

	/**
	 * The default value of the '{@link #getDistanceTolerance() <em>Distance Tolerance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistanceTolerance()
	 * @generated
	 * @ordered
	 */
	protected static final double DISTANCE_TOLERANCE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getDistanceTolerance() <em>Distance Tolerance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDistanceTolerance()
	 * @generated
	 * @ordered
	 */
	protected double distanceTolerance = DISTANCE_TOLERANCE_EDEFAULT;

	/**
	 * The flag representing whether the Distance Tolerance attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int DISTANCE_TOLERANCE_ESETFLAG = 1 << 14;

	/**
	 * The default value of the '{@link #getFaceTolerance() <em>Face Tolerance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFaceTolerance()
	 * @generated
	 * @ordered
	 */
	protected static final double FACE_TOLERANCE_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getFaceTolerance() <em>Face Tolerance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFaceTolerance()
	 * @generated
	 * @ordered
	 */
	protected double faceTolerance = FACE_TOLERANCE_EDEFAULT;

	/**
	 * The flag representing whether the Face Tolerance attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected static final int FACE_TOLERANCE_ESETFLAG = 1 << 15;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected InstrumentImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.INSTRUMENT;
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
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__NAME, oldName, name));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getDirectionSigma() {
		return directionSigma;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDirectionSigma(double newDirectionSigma) {
		double oldDirectionSigma = directionSigma;
		directionSigma = newDirectionSigma;
		boolean oldDirectionSigmaESet = (flags & DIRECTION_SIGMA_ESETFLAG) != 0;
		flags |= DIRECTION_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__DIRECTION_SIGMA, oldDirectionSigma, directionSigma, !oldDirectionSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetDirectionSigma() {
		double oldDirectionSigma = directionSigma;
		boolean oldDirectionSigmaESet = (flags & DIRECTION_SIGMA_ESETFLAG) != 0;
		directionSigma = DIRECTION_SIGMA_EDEFAULT;
		flags &= ~DIRECTION_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.INSTRUMENT__DIRECTION_SIGMA, oldDirectionSigma, DIRECTION_SIGMA_EDEFAULT, oldDirectionSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetDirectionSigma() {
		return (flags & DIRECTION_SIGMA_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getAngleSigma() {
		return angleSigma;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAngleSigma(double newAngleSigma) {
		double oldAngleSigma = angleSigma;
		angleSigma = newAngleSigma;
		boolean oldAngleSigmaESet = (flags & ANGLE_SIGMA_ESETFLAG) != 0;
		flags |= ANGLE_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__ANGLE_SIGMA, oldAngleSigma, angleSigma, !oldAngleSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetAngleSigma() {
		double oldAngleSigma = angleSigma;
		boolean oldAngleSigmaESet = (flags & ANGLE_SIGMA_ESETFLAG) != 0;
		angleSigma = ANGLE_SIGMA_EDEFAULT;
		flags &= ~ANGLE_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.INSTRUMENT__ANGLE_SIGMA, oldAngleSigma, ANGLE_SIGMA_EDEFAULT, oldAngleSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetAngleSigma() {
		return (flags & ANGLE_SIGMA_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getAzimuthSigma() {
		return azimuthSigma;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAzimuthSigma(double newAzimuthSigma) {
		double oldAzimuthSigma = azimuthSigma;
		azimuthSigma = newAzimuthSigma;
		boolean oldAzimuthSigmaESet = (flags & AZIMUTH_SIGMA_ESETFLAG) != 0;
		flags |= AZIMUTH_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__AZIMUTH_SIGMA, oldAzimuthSigma, azimuthSigma, !oldAzimuthSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetAzimuthSigma() {
		double oldAzimuthSigma = azimuthSigma;
		boolean oldAzimuthSigmaESet = (flags & AZIMUTH_SIGMA_ESETFLAG) != 0;
		azimuthSigma = AZIMUTH_SIGMA_EDEFAULT;
		flags &= ~AZIMUTH_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.INSTRUMENT__AZIMUTH_SIGMA, oldAzimuthSigma, AZIMUTH_SIGMA_EDEFAULT, oldAzimuthSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetAzimuthSigma() {
		return (flags & AZIMUTH_SIGMA_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getZenithSigma() {
		return zenithSigma;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setZenithSigma(double newZenithSigma) {
		double oldZenithSigma = zenithSigma;
		zenithSigma = newZenithSigma;
		boolean oldZenithSigmaESet = (flags & ZENITH_SIGMA_ESETFLAG) != 0;
		flags |= ZENITH_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__ZENITH_SIGMA, oldZenithSigma, zenithSigma, !oldZenithSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetZenithSigma() {
		double oldZenithSigma = zenithSigma;
		boolean oldZenithSigmaESet = (flags & ZENITH_SIGMA_ESETFLAG) != 0;
		zenithSigma = ZENITH_SIGMA_EDEFAULT;
		flags &= ~ZENITH_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.INSTRUMENT__ZENITH_SIGMA, oldZenithSigma, ZENITH_SIGMA_EDEFAULT, oldZenithSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetZenithSigma() {
		return (flags & ZENITH_SIGMA_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getDistanceSigma() {
		return distanceSigma;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDistanceSigma(double newDistanceSigma) {
		double oldDistanceSigma = distanceSigma;
		distanceSigma = newDistanceSigma;
		boolean oldDistanceSigmaESet = (flags & DISTANCE_SIGMA_ESETFLAG) != 0;
		flags |= DISTANCE_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__DISTANCE_SIGMA, oldDistanceSigma, distanceSigma, !oldDistanceSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetDistanceSigma() {
		double oldDistanceSigma = distanceSigma;
		boolean oldDistanceSigmaESet = (flags & DISTANCE_SIGMA_ESETFLAG) != 0;
		distanceSigma = DISTANCE_SIGMA_EDEFAULT;
		flags &= ~DISTANCE_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.INSTRUMENT__DISTANCE_SIGMA, oldDistanceSigma, DISTANCE_SIGMA_EDEFAULT, oldDistanceSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetDistanceSigma() {
		return (flags & DISTANCE_SIGMA_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getDistancePpm() {
		return distancePpm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDistancePpm(double newDistancePpm) {
		double oldDistancePpm = distancePpm;
		distancePpm = newDistancePpm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__DISTANCE_PPM, oldDistancePpm, distancePpm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getDistanceExponent() {
		return distanceExponent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDistanceExponent(double newDistanceExponent) {
		double oldDistanceExponent = distanceExponent;
		distanceExponent = newDistanceExponent;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__DISTANCE_EXPONENT, oldDistanceExponent, distanceExponent));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getLevellingSigma() {
		return levellingSigma;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLevellingSigma(double newLevellingSigma) {
		double oldLevellingSigma = levellingSigma;
		levellingSigma = newLevellingSigma;
		boolean oldLevellingSigmaESet = (flags & LEVELLING_SIGMA_ESETFLAG) != 0;
		flags |= LEVELLING_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__LEVELLING_SIGMA, oldLevellingSigma, levellingSigma, !oldLevellingSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetLevellingSigma() {
		double oldLevellingSigma = levellingSigma;
		boolean oldLevellingSigmaESet = (flags & LEVELLING_SIGMA_ESETFLAG) != 0;
		levellingSigma = LEVELLING_SIGMA_EDEFAULT;
		flags &= ~LEVELLING_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.INSTRUMENT__LEVELLING_SIGMA, oldLevellingSigma, LEVELLING_SIGMA_EDEFAULT, oldLevellingSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetLevellingSigma() {
		return (flags & LEVELLING_SIGMA_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getBarometricSigma() {
		return barometricSigma;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBarometricSigma(double newBarometricSigma) {
		double oldBarometricSigma = barometricSigma;
		barometricSigma = newBarometricSigma;
		boolean oldBarometricSigmaESet = (flags & BAROMETRIC_SIGMA_ESETFLAG) != 0;
		flags |= BAROMETRIC_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__BAROMETRIC_SIGMA, oldBarometricSigma, barometricSigma, !oldBarometricSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetBarometricSigma() {
		double oldBarometricSigma = barometricSigma;
		boolean oldBarometricSigmaESet = (flags & BAROMETRIC_SIGMA_ESETFLAG) != 0;
		barometricSigma = BAROMETRIC_SIGMA_EDEFAULT;
		flags &= ~BAROMETRIC_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.INSTRUMENT__BAROMETRIC_SIGMA, oldBarometricSigma, BAROMETRIC_SIGMA_EDEFAULT, oldBarometricSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetBarometricSigma() {
		return (flags & BAROMETRIC_SIGMA_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getCentringSigma() {
		return centringSigma;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCentringSigma(double newCentringSigma) {
		double oldCentringSigma = centringSigma;
		centringSigma = newCentringSigma;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__CENTRING_SIGMA, oldCentringSigma, centringSigma));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getTargetCentringSigma() {
		return targetCentringSigma;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTargetCentringSigma(double newTargetCentringSigma) {
		double oldTargetCentringSigma = targetCentringSigma;
		targetCentringSigma = newTargetCentringSigma;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__TARGET_CENTRING_SIGMA, oldTargetCentringSigma, targetCentringSigma));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getVerticalCentringSigma() {
		return verticalCentringSigma;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVerticalCentringSigma(double newVerticalCentringSigma) {
		double oldVerticalCentringSigma = verticalCentringSigma;
		verticalCentringSigma = newVerticalCentringSigma;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__VERTICAL_CENTRING_SIGMA, oldVerticalCentringSigma, verticalCentringSigma));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isEstimateScale() {
		return (flags & ESTIMATE_SCALE_EFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEstimateScale(boolean newEstimateScale) {
		boolean oldEstimateScale = (flags & ESTIMATE_SCALE_EFLAG) != 0;
		if (newEstimateScale) flags |= ESTIMATE_SCALE_EFLAG; else flags &= ~ESTIMATE_SCALE_EFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__ESTIMATE_SCALE, oldEstimateScale, newEstimateScale));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isEstimateConstant() {
		return (flags & ESTIMATE_CONSTANT_EFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEstimateConstant(boolean newEstimateConstant) {
		boolean oldEstimateConstant = (flags & ESTIMATE_CONSTANT_EFLAG) != 0;
		if (newEstimateConstant) flags |= ESTIMATE_CONSTANT_EFLAG; else flags &= ~ESTIMATE_CONSTANT_EFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__ESTIMATE_CONSTANT, oldEstimateConstant, newEstimateConstant));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isReversed() {
		return (flags & REVERSED_EFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReversed(boolean newReversed) {
		boolean oldReversed = (flags & REVERSED_EFLAG) != 0;
		if (newReversed) flags |= REVERSED_EFLAG; else flags &= ~REVERSED_EFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__REVERSED, oldReversed, newReversed));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getGraduation() {
		return graduation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGraduation(double newGraduation) {
		double oldGraduation = graduation;
		graduation = newGraduation;
		boolean oldGraduationESet = (flags & GRADUATION_ESETFLAG) != 0;
		flags |= GRADUATION_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__GRADUATION, oldGraduation, graduation, !oldGraduationESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetGraduation() {
		double oldGraduation = graduation;
		boolean oldGraduationESet = (flags & GRADUATION_ESETFLAG) != 0;
		graduation = GRADUATION_EDEFAULT;
		flags &= ~GRADUATION_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.INSTRUMENT__GRADUATION, oldGraduation, GRADUATION_EDEFAULT, oldGraduationESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetGraduation() {
		return (flags & GRADUATION_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getPartsPerTurn() {
		return partsPerTurn;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPartsPerTurn(int newPartsPerTurn) {
		int oldPartsPerTurn = partsPerTurn;
		partsPerTurn = newPartsPerTurn;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__PARTS_PER_TURN, oldPartsPerTurn, partsPerTurn));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getRun1() {
		return run1;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRun1(double newRun1) {
		double oldRun1 = run1;
		run1 = newRun1;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__RUN1, oldRun1, run1));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getRun2() {
		return run2;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRun2(double newRun2) {
		double oldRun2 = run2;
		run2 = newRun2;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__RUN2, oldRun2, run2));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getRunDate() {
		return runDate;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRunDate(String newRunDate) {
		String oldRunDate = runDate;
		runDate = newRunDate;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__RUN_DATE, oldRunDate, runDate));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getScrewTurn() {
		return screwTurn;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setScrewTurn(double newScrewTurn) {
		double oldScrewTurn = screwTurn;
		screwTurn = newScrewTurn;
		boolean oldScrewTurnESet = (flags & SCREW_TURN_ESETFLAG) != 0;
		flags |= SCREW_TURN_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__SCREW_TURN, oldScrewTurn, screwTurn, !oldScrewTurnESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetScrewTurn() {
		double oldScrewTurn = screwTurn;
		boolean oldScrewTurnESet = (flags & SCREW_TURN_ESETFLAG) != 0;
		screwTurn = SCREW_TURN_EDEFAULT;
		flags &= ~SCREW_TURN_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.INSTRUMENT__SCREW_TURN, oldScrewTurn, SCREW_TURN_EDEFAULT, oldScrewTurnESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetScrewTurn() {
		return (flags & SCREW_TURN_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getVialGap() {
		return vialGap;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVialGap(double newVialGap) {
		double oldVialGap = vialGap;
		vialGap = newVialGap;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__VIAL_GAP, oldVialGap, vialGap));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getTargetHeightSigma() {
		return targetHeightSigma;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTargetHeightSigma(double newTargetHeightSigma) {
		double oldTargetHeightSigma = targetHeightSigma;
		targetHeightSigma = newTargetHeightSigma;
		boolean oldTargetHeightSigmaESet = (flags & TARGET_HEIGHT_SIGMA_ESETFLAG) != 0;
		flags |= TARGET_HEIGHT_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__TARGET_HEIGHT_SIGMA, oldTargetHeightSigma, targetHeightSigma, !oldTargetHeightSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetTargetHeightSigma() {
		double oldTargetHeightSigma = targetHeightSigma;
		boolean oldTargetHeightSigmaESet = (flags & TARGET_HEIGHT_SIGMA_ESETFLAG) != 0;
		targetHeightSigma = TARGET_HEIGHT_SIGMA_EDEFAULT;
		flags &= ~TARGET_HEIGHT_SIGMA_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.INSTRUMENT__TARGET_HEIGHT_SIGMA, oldTargetHeightSigma, TARGET_HEIGHT_SIGMA_EDEFAULT, oldTargetHeightSigmaESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetTargetHeightSigma() {
		return (flags & TARGET_HEIGHT_SIGMA_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getAngleTolerance() {
		return angleTolerance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAngleTolerance(double newAngleTolerance) {
		double oldAngleTolerance = angleTolerance;
		angleTolerance = newAngleTolerance;
		boolean oldAngleToleranceESet = (flags & ANGLE_TOLERANCE_ESETFLAG) != 0;
		flags |= ANGLE_TOLERANCE_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__ANGLE_TOLERANCE, oldAngleTolerance, angleTolerance, !oldAngleToleranceESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetAngleTolerance() {
		double oldAngleTolerance = angleTolerance;
		boolean oldAngleToleranceESet = (flags & ANGLE_TOLERANCE_ESETFLAG) != 0;
		angleTolerance = ANGLE_TOLERANCE_EDEFAULT;
		flags &= ~ANGLE_TOLERANCE_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.INSTRUMENT__ANGLE_TOLERANCE, oldAngleTolerance, ANGLE_TOLERANCE_EDEFAULT, oldAngleToleranceESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetAngleTolerance() {
		return (flags & ANGLE_TOLERANCE_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getDistanceTolerance() {
		return distanceTolerance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDistanceTolerance(double newDistanceTolerance) {
		double oldDistanceTolerance = distanceTolerance;
		distanceTolerance = newDistanceTolerance;
		boolean oldDistanceToleranceESet = (flags & DISTANCE_TOLERANCE_ESETFLAG) != 0;
		flags |= DISTANCE_TOLERANCE_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__DISTANCE_TOLERANCE, oldDistanceTolerance, distanceTolerance, !oldDistanceToleranceESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetDistanceTolerance() {
		double oldDistanceTolerance = distanceTolerance;
		boolean oldDistanceToleranceESet = (flags & DISTANCE_TOLERANCE_ESETFLAG) != 0;
		distanceTolerance = DISTANCE_TOLERANCE_EDEFAULT;
		flags &= ~DISTANCE_TOLERANCE_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.INSTRUMENT__DISTANCE_TOLERANCE, oldDistanceTolerance, DISTANCE_TOLERANCE_EDEFAULT, oldDistanceToleranceESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetDistanceTolerance() {
		return (flags & DISTANCE_TOLERANCE_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getFaceTolerance() {
		return faceTolerance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFaceTolerance(double newFaceTolerance) {
		double oldFaceTolerance = faceTolerance;
		faceTolerance = newFaceTolerance;
		boolean oldFaceToleranceESet = (flags & FACE_TOLERANCE_ESETFLAG) != 0;
		flags |= FACE_TOLERANCE_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.INSTRUMENT__FACE_TOLERANCE, oldFaceTolerance, faceTolerance, !oldFaceToleranceESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetFaceTolerance() {
		double oldFaceTolerance = faceTolerance;
		boolean oldFaceToleranceESet = (flags & FACE_TOLERANCE_ESETFLAG) != 0;
		faceTolerance = FACE_TOLERANCE_EDEFAULT;
		flags &= ~FACE_TOLERANCE_ESETFLAG;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ModelPackage.INSTRUMENT__FACE_TOLERANCE, oldFaceTolerance, FACE_TOLERANCE_EDEFAULT, oldFaceToleranceESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetFaceTolerance() {
		return (flags & FACE_TOLERANCE_ESETFLAG) != 0;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.INSTRUMENT__NAME:
				return getName();
			case ModelPackage.INSTRUMENT__DIRECTION_SIGMA:
				return getDirectionSigma();
			case ModelPackage.INSTRUMENT__ANGLE_SIGMA:
				return getAngleSigma();
			case ModelPackage.INSTRUMENT__AZIMUTH_SIGMA:
				return getAzimuthSigma();
			case ModelPackage.INSTRUMENT__ZENITH_SIGMA:
				return getZenithSigma();
			case ModelPackage.INSTRUMENT__DISTANCE_SIGMA:
				return getDistanceSigma();
			case ModelPackage.INSTRUMENT__DISTANCE_PPM:
				return getDistancePpm();
			case ModelPackage.INSTRUMENT__DISTANCE_EXPONENT:
				return getDistanceExponent();
			case ModelPackage.INSTRUMENT__LEVELLING_SIGMA:
				return getLevellingSigma();
			case ModelPackage.INSTRUMENT__BAROMETRIC_SIGMA:
				return getBarometricSigma();
			case ModelPackage.INSTRUMENT__CENTRING_SIGMA:
				return getCentringSigma();
			case ModelPackage.INSTRUMENT__TARGET_CENTRING_SIGMA:
				return getTargetCentringSigma();
			case ModelPackage.INSTRUMENT__VERTICAL_CENTRING_SIGMA:
				return getVerticalCentringSigma();
			case ModelPackage.INSTRUMENT__ESTIMATE_SCALE:
				return isEstimateScale();
			case ModelPackage.INSTRUMENT__ESTIMATE_CONSTANT:
				return isEstimateConstant();
			case ModelPackage.INSTRUMENT__REVERSED:
				return isReversed();
			case ModelPackage.INSTRUMENT__GRADUATION:
				return getGraduation();
			case ModelPackage.INSTRUMENT__PARTS_PER_TURN:
				return getPartsPerTurn();
			case ModelPackage.INSTRUMENT__RUN1:
				return getRun1();
			case ModelPackage.INSTRUMENT__RUN2:
				return getRun2();
			case ModelPackage.INSTRUMENT__RUN_DATE:
				return getRunDate();
			case ModelPackage.INSTRUMENT__SCREW_TURN:
				return getScrewTurn();
			case ModelPackage.INSTRUMENT__VIAL_GAP:
				return getVialGap();
			case ModelPackage.INSTRUMENT__TARGET_HEIGHT_SIGMA:
				return getTargetHeightSigma();
			case ModelPackage.INSTRUMENT__ANGLE_TOLERANCE:
				return getAngleTolerance();
			case ModelPackage.INSTRUMENT__DISTANCE_TOLERANCE:
				return getDistanceTolerance();
			case ModelPackage.INSTRUMENT__FACE_TOLERANCE:
				return getFaceTolerance();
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
			case ModelPackage.INSTRUMENT__NAME:
				setName((String)newValue);
				return;
			case ModelPackage.INSTRUMENT__DIRECTION_SIGMA:
				setDirectionSigma((Double)newValue);
				return;
			case ModelPackage.INSTRUMENT__ANGLE_SIGMA:
				setAngleSigma((Double)newValue);
				return;
			case ModelPackage.INSTRUMENT__AZIMUTH_SIGMA:
				setAzimuthSigma((Double)newValue);
				return;
			case ModelPackage.INSTRUMENT__ZENITH_SIGMA:
				setZenithSigma((Double)newValue);
				return;
			case ModelPackage.INSTRUMENT__DISTANCE_SIGMA:
				setDistanceSigma((Double)newValue);
				return;
			case ModelPackage.INSTRUMENT__DISTANCE_PPM:
				setDistancePpm((Double)newValue);
				return;
			case ModelPackage.INSTRUMENT__DISTANCE_EXPONENT:
				setDistanceExponent((Double)newValue);
				return;
			case ModelPackage.INSTRUMENT__LEVELLING_SIGMA:
				setLevellingSigma((Double)newValue);
				return;
			case ModelPackage.INSTRUMENT__BAROMETRIC_SIGMA:
				setBarometricSigma((Double)newValue);
				return;
			case ModelPackage.INSTRUMENT__CENTRING_SIGMA:
				setCentringSigma((Double)newValue);
				return;
			case ModelPackage.INSTRUMENT__TARGET_CENTRING_SIGMA:
				setTargetCentringSigma((Double)newValue);
				return;
			case ModelPackage.INSTRUMENT__VERTICAL_CENTRING_SIGMA:
				setVerticalCentringSigma((Double)newValue);
				return;
			case ModelPackage.INSTRUMENT__ESTIMATE_SCALE:
				setEstimateScale((Boolean)newValue);
				return;
			case ModelPackage.INSTRUMENT__ESTIMATE_CONSTANT:
				setEstimateConstant((Boolean)newValue);
				return;
			case ModelPackage.INSTRUMENT__REVERSED:
				setReversed((Boolean)newValue);
				return;
			case ModelPackage.INSTRUMENT__GRADUATION:
				setGraduation((Double)newValue);
				return;
			case ModelPackage.INSTRUMENT__PARTS_PER_TURN:
				setPartsPerTurn((Integer)newValue);
				return;
			case ModelPackage.INSTRUMENT__RUN1:
				setRun1((Double)newValue);
				return;
			case ModelPackage.INSTRUMENT__RUN2:
				setRun2((Double)newValue);
				return;
			case ModelPackage.INSTRUMENT__RUN_DATE:
				setRunDate((String)newValue);
				return;
			case ModelPackage.INSTRUMENT__SCREW_TURN:
				setScrewTurn((Double)newValue);
				return;
			case ModelPackage.INSTRUMENT__VIAL_GAP:
				setVialGap((Double)newValue);
				return;
			case ModelPackage.INSTRUMENT__TARGET_HEIGHT_SIGMA:
				setTargetHeightSigma((Double)newValue);
				return;
			case ModelPackage.INSTRUMENT__ANGLE_TOLERANCE:
				setAngleTolerance((Double)newValue);
				return;
			case ModelPackage.INSTRUMENT__DISTANCE_TOLERANCE:
				setDistanceTolerance((Double)newValue);
				return;
			case ModelPackage.INSTRUMENT__FACE_TOLERANCE:
				setFaceTolerance((Double)newValue);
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
			case ModelPackage.INSTRUMENT__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ModelPackage.INSTRUMENT__DIRECTION_SIGMA:
				unsetDirectionSigma();
				return;
			case ModelPackage.INSTRUMENT__ANGLE_SIGMA:
				unsetAngleSigma();
				return;
			case ModelPackage.INSTRUMENT__AZIMUTH_SIGMA:
				unsetAzimuthSigma();
				return;
			case ModelPackage.INSTRUMENT__ZENITH_SIGMA:
				unsetZenithSigma();
				return;
			case ModelPackage.INSTRUMENT__DISTANCE_SIGMA:
				unsetDistanceSigma();
				return;
			case ModelPackage.INSTRUMENT__DISTANCE_PPM:
				setDistancePpm(DISTANCE_PPM_EDEFAULT);
				return;
			case ModelPackage.INSTRUMENT__DISTANCE_EXPONENT:
				setDistanceExponent(DISTANCE_EXPONENT_EDEFAULT);
				return;
			case ModelPackage.INSTRUMENT__LEVELLING_SIGMA:
				unsetLevellingSigma();
				return;
			case ModelPackage.INSTRUMENT__BAROMETRIC_SIGMA:
				unsetBarometricSigma();
				return;
			case ModelPackage.INSTRUMENT__CENTRING_SIGMA:
				setCentringSigma(CENTRING_SIGMA_EDEFAULT);
				return;
			case ModelPackage.INSTRUMENT__TARGET_CENTRING_SIGMA:
				setTargetCentringSigma(TARGET_CENTRING_SIGMA_EDEFAULT);
				return;
			case ModelPackage.INSTRUMENT__VERTICAL_CENTRING_SIGMA:
				setVerticalCentringSigma(VERTICAL_CENTRING_SIGMA_EDEFAULT);
				return;
			case ModelPackage.INSTRUMENT__ESTIMATE_SCALE:
				setEstimateScale(ESTIMATE_SCALE_EDEFAULT);
				return;
			case ModelPackage.INSTRUMENT__ESTIMATE_CONSTANT:
				setEstimateConstant(ESTIMATE_CONSTANT_EDEFAULT);
				return;
			case ModelPackage.INSTRUMENT__REVERSED:
				setReversed(REVERSED_EDEFAULT);
				return;
			case ModelPackage.INSTRUMENT__GRADUATION:
				unsetGraduation();
				return;
			case ModelPackage.INSTRUMENT__PARTS_PER_TURN:
				setPartsPerTurn(PARTS_PER_TURN_EDEFAULT);
				return;
			case ModelPackage.INSTRUMENT__RUN1:
				setRun1(RUN1_EDEFAULT);
				return;
			case ModelPackage.INSTRUMENT__RUN2:
				setRun2(RUN2_EDEFAULT);
				return;
			case ModelPackage.INSTRUMENT__RUN_DATE:
				setRunDate(RUN_DATE_EDEFAULT);
				return;
			case ModelPackage.INSTRUMENT__SCREW_TURN:
				unsetScrewTurn();
				return;
			case ModelPackage.INSTRUMENT__VIAL_GAP:
				setVialGap(VIAL_GAP_EDEFAULT);
				return;
			case ModelPackage.INSTRUMENT__TARGET_HEIGHT_SIGMA:
				unsetTargetHeightSigma();
				return;
			case ModelPackage.INSTRUMENT__ANGLE_TOLERANCE:
				unsetAngleTolerance();
				return;
			case ModelPackage.INSTRUMENT__DISTANCE_TOLERANCE:
				unsetDistanceTolerance();
				return;
			case ModelPackage.INSTRUMENT__FACE_TOLERANCE:
				unsetFaceTolerance();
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
			case ModelPackage.INSTRUMENT__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ModelPackage.INSTRUMENT__DIRECTION_SIGMA:
				return isSetDirectionSigma();
			case ModelPackage.INSTRUMENT__ANGLE_SIGMA:
				return isSetAngleSigma();
			case ModelPackage.INSTRUMENT__AZIMUTH_SIGMA:
				return isSetAzimuthSigma();
			case ModelPackage.INSTRUMENT__ZENITH_SIGMA:
				return isSetZenithSigma();
			case ModelPackage.INSTRUMENT__DISTANCE_SIGMA:
				return isSetDistanceSigma();
			case ModelPackage.INSTRUMENT__DISTANCE_PPM:
				return distancePpm != DISTANCE_PPM_EDEFAULT;
			case ModelPackage.INSTRUMENT__DISTANCE_EXPONENT:
				return distanceExponent != DISTANCE_EXPONENT_EDEFAULT;
			case ModelPackage.INSTRUMENT__LEVELLING_SIGMA:
				return isSetLevellingSigma();
			case ModelPackage.INSTRUMENT__BAROMETRIC_SIGMA:
				return isSetBarometricSigma();
			case ModelPackage.INSTRUMENT__CENTRING_SIGMA:
				return centringSigma != CENTRING_SIGMA_EDEFAULT;
			case ModelPackage.INSTRUMENT__TARGET_CENTRING_SIGMA:
				return targetCentringSigma != TARGET_CENTRING_SIGMA_EDEFAULT;
			case ModelPackage.INSTRUMENT__VERTICAL_CENTRING_SIGMA:
				return verticalCentringSigma != VERTICAL_CENTRING_SIGMA_EDEFAULT;
			case ModelPackage.INSTRUMENT__ESTIMATE_SCALE:
				return ((flags & ESTIMATE_SCALE_EFLAG) != 0) != ESTIMATE_SCALE_EDEFAULT;
			case ModelPackage.INSTRUMENT__ESTIMATE_CONSTANT:
				return ((flags & ESTIMATE_CONSTANT_EFLAG) != 0) != ESTIMATE_CONSTANT_EDEFAULT;
			case ModelPackage.INSTRUMENT__REVERSED:
				return ((flags & REVERSED_EFLAG) != 0) != REVERSED_EDEFAULT;
			case ModelPackage.INSTRUMENT__GRADUATION:
				return isSetGraduation();
			case ModelPackage.INSTRUMENT__PARTS_PER_TURN:
				return partsPerTurn != PARTS_PER_TURN_EDEFAULT;
			case ModelPackage.INSTRUMENT__RUN1:
				return run1 != RUN1_EDEFAULT;
			case ModelPackage.INSTRUMENT__RUN2:
				return run2 != RUN2_EDEFAULT;
			case ModelPackage.INSTRUMENT__RUN_DATE:
				return RUN_DATE_EDEFAULT == null ? runDate != null : !RUN_DATE_EDEFAULT.equals(runDate);
			case ModelPackage.INSTRUMENT__SCREW_TURN:
				return isSetScrewTurn();
			case ModelPackage.INSTRUMENT__VIAL_GAP:
				return vialGap != VIAL_GAP_EDEFAULT;
			case ModelPackage.INSTRUMENT__TARGET_HEIGHT_SIGMA:
				return isSetTargetHeightSigma();
			case ModelPackage.INSTRUMENT__ANGLE_TOLERANCE:
				return isSetAngleTolerance();
			case ModelPackage.INSTRUMENT__DISTANCE_TOLERANCE:
				return isSetDistanceTolerance();
			case ModelPackage.INSTRUMENT__FACE_TOLERANCE:
				return isSetFaceTolerance();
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
		result.append(", directionSigma: ");
		if ((flags & DIRECTION_SIGMA_ESETFLAG) != 0) result.append(directionSigma); else result.append("<unset>");
		result.append(", angleSigma: ");
		if ((flags & ANGLE_SIGMA_ESETFLAG) != 0) result.append(angleSigma); else result.append("<unset>");
		result.append(", azimuthSigma: ");
		if ((flags & AZIMUTH_SIGMA_ESETFLAG) != 0) result.append(azimuthSigma); else result.append("<unset>");
		result.append(", zenithSigma: ");
		if ((flags & ZENITH_SIGMA_ESETFLAG) != 0) result.append(zenithSigma); else result.append("<unset>");
		result.append(", distanceSigma: ");
		if ((flags & DISTANCE_SIGMA_ESETFLAG) != 0) result.append(distanceSigma); else result.append("<unset>");
		result.append(", distancePpm: ");
		result.append(distancePpm);
		result.append(", distanceExponent: ");
		result.append(distanceExponent);
		result.append(", levellingSigma: ");
		if ((flags & LEVELLING_SIGMA_ESETFLAG) != 0) result.append(levellingSigma); else result.append("<unset>");
		result.append(", barometricSigma: ");
		if ((flags & BAROMETRIC_SIGMA_ESETFLAG) != 0) result.append(barometricSigma); else result.append("<unset>");
		result.append(", centringSigma: ");
		result.append(centringSigma);
		result.append(", targetCentringSigma: ");
		result.append(targetCentringSigma);
		result.append(", verticalCentringSigma: ");
		result.append(verticalCentringSigma);
		result.append(", estimateScale: ");
		result.append((flags & ESTIMATE_SCALE_EFLAG) != 0);
		result.append(", estimateConstant: ");
		result.append((flags & ESTIMATE_CONSTANT_EFLAG) != 0);
		result.append(", reversed: ");
		result.append((flags & REVERSED_EFLAG) != 0);
		result.append(", graduation: ");
		if ((flags & GRADUATION_ESETFLAG) != 0) result.append(graduation); else result.append("<unset>");
		result.append(", partsPerTurn: ");
		result.append(partsPerTurn);
		result.append(", run1: ");
		result.append(run1);
		result.append(", run2: ");
		result.append(run2);
		result.append(", runDate: ");
		result.append(runDate);
		result.append(", screwTurn: ");
		if ((flags & SCREW_TURN_ESETFLAG) != 0) result.append(screwTurn); else result.append("<unset>");
		result.append(", vialGap: ");
		result.append(vialGap);
		result.append(", targetHeightSigma: ");
		if ((flags & TARGET_HEIGHT_SIGMA_ESETFLAG) != 0) result.append(targetHeightSigma); else result.append("<unset>");
		result.append(", angleTolerance: ");
		if ((flags & ANGLE_TOLERANCE_ESETFLAG) != 0) result.append(angleTolerance); else result.append("<unset>");
		result.append(", distanceTolerance: ");
		if ((flags & DISTANCE_TOLERANCE_ESETFLAG) != 0) result.append(distanceTolerance); else result.append("<unset>");
		result.append(", faceTolerance: ");
		if ((flags & FACE_TOLERANCE_ESETFLAG) != 0) result.append(faceTolerance); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} //InstrumentImpl
