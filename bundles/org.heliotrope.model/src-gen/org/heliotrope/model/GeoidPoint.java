/**
 */
package org.heliotrope.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Geoid Point</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A station of another computation, such as a printed table, to be fitted on its own. x is south, y west and z up from the origin.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.heliotrope.model.GeoidPoint#getTable <em>Table</em>}</li>
 *   <li>{@link org.heliotrope.model.GeoidPoint#getName <em>Name</em>}</li>
 *   <li>{@link org.heliotrope.model.GeoidPoint#getX <em>X</em>}</li>
 *   <li>{@link org.heliotrope.model.GeoidPoint#getY <em>Y</em>}</li>
 *   <li>{@link org.heliotrope.model.GeoidPoint#getZ <em>Z</em>}</li>
 *   <li>{@link org.heliotrope.model.GeoidPoint#getEllipsoidZ <em>Ellipsoid Z</em>}</li>
 * </ul>
 *
 * @see org.heliotrope.model.ModelPackage#getGeoidPoint()
 * @model
 * @generated
 */
public interface GeoidPoint extends Entry {
	/**
	 * Returns the value of the '<em><b>Table</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Table</em>' attribute.
	 * @see #setTable(String)
	 * @see org.heliotrope.model.ModelPackage#getGeoidPoint_Table()
	 * @model required="true"
	 * @generated
	 */
	String getTable();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.GeoidPoint#getTable <em>Table</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Table</em>' attribute.
	 * @see #getTable()
	 * @generated
	 */
	void setTable(String value);

	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.heliotrope.model.ModelPackage#getGeoidPoint_Name()
	 * @model required="true"
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.GeoidPoint#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>X</em>' attribute.
	 * @see #isSetX()
	 * @see #unsetX()
	 * @see #setX(double)
	 * @see org.heliotrope.model.ModelPackage#getGeoidPoint_X()
	 * @model unsettable="true" required="true"
	 *        annotation="hnet form='length'"
	 * @generated
	 */
	double getX();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.GeoidPoint#getX <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>X</em>' attribute.
	 * @see #isSetX()
	 * @see #unsetX()
	 * @see #getX()
	 * @generated
	 */
	void setX(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.GeoidPoint#getX <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetX()
	 * @see #getX()
	 * @see #setX(double)
	 * @generated
	 */
	void unsetX();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.GeoidPoint#getX <em>X</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>X</em>' attribute is set.
	 * @see #unsetX()
	 * @see #getX()
	 * @see #setX(double)
	 * @generated
	 */
	boolean isSetX();

	/**
	 * Returns the value of the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Y</em>' attribute.
	 * @see #isSetY()
	 * @see #unsetY()
	 * @see #setY(double)
	 * @see org.heliotrope.model.ModelPackage#getGeoidPoint_Y()
	 * @model unsettable="true" required="true"
	 *        annotation="hnet form='length'"
	 * @generated
	 */
	double getY();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.GeoidPoint#getY <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Y</em>' attribute.
	 * @see #isSetY()
	 * @see #unsetY()
	 * @see #getY()
	 * @generated
	 */
	void setY(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.GeoidPoint#getY <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetY()
	 * @see #getY()
	 * @see #setY(double)
	 * @generated
	 */
	void unsetY();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.GeoidPoint#getY <em>Y</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Y</em>' attribute is set.
	 * @see #unsetY()
	 * @see #getY()
	 * @see #setY(double)
	 * @generated
	 */
	boolean isSetY();

	/**
	 * Returns the value of the '<em><b>Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Z</em>' attribute.
	 * @see #isSetZ()
	 * @see #unsetZ()
	 * @see #setZ(double)
	 * @see org.heliotrope.model.ModelPackage#getGeoidPoint_Z()
	 * @model unsettable="true" required="true"
	 *        annotation="hnet form='length'"
	 * @generated
	 */
	double getZ();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.GeoidPoint#getZ <em>Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Z</em>' attribute.
	 * @see #isSetZ()
	 * @see #unsetZ()
	 * @see #getZ()
	 * @generated
	 */
	void setZ(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.GeoidPoint#getZ <em>Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetZ()
	 * @see #getZ()
	 * @see #setZ(double)
	 * @generated
	 */
	void unsetZ();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.GeoidPoint#getZ <em>Z</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Z</em>' attribute is set.
	 * @see #unsetZ()
	 * @see #getZ()
	 * @see #setZ(double)
	 * @generated
	 */
	boolean isSetZ();

	/**
	 * Returns the value of the '<em><b>Ellipsoid Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * If unset, it is computed.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Ellipsoid Z</em>' attribute.
	 * @see #isSetEllipsoidZ()
	 * @see #unsetEllipsoidZ()
	 * @see #setEllipsoidZ(double)
	 * @see org.heliotrope.model.ModelPackage#getGeoidPoint_EllipsoidZ()
	 * @model unsettable="true"
	 *        annotation="hnet form='length'"
	 * @generated
	 */
	double getEllipsoidZ();

	/**
	 * Sets the value of the '{@link org.heliotrope.model.GeoidPoint#getEllipsoidZ <em>Ellipsoid Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Ellipsoid Z</em>' attribute.
	 * @see #isSetEllipsoidZ()
	 * @see #unsetEllipsoidZ()
	 * @see #getEllipsoidZ()
	 * @generated
	 */
	void setEllipsoidZ(double value);

	/**
	 * Unsets the value of the '{@link org.heliotrope.model.GeoidPoint#getEllipsoidZ <em>Ellipsoid Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetEllipsoidZ()
	 * @see #getEllipsoidZ()
	 * @see #setEllipsoidZ(double)
	 * @generated
	 */
	void unsetEllipsoidZ();

	/**
	 * Returns whether the value of the '{@link org.heliotrope.model.GeoidPoint#getEllipsoidZ <em>Ellipsoid Z</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Ellipsoid Z</em>' attribute is set.
	 * @see #unsetEllipsoidZ()
	 * @see #getEllipsoidZ()
	 * @see #setEllipsoidZ(double)
	 * @generated
	 */
	boolean isSetEllipsoidZ();

} // GeoidPoint
