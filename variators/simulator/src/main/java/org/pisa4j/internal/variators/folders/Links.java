package org.pisa4j.internal.variators.folders;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** Where symbolic links lead. */
public final class Links {
  private Links() {}

  /** What a link names, in a real folder. That may be absent, or another link. */
  public static Path destination(Path link) throws IOException {
    return inRealFolder(link.toAbsolutePath().resolveSibling(Files.readSymbolicLink(link)));
  }

  private static Path inRealFolder(Path path) throws IOException {
    Path parent = path.getParent();
    if (parent == null || Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      return path.toRealPath();
    }
    Path folder = Files.exists(parent) ? parent.toRealPath() : inRealFolder(parent);
    return folder.resolve(String.valueOf(path.getFileName())).normalize();
  }

  /** The text of a relative link from one real path to another. */
  public static Path text(Path link, Path destination) {
    Path text = link.resolveSibling("").relativize(destination);
    return text.toString().isEmpty() ? Path.of(".") : text;
  }
}
