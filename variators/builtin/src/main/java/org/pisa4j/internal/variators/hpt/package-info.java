/**
 * High-pressure thermal treatment of food. SI units, but temperatures in °C and pressures in MPa.
 */
@NullMarked
package org.pisa4j.internal.variators.hpt;

import org.jspecify.annotations.NullMarked;
