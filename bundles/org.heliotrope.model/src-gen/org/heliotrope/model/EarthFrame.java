/**
 */
package org.heliotrope.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Earth Frame</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The real earth. Unless coordinates are geocentric, z is the height above the geoid. The axes apply to a grid.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.EarthFrame#getSystem <em>System</em>}</li>
 *   <li>{@link org.heliotrope.model.EarthFrame#getDefinition <em>Definition</em>}</li>
 *   <li>{@link org.heliotrope.model.EarthFrame#getGeoid <em>Geoid</em>}</li>
 *   <li>{@link org.heliotrope.model.EarthFrame#isGeoidDeflections <em>Geoid Deflections</em>}</li>
 *   <li>{@link org.heliotrope.model.EarthFrame#isGeoidOnOwnEllipsoid <em>Geoid On Own Ellipsoid</em>}</li>
 *   <li>{@link org.heliotrope.model.EarthFrame#getVectorFrame <em>Vector Frame</em>}</li>
 *   <li>{@link org.heliotrope.model.EarthFrame#getVectorEpoch <em>Vector Epoch</em>}</li>
 *   <li>{@link org.heliotrope.model.EarthFrame#getVectorTransformation <em>Vector Transformation</em>}</li>
 *   <li>{@link org.heliotrope.model.EarthFrame#isEstimateVectorParameters <em>Estimate Vector Parameters</em>}</li>
 *   <li>{@link org.heliotrope.model.EarthFrame#getConvertedFrom <em>Converted From</em>}</li>
 *   <li>{@link org.heliotrope.model.EarthFrame#getConvertedBy <em>Converted By</em>}</li>
 *   <li>{@link org.heliotrope.model.EarthFrame#getConversionAccuracy <em>Conversion Accuracy</em>}</li>
 *   <li>{@link org.heliotrope.model.EarthFrame#getGroundPoint <em>Ground Point</em>}</li>
 *   <li>{@link org.heliotrope.model.EarthFrame#getGroundFactor <em>Ground Factor</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getEarthFrame()
 * @model
 * @generated
 */
public interface EarthFrame extends Frame {
	/**
	 * Returns the value of the '<em><b>System</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * An EPSG code such as EPSG:25832, well-known text, or geographic or geocentric and an ellipsoid.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>System</em>' attribute.
	 * @see #setSystem(String)
	 * @see org.heliotrope.model.ModelPackage#getEarthFrame_System()
	 * @model required="true"
	 * @generated
	 */
	String getSystem();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.EarthFrame#getSystem <em>System</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>System</em>' attribute.
	 * @see #getSystem()
	 * @generated
	 */
	void setSystem(String value);

	/**
	 * Returns the value of the '<em><b>Definition</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the code meant when it was chosen, as well-known text. It outranks the registry.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Definition</em>' attribute.
	 * @see #setDefinition(String)
	 * @see org.heliotrope.model.ModelPackage#getEarthFrame_Definition()
	 * @model annotation="hnet form='text'"
	 * @generated
	 */
	String getDefinition();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.EarthFrame#getDefinition <em>Definition</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Definition</em>' attribute.
	 * @see #getDefinition()
	 * @generated
	 */
	void setDefinition(String value);

	/**
	 * Returns the value of the '<em><b>Geoid</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * egm96, or the path of a grid file. If unset, each point has its own geoid height.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Geoid</em>' attribute.
	 * @see #setGeoid(String)
	 * @see org.heliotrope.model.ModelPackage#getEarthFrame_Geoid()
	 * @model
	 * @generated
	 */
	String getGeoid();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.EarthFrame#getGeoid <em>Geoid</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Geoid</em>' attribute.
	 * @see #getGeoid()
	 * @generated
	 */
	void setGeoid(String value);

	/**
	 * Returns the value of the '<em><b>Geoid Deflections</b></em>' attribute.
	 * The default value is <code>"false"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the slope of the geoid gives the deflections of the vertical.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Geoid Deflections</em>' attribute.
	 * @see #setGeoidDeflections(boolean)
	 * @see org.heliotrope.model.ModelPackage#getEarthFrame_GeoidDeflections()
	 * @model default="false"
	 * @generated
	 */
	boolean isGeoidDeflections();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.EarthFrame#isGeoidDeflections <em>Geoid Deflections</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Geoid Deflections</em>' attribute.
	 * @see #isGeoidDeflections()
	 * @generated
	 */
	void setGeoidDeflections(boolean value);

	/**
	 * Returns the value of the '<em><b>Geoid On Own Ellipsoid</b></em>' attribute.
	 * The default value is <code>"false"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the geoid counts from the ellipsoid of a classical datum, and not from that of the satellite frames.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Geoid On Own Ellipsoid</em>' attribute.
	 * @see #setGeoidOnOwnEllipsoid(boolean)
	 * @see org.heliotrope.model.ModelPackage#getEarthFrame_GeoidOnOwnEllipsoid()
	 * @model default="false"
	 * @generated
	 */
	boolean isGeoidOnOwnEllipsoid();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.EarthFrame#isGeoidOnOwnEllipsoid <em>Geoid On Own Ellipsoid</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Geoid On Own Ellipsoid</em>' attribute.
	 * @see #isGeoidOnOwnEllipsoid()
	 * @generated
	 */
	void setGeoidOnOwnEllipsoid(boolean value);

	/**
	 * Returns the value of the '<em><b>Vector Frame</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The system whose datum vectors and observed positions are in, unless their cluster names one. If unset, that of the net.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Vector Frame</em>' attribute.
	 * @see #setVectorFrame(String)
	 * @see org.heliotrope.model.ModelPackage#getEarthFrame_VectorFrame()
	 * @model
	 * @generated
	 */
	String getVectorFrame();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.EarthFrame#getVectorFrame <em>Vector Frame</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Vector Frame</em>' attribute.
	 * @see #getVectorFrame()
	 * @generated
	 */
	void setVectorFrame(String value);

	/**
	 * Returns the value of the '<em><b>Vector Epoch</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * When they were observed, as a decimal year.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Vector Epoch</em>' attribute.
	 * @see #isSetVectorEpoch()
	 * @see #unsetVectorEpoch()
	 * @see #setVectorEpoch(double)
	 * @see org.heliotrope.model.ModelPackage#getEarthFrame_VectorEpoch()
	 * @model unsettable="true"
	 * @generated
	 */
	double getVectorEpoch();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.EarthFrame#getVectorEpoch <em>Vector Epoch</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Vector Epoch</em>' attribute.
	 * @see #isSetVectorEpoch()
	 * @see #unsetVectorEpoch()
	 * @see #getVectorEpoch()
	 * @generated
	 */
	void setVectorEpoch(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.EarthFrame#getVectorEpoch <em>Vector Epoch</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetVectorEpoch()
	 * @see #getVectorEpoch()
	 * @see #setVectorEpoch(double)
	 * @generated
	 */
	void unsetVectorEpoch();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.EarthFrame#getVectorEpoch <em>Vector Epoch</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Vector Epoch</em>' attribute is set.
	 * @see #unsetVectorEpoch()
	 * @see #getVectorEpoch()
	 * @see #setVectorEpoch(double)
	 * @generated
	 */
	boolean isSetVectorEpoch();

	/**
	 * Returns the value of the '<em><b>Vector Transformation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The EPSG codes of the way from their frame to that of the net. If unset, the best for the place.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Vector Transformation</em>' attribute.
	 * @see #setVectorTransformation(String)
	 * @see org.heliotrope.model.ModelPackage#getEarthFrame_VectorTransformation()
	 * @model
	 * @generated
	 */
	String getVectorTransformation();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.EarthFrame#getVectorTransformation <em>Vector Transformation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Vector Transformation</em>' attribute.
	 * @see #getVectorTransformation()
	 * @generated
	 */
	void setVectorTransformation(String value);

	/**
	 * Returns the value of the '<em><b>Estimate Vector Parameters</b></em>' attribute.
	 * The default value is <code>"false"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether three rotations and a scale of the vectors are unknowns.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Estimate Vector Parameters</em>' attribute.
	 * @see #setEstimateVectorParameters(boolean)
	 * @see org.heliotrope.model.ModelPackage#getEarthFrame_EstimateVectorParameters()
	 * @model default="false"
	 * @generated
	 */
	boolean isEstimateVectorParameters();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.EarthFrame#isEstimateVectorParameters <em>Estimate Vector Parameters</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Estimate Vector Parameters</em>' attribute.
	 * @see #isEstimateVectorParameters()
	 * @generated
	 */
	void setEstimateVectorParameters(boolean value);

	/**
	 * Returns the value of the '<em><b>Converted From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The system of another datum in which the points were given.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Converted From</em>' attribute.
	 * @see #setConvertedFrom(String)
	 * @see org.heliotrope.model.ModelPackage#getEarthFrame_ConvertedFrom()
	 * @model
	 * @generated
	 */
	String getConvertedFrom();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.EarthFrame#getConvertedFrom <em>Converted From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Converted From</em>' attribute.
	 * @see #getConvertedFrom()
	 * @generated
	 */
	void setConvertedFrom(String value);

	/**
	 * Returns the value of the '<em><b>Converted By</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The transformation that brought them from there.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Converted By</em>' attribute.
	 * @see #setConvertedBy(String)
	 * @see org.heliotrope.model.ModelPackage#getEarthFrame_ConvertedBy()
	 * @model
	 * @generated
	 */
	String getConvertedBy();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.EarthFrame#getConvertedBy <em>Converted By</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Converted By</em>' attribute.
	 * @see #getConvertedBy()
	 * @generated
	 */
	void setConvertedBy(String value);

	/**
	 * Returns the value of the '<em><b>Conversion Accuracy</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The accuracy that is stated for it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Conversion Accuracy</em>' attribute.
	 * @see #isSetConversionAccuracy()
	 * @see #unsetConversionAccuracy()
	 * @see #setConversionAccuracy(double)
	 * @see org.heliotrope.model.ModelPackage#getEarthFrame_ConversionAccuracy()
	 * @model unsettable="true"
	 *        annotation="hnet form='length'"
	 * @generated
	 */
	double getConversionAccuracy();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.EarthFrame#getConversionAccuracy <em>Conversion Accuracy</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Conversion Accuracy</em>' attribute.
	 * @see #isSetConversionAccuracy()
	 * @see #unsetConversionAccuracy()
	 * @see #getConversionAccuracy()
	 * @generated
	 */
	void setConversionAccuracy(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.EarthFrame#getConversionAccuracy <em>Conversion Accuracy</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetConversionAccuracy()
	 * @see #getConversionAccuracy()
	 * @see #setConversionAccuracy(double)
	 * @generated
	 */
	void unsetConversionAccuracy();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.EarthFrame#getConversionAccuracy <em>Conversion Accuracy</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Conversion Accuracy</em>' attribute is set.
	 * @see #unsetConversionAccuracy()
	 * @see #getConversionAccuracy()
	 * @see #setConversionAccuracy(double)
	 * @generated
	 */
	boolean isSetConversionAccuracy();

	/**
	 * Returns the value of the '<em><b>Ground Point</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The point about which grid coordinates are scaled to the ground.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Ground Point</em>' attribute.
	 * @see #setGroundPoint(String)
	 * @see org.heliotrope.model.ModelPackage#getEarthFrame_GroundPoint()
	 * @model
	 * @generated
	 */
	String getGroundPoint();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.EarthFrame#getGroundPoint <em>Ground Point</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Ground Point</em>' attribute.
	 * @see #getGroundPoint()
	 * @generated
	 */
	void setGroundPoint(String value);

	/**
	 * Returns the value of the '<em><b>Ground Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Grid length over ground length. If unset, the combined factor at that point.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Ground Factor</em>' attribute.
	 * @see #isSetGroundFactor()
	 * @see #unsetGroundFactor()
	 * @see #setGroundFactor(double)
	 * @see org.heliotrope.model.ModelPackage#getEarthFrame_GroundFactor()
	 * @model unsettable="true"
	 * @generated
	 */
	double getGroundFactor();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.EarthFrame#getGroundFactor <em>Ground Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Ground Factor</em>' attribute.
	 * @see #isSetGroundFactor()
	 * @see #unsetGroundFactor()
	 * @see #getGroundFactor()
	 * @generated
	 */
	void setGroundFactor(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.EarthFrame#getGroundFactor <em>Ground Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetGroundFactor()
	 * @see #getGroundFactor()
	 * @see #setGroundFactor(double)
	 * @generated
	 */
	void unsetGroundFactor();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.EarthFrame#getGroundFactor <em>Ground Factor</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Ground Factor</em>' attribute is set.
	 * @see #unsetGroundFactor()
	 * @see #getGroundFactor()
	 * @see #setGroundFactor(double)
	 * @generated
	 */
	boolean isSetGroundFactor();

} // EarthFrame
