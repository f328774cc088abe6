package org.pisa4j.internal.variators.folders;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.io.FilenameUtils;
import org.pisa4j.internal.io.Digest;
import org.pisa4j.internal.io.IoFaults;
import org.pisa4j.internal.process.SearchPath;
import org.pisa4j.internal.variators.definition.ModelFiles;

/** The files that a simulator's command names or its template holds. Thread-safe. */
public final class NamedFiles {
  private record Known(FileStamp stamp, String digest) {}

  private final Command command;
  private final Map<Path, Known> known = new ConcurrentHashMap<>();

  public NamedFiles(Command command) {
    this.command = command;
  }

  public Set<String> arguments() {
    Set<String> names = new TreeSet<>(command.words());
    command.words().stream().limit(1).forEach(names::remove);
    names.removeIf(
        word ->
            SharedFiles.isCode(word)
                || !Command.isFile(command.home(), word)
                || Files.isExecutable(command.home().resolve(word)));
    return names;
  }

  public SortedMap<String, String> digests(Path run, Set<String> leftOut) {
    SortedMap<String, String> digests = new TreeMap<>();
    for (String word : command.words()) {
      if (!leftOut.contains(word) && Command.isFile(command.home(), word)) {
        digests.put(word, digest(command.home().resolve(word)));
      }
    }
    for (String program : command.words().stream().limit(1).toList()) {
      SearchPath.find(program)
          .ifPresent(file -> digests.put(ModelFiles.ON_PATH + program, digest(file.toPath())));
    }
    Path template = command.template();
    if (template != null) {
      addTemplate(template, run, digests);
      digests.put(ModelFiles.TEMPLATE + FilenameUtils.separatorsToUnix(template.toString()), "-");
    }
    return digests;
  }

  private void addTemplate(Path template, Path run, Map<String, String> digests) {
    Path root = command.home().resolve(template);
    SimpleFileVisitor<Path> visitor =
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes)
              throws IOException {
            return Files.exists(run) && Files.isSameFile(folder, run)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile()) {
              String name = template.resolve(root.relativize(file)).toString();
              digests.put(FilenameUtils.separatorsToUnix(name), digest(file));
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException fault) throws IOException {
            // A link may lead back to a folder above it, and an editor's file may be gone by now.
            if (fault instanceof FileSystemLoopException || fault instanceof NoSuchFileException) {
              return FileVisitResult.CONTINUE;
            }
            throw fault;
          }
        };
    try {
      Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
    } catch (IOException e) {
      throw IoFaults.cannotRead(root, e);
    }
  }

  private String digest(Path file) {
    FileStamp stamp = FileStamp.of(file);
    Known earlier = known.get(file);
    if (earlier != null && earlier.stamp().equals(stamp)) {
      return earlier.digest();
    }
    boolean recent = stamp.isRecent();
    try {
      String digest = Digest.ofFile(file).name();
      if (!recent) {
        known.put(file, new Known(stamp, digest));
      }
      return digest;
    } catch (IOException e) {
      // A program may be executable and yet not readable.
      return "unreadable";
    }
  }
}
