package org.pisa4j.tests.released;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lists what a program can rely on in Java types. A freedom is listed, and not the modifier that
 * denies it, so adding {@code final} loses a line and dropping it loses none.
 */
final class JavaSurface {
  private final Listing listing;
  private final Class<?> type;
  private final String subject;

  private JavaSurface(Listing listing, Class<?> type, String subject) {
    this.listing = listing;
    this.type = type;
    this.subject = subject;
  }

  /** Every visible type on the class path below org.pisa4j, but for the internal ones. */
  static Listing ofProduct() {
    Listing listing = new Listing();
    new ClassFileImporter()
            .withImportOption(file -> !file.contains("/org/pisa4j/internal/"))
            .withImportOption(file -> !file.contains("/org/pisa4j/tests/"))
            .importPackages("org.pisa4j")
            .stream()
            .map(JavaClass::reflect)
            .filter(JavaSurface::isVisible)
            .forEach(type -> new JavaSurface(listing, type, type.getName()).describe());
    return listing;
  }

  /** One type under another name, so that two types can stand for two versions of it. */
  static Listing of(Class<?> type, String name) {
    Listing listing = new Listing();
    new JavaSurface(listing, type, name).describe();
    return listing;
  }

  private void describe() {
    offers(words(modifiers(type.getModifiers()), kind(), typeParameters(type.getTypeParameters())));
    supertypes(type);
    if (type.isRecord()) {
      offers(
          "components "
              + join(
                  type.getRecordComponents(), c -> name(c.getGenericType()) + " " + c.getName()));
    }
    if (type.isSealed()
        && Stream.of(type.getPermittedSubclasses()).allMatch(JavaSurface::isVisible)) {
      // A switch may cover them all, so one more breaks it.
      offers("permits " + join(type.getPermittedSubclasses(), Class::getName));
    }
    if (isExtensible()) {
      offers("can be extended");
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isVisible(constructor.getModifiers())) {
        offers(signature(constructor, "new"));
        if (!Modifier.isAbstract(type.getModifiers())) {
          offers("can be instantiated");
        }
      }
    }
    methods().forEach(this::method);
    Stream.concat(
            Stream.of(type.getFields()), classes().flatMap(c -> Stream.of(c.getDeclaredFields())))
        .filter(field -> isVisible(field.getModifiers()))
        .forEach(this::field);
  }

  private String kind() {
    if (type.isInterface()) {
      return type.isAnnotation() ? "annotation" : "interface";
    }
    if (type.isEnum()) {
      return "enum";
    }
    return type.isRecord() ? "record" : "class";
  }

  private void supertypes(Class<?> below) {
    List<Class<?>> raw = new ArrayList<>(List.of(below.getInterfaces()));
    List<Type> generic = new ArrayList<>(List.of(below.getGenericInterfaces()));
    if (below.getSuperclass() != null && below.getSuperclass() != Object.class) {
      raw.add(below.getSuperclass());
      generic.add(below.getGenericSuperclass());
    }
    for (int i = 0; i < raw.size(); i++) {
      if (isVisible(raw.get(i))) {
        offers("is a " + name(generic.get(i)));
      }
      if (isOurs(raw.get(i))) {
        supertypes(raw.get(i));
      }
    }
  }

  /** Inherited ones too, since a method may move to a supertype. */
  private List<Method> methods() {
    Map<String, Method> methods = new LinkedHashMap<>();
    Stream.concat(
            classes().flatMap(c -> Stream.of(c.getDeclaredMethods())), Stream.of(type.getMethods()))
        .filter(method -> !method.isSynthetic() && !Modifier.isPrivate(method.getModifiers()))
        .forEach(method -> methods.putIfAbsent(erased(method), method));
    Stream.of("equals(java.lang.Object)", "hashCode()", "toString()").forEach(methods::remove);
    return List.copyOf(methods.values());
  }

  private void method(Method method) {
    int modifiers = method.getModifiers();
    if (isExtensible() && Modifier.isAbstract(modifiers)) {
      listing.demands(subject, erased(method));
    }
    // What the JDK's own types bring differs between its versions.
    if (isVisible(modifiers) && isOurs(method.getDeclaringClass())) {
      offers(signature(method, name(method.getGenericReturnType()) + " " + method.getName()));
      if (isExtensible() && !Modifier.isFinal(modifiers) && !Modifier.isStatic(modifiers)) {
        offers("can override " + erased(method));
      }
    }
  }

  private void field(Field field) {
    int modifiers = field.getModifiers();
    if (field.isEnumConstant()) {
      offers("constant " + field.getName());
      return;
    }
    offers(words(modifiers(modifiers), name(field.getGenericType()), field.getName()));
    if (!Modifier.isFinal(modifiers)) {
      offers("can assign " + field.getName());
    } else if (Modifier.isStatic(modifiers)
        && (field.getType().isPrimitive() || field.getType() == String.class)) {
      try {
        field.setAccessible(true);
        offers(field.getName() + " = " + String.valueOf(field.get(null)).replace("\n", "\\n"));
      } catch (IllegalAccessException e) {
        throw new AssertionError(e);
      }
    }
  }

  private boolean isExtensible() {
    return !type.isSealed()
        && !Modifier.isFinal(type.getModifiers())
        && (type.isInterface()
            || Stream.of(type.getDeclaredConstructors())
                .anyMatch(c -> isVisible(c.getModifiers())));
  }

  /** The type and its superclasses, as far as they are ours. */
  private Stream<Class<?>> classes() {
    return Stream.<Class<?>>iterate(type, c -> c != null && isOurs(c), Class::getSuperclass);
  }

  private void offers(String fact) {
    listing.offers(subject, fact);
  }

  private static String signature(Executable member, String head) {
    String parameters = join(member.getGenericParameterTypes(), JavaSurface::name);
    String checked =
        Stream.of(member.getExceptionTypes())
            .filter(
                e ->
                    !RuntimeException.class.isAssignableFrom(e) && !Error.class.isAssignableFrom(e))
            .map(Class::getName)
            .sorted()
            .collect(Collectors.joining(", "));
    return words(
        modifiers(member.getModifiers()),
        typeParameters(member.getTypeParameters()),
        head
            + "("
            + (member.isVarArgs() ? parameters.replaceAll("\\[]$", "...") : parameters)
            + ")",
        checked.isEmpty() ? "" : "throws " + checked);
  }

  private static String erased(Method method) {
    return method.getName() + "(" + join(method.getParameterTypes(), JavaSurface::name) + ")";
  }

  private static String typeParameters(TypeVariable<?>[] variables) {
    String text =
        join(variables, v -> v.getName() + " extends " + join(v.getBounds(), JavaSurface::name));
    return text.isEmpty() ? "" : "<" + text + ">";
  }

  private static String modifiers(int all) {
    return Modifier.toString(all & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC));
  }

  private static String name(Type type) {
    return type.getTypeName();
  }

  private static boolean isOurs(Class<?> type) {
    return type.getName().startsWith("org.pisa4j.");
  }

  private static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && !type.getName().startsWith("org.pisa4j.internal.")
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static <T> String join(T[] items, Function<T, String> text) {
    return Stream.of(items).map(text).collect(Collectors.joining(", "));
  }

  private static String words(String... words) {
    return Stream.of(words).filter(word -> !word.isEmpty()).collect(Collectors.joining(" "));
  }
}
