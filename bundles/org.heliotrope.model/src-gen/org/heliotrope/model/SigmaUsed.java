/**
 */
package org.heliotrope.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.emf.common.util.Enumerator;

/**
 * <!-- begin-user-doc -->
 * A representation of the literals of the enumeration '<em><b>Sigma Used</b></em>',
 * and utility methods for working with them.
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * Which standard deviation of unit weight scales the reported precision.
 * <!-- end-model-doc -->
 * @see org.heliotrope.model.ModelPackage#getSigmaUsed()
 * @model
 * @generated
 */
public enum SigmaUsed implements Enumerator {
	/**
	 * The '<em><b>Aposteriori</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #APOSTERIORI_VALUE
	 * @generated
	 * @ordered
	 */
	APOSTERIORI(0, "aposteriori", "aposteriori"),

	/**
	 * The '<em><b>Apriori</b></em>' literal object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #APRIORI_VALUE
	 * @generated
	 * @ordered
	 */
	APRIORI(1, "apriori", "apriori");

	/**
	 * The '<em><b>Aposteriori</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #APOSTERIORI
	 * @model name="aposteriori"
	 * @generated
	 * @ordered
	 */
	public static final int APOSTERIORI_VALUE = 0;

	/**
	 * The '<em><b>Apriori</b></em>' literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #APRIORI
	 * @model name="apriori"
	 * @generated
	 * @ordered
	 */
	public static final int APRIORI_VALUE = 1;

	/**
	 * An array of all the '<em><b>Sigma Used</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static final SigmaUsed[] VALUES_ARRAY =
		new SigmaUsed[] {
			APOSTERIORI,
			APRIORI,
		};

	/**
	 * A public read-only list of all the '<em><b>Sigma Used</b></em>' enumerators.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final List<SigmaUsed> VALUES = Collections.unmodifiableList(Arrays.asList(VALUES_ARRAY));

	/**
	 * Returns the '<em><b>Sigma Used</b></em>' literal with the specified literal value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param literal the literal.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static SigmaUsed get(String literal) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			SigmaUsed result = VALUES_ARRAY[i];
			if (result.toString().equals(literal)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Sigma Used</b></em>' literal with the specified name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param name the name.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static SigmaUsed getByName(String name) {
		for (int i = 0; i < VALUES_ARRAY.length; ++i) {
			SigmaUsed result = VALUES_ARRAY[i];
			if (result.getName().equals(name)) {
				return result;
			}
		}
		return null;
	}

	/**
	 * Returns the '<em><b>Sigma Used</b></em>' literal with the specified integer value.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the integer value.
	 * @return the matching enumerator or <code>null</code>.
	 * @generated
	 */
	public static SigmaUsed get(int value) {
		switch (value) {
			case APOSTERIORI_VALUE: return APOSTERIORI;
			case APRIORI_VALUE: return APRIORI;
		}
		return null;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final int value;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String name;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private final String literal;

	/**
	 * Only this class can construct instances.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private SigmaUsed(int value, String name, String literal) {
		this.value = value;
		this.name = name;
		this.literal = literal;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getValue() {
	  return value;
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
	public String getLiteral() {
	  return literal;
	}

	/**
	 * Returns the literal value of the enumerator, which is its string representation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		return literal;
	}
	
} //SigmaUsed
