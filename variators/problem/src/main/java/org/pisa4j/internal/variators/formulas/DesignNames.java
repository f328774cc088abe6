package org.pisa4j.internal.variators.formulas;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.problem.Domain;

/**
 * The names by which formulas and placeholders refer to a design: its variables, and the properties
 * of its choices. They match in any letter case.
 */
public final class DesignNames {
  /**
   * A variable of a problem file.
   *
   * @param properties by name, the text for each choice, with numbers as journals store them
   * @param typed the same as they were typed
   * @param reals whether its listed values were typed with a point, whole though they may be
   */
  public record Input(
      Domain domain,
      Map<String, List<String>> properties,
      Map<String, List<String>> typed,
      boolean reals) {
    public Input(Domain domain, Map<String, List<String>> properties) {
      this(domain, properties, properties, false);
    }
  }

  /**
   * What a name stands for.
   *
   * @param texts one for each choice; none where it is the variable's own number
   * @param property whether the texts are a property's, and not the choices' names
   * @param typed the texts as a deck gets them
   * @param whole whether its own number is written with no decimal point
   */
  public record Reference(
      String name,
      int variable,
      Domain domain,
      List<String> texts,
      boolean property,
      List<String> typed,
      boolean whole) {
    /** The property for each choice; empty unless all are numbers. */
    Optional<double[]> numbers() {
      double[] numbers =
          texts.stream()
              .map(Numbers::parseFinite)
              .flatMapToDouble(OptionalDouble::stream)
              .toArray();
      return property && numbers.length == texts.size() ? Optional.of(numbers) : Optional.empty();
    }

    /** By a name such as "material.E of steel", a property's text for each choice. */
    public Map<String, String> byChoice() {
      Map<String, String> all = new TreeMap<>();
      for (int i = 0; property && i < texts.size(); i++) {
        all.put(name + " of " + domain.choices().get(i), texts.get(i));
      }
      return all;
    }
  }

  private final List<Domain> domains;
  private final SortedMap<String, Reference> references =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  public DesignNames(List<Input> inputs) {
    domains = inputs.stream().map(Input::domain).toList();
    for (int v = 0; v < inputs.size(); v++) {
      Domain domain = domains.get(v);
      String name = domain.variable().name();
      boolean whole = Placeholders.isWhole(domain) && !inputs.get(v).reals();
      references.put(
          name, new Reference(name, v, domain, domain.choices(), false, domain.choices(), whole));
      for (Map.Entry<String, List<String>> property : inputs.get(v).properties().entrySet()) {
        String full = name + "." + property.getKey();
        List<String> typed =
            inputs.get(v).typed().getOrDefault(property.getKey(), property.getValue());
        references.putIfAbsent(
            full, new Reference(full, v, domain, property.getValue(), true, typed, false));
      }
    }
  }

  public List<Domain> domains() {
    return domains;
  }

  public Optional<Reference> find(String name) {
    return Optional.ofNullable(references.get(name));
  }

  public Collection<Reference> all() {
    return Collections.unmodifiableCollection(references.values());
  }

  List<String> names() {
    return List.copyOf(references.keySet());
  }
}
