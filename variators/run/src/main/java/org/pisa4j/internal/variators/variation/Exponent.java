package org.pisa4j.internal.variators.variation;

/** A distribution index plus one. Indices are nearly always whole, and squaring then beats pow. */
record Exponent(double value) {
  double power(double base) {
    int whole = (int) value;
    if (whole != value) {
      return StrictMath.pow(base, value);
    }
    double product = 1;
    double square = base;
    for (int bits = whole; bits > 0; bits >>= 1, square *= square) {
      product *= (bits & 1) == 1 ? square : 1;
    }
    return product;
  }

  double root(double base) {
    return StrictMath.pow(base, 1 / value);
  }
}
