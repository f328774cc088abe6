/** A single-screw plasticating extruder, one class per zone. SI units, with temperatures in °C. */
@NullMarked
package org.pisa4j.internal.variators.extrusion;

import org.jspecify.annotations.NullMarked;
