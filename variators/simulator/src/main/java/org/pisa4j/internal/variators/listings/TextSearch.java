package org.pisa4j.internal.variators.listings;

/** The first line that holds some text. */
final class TextSearch implements Search {
  private final Marker marker;
  private Reading found;

  TextSearch(Marker marker) {
    this.marker = marker;
    found = marker.absent();
  }

  @Override
  public void take(String line, long number, boolean whole) {
    if (found.isMissing() && marker.endOfLast(line) >= 0) {
      found = Reading.at(Double.NaN, number, line);
    }
  }

  @Override
  public Reading result() {
    return found;
  }
}
