package org.pisa4j.internal.wire.format;

import java.util.Arrays;
import java.util.zip.CRC32;
import org.pisa4j.internal.text.Numbers;

/** The bytes of a data file being put together, in a buffer that serves turn after turn. */
public final class DataWriter {
  private static final int LONGEST_NUMBER = 32;

  private byte[] bytes = new byte[1024];
  private int length;
  private boolean hex;

  /** Whether rows hold {@link HexNumbers} from now on. */
  public void useHex(boolean agreed) {
    hex = agreed;
  }

  int length() {
    return length;
  }

  DataWriter restart() {
    length = 0;
    return this;
  }

  DataWriter put(char c) {
    reserve(1);
    bytes[length++] = (byte) c;
    return this;
  }

  DataWriter put(String ascii) {
    reserve(ascii.length());
    for (int i = 0; i < ascii.length(); i++) {
      bytes[length++] = (byte) ascii.charAt(i);
    }
    return this;
  }

  DataWriter whole(long value) {
    if (value < 0) {
      return put(Long.toString(value));
    }
    reserve(LONGEST_NUMBER);
    int digits = 1;
    for (long rest = value; rest >= 10; rest /= 10) {
      digits++;
    }
    long rest = value;
    for (int i = digits - 1; i >= 0; i--, rest /= 10) {
      bytes[length + i] = (byte) ('0' + rest % 10);
    }
    length += digits;
    return this;
  }

  /** The shortest digits that read back as the same bits, in a form that C's scanf takes. */
  DataWriter number(double value) {
    if (!Double.isFinite(value)) {
      return put(Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf");
    }
    boolean small = Double.doubleToRawLongBits(value) >= 0 && value < 1e7;
    return small && value == (int) value ? whole((int) value) : put(Numbers.exact(value));
  }

  /** Each value after a blank. */
  DataWriter numbers(double[] values) {
    for (double value : values) {
      put(' ').inRow(value);
    }
    return this;
  }

  /** A value for {@link Tokens#row}. */
  DataWriter inRow(double value) {
    if (!hex) {
      return number(value);
    }
    reserve(HexNumbers.LENGTH);
    HexNumbers.write(value, bytes, length);
    length += HexNumbers.LENGTH;
    return this;
  }

  DataWriter field(String name, long value) {
    return put(name).put(' ').whole(value).put('\n');
  }

  public long crc() {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return crc.getValue();
  }

  public void writeTo(WireFile file) {
    file.write(bytes, length, true);
  }

  private void reserve(int more) {
    if (length + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(length + more, bytes.length + bytes.length / 2));
    }
  }
}
