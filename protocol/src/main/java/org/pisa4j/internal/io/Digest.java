package org.pisa4j.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** The first 128 bits of a SHA-256: a key that stands for a design, a batch or a file. */
public record Digest(long high, long low) {
  public static Digest of(double[] design) {
    return ofAll(List.of(design));
  }

  public static Digest ofAll(List<double[]> designs) {
    MessageDigest sha = sha();
    for (double[] design : designs) {
      ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * design.length);
      bytes.asDoubleBuffer().put(design);
      sha.update(bytes);
    }
    return finish(sha);
  }

  public static Digest ofText(String text) {
    MessageDigest sha = sha();
    sha.update(text.getBytes(StandardCharsets.UTF_8));
    return finish(sha);
  }

  /** All 256 bits of a text's digest, in hexadecimal. */
  public static String inFull(String text) {
    return HexFormat.of().formatHex(sha().digest(text.getBytes(StandardCharsets.UTF_8)));
  }

  public static Digest ofFile(Path file) throws IOException {
    MessageDigest sha = sha();
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), sha)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    return finish(sha);
  }

  /** Its first 64 bits as 16 hexadecimal digits. */
  public String name() {
    return HexFormat.of().toHexDigits(high);
  }

  private static Digest finish(MessageDigest sha) {
    ByteBuffer bytes = ByteBuffer.wrap(sha.digest());
    return new Digest(bytes.getLong(), bytes.getLong());
  }

  private static MessageDigest sha() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
