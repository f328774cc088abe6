package org.pisa4j.internal.variators.formulas;

import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.config.FunctionDictionaryIfc;
import com.ezylang.evalex.functions.FunctionIfc;
import com.ezylang.evalex.functions.basic.CoalesceFunction;
import com.ezylang.evalex.operators.OperatorIfc;
import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.ParseException;
import com.ezylang.evalex.parser.Token;
import com.ezylang.evalex.parser.Token.TokenType;
import com.ezylang.evalex.parser.Tokenizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pisa4j.internal.text.Numbers;
import org.pisa4j.internal.text.Spelling;

/**
 * Arithmetic over named numbers. EvalEx parses it, and its tree is worked out here in doubles: the
 * library's own evaluation has decimals, dates and text, and differs between processors.
 *
 * @param text as typed, on one line
 * @param places of the values that it needs
 */
public record Formula(String text, Term term, Set<Integer> places) {
  private static final int LONGEST = 4000;

  private static final int DEEPEST = 500;
  private static final Map<String, Double> CONSTANTS = Map.of("pi", Math.PI, "e", Math.E);

  private static final Pattern PERCENT = Pattern.compile("\\b\\d++%(?=[ +-])");

  /** As in "1,000", or in "min(x, 0,5)", where the other commas have a blank. */
  private static final Pattern COMMA_IN_NUMBER =
      Pattern.compile("\\b\\d++,(?=0\\d)|, -?\\d++,(?=\\d)|\\(-?\\d++,(?=\\d++, )");

  /**
   * Checks a formula and all its names.
   *
   * @param values the place of each value that it may name, in any letter case
   * @throws IllegalArgumentException with a message for the user
   */
  public static Formula parse(String typed, DesignNames design, SortedMap<String, Integer> values) {
    String text = typed.strip().replaceAll("\\s+", " ");
    if (text.isEmpty() || text.length() > LONGEST) {
      throw new IllegalArgumentException("expected from 1 to " + LONGEST + " characters");
    }
    Matcher comma = COMMA_IN_NUMBER.matcher(text);
    if (comma.find()) {
      throw new IllegalArgumentException(
          "the comma at character "
              + comma.end()
              + " may be part of a number; write 1000 or 0.5, or put a blank after it");
    }
    Matcher percent = PERCENT.matcher(text);
    if (percent.find()) {
      throw new IllegalArgumentException(
          "the % at character "
              + percent.end()
              + " would be a remainder; write 0.5 for 50%, or put a blank before it");
    }
    Compiler compiler = new Compiler(design, values, new TreeSet<>());
    return new Formula(text, compiler.term(Syntax.tree(text), 0), compiler.places());
  }

  /** Apart, so that the library loads only where a file has a formula. */
  private static final class Syntax implements FunctionDictionaryIfc {
    private static final Set<TokenType> ENDS_OPERAND =
        EnumSet.of(
            TokenType.NUMBER_LITERAL,
            TokenType.VARIABLE_OR_CONSTANT,
            TokenType.STRING_LITERAL,
            TokenType.BRACE_CLOSE);
    private static final Set<TokenType> FOLLOWS_OPERAND =
        EnumSet.of(
            TokenType.INFIX_OPERATOR,
            TokenType.STRUCTURE_SEPARATOR,
            TokenType.COMMA,
            TokenType.BRACE_CLOSE);
    private static final ExpressionConfiguration RULES =
        ExpressionConfiguration.builder()
            .functionDictionary(new Syntax())
            // Both bind to the right, so -x^2 is -(x^2), and x^-2 is allowed.
            .powerOfPrecedence(OperatorIfc.OPERATOR_PRECEDENCE_UNARY)
            .implicitMultiplicationAllowed(false)
            .singleQuoteStringLiteralsAllowed(true)
            .arraysAllowed(false)
            .build();

    static ASTNode tree(String text) {
      String plain = text.replace("**", "^ ").replace('\u2212', '-');
      try {
        requireOrder(new Tokenizer(plain, RULES).parse());
        return new Expression(plain, RULES).getAbstractSyntaxTree();
      } catch (ParseException e) {
        String fault = String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT);
        throw new IllegalArgumentException(
            fault + " at character " + Math.max(1, e.getStartPosition()), e);
      } catch (RuntimeException e) {
        throw new IllegalArgumentException("expected arithmetic, such as 2 * (a + b)", e);
      }
    }

    /** Within a call, the library drops what it has no operator for, and keeps the rest. */
    private static void requireOrder(List<Token> tokens) throws ParseException {
      Deque<Boolean> calls = new ArrayDeque<>();
      TokenType last = TokenType.COMMA;
      for (Token token : tokens) {
        TokenType type = token.getType();
        boolean emptyCall =
            last == TokenType.BRACE_OPEN && type == TokenType.BRACE_CLOSE && calls.element();
        if (ENDS_OPERAND.contains(last) != FOLLOWS_OPERAND.contains(type) && !emptyCall) {
          throw new ParseException(
              token, "missing " + (ENDS_OPERAND.contains(last) ? "operator" : "operand"));
        }
        if (type == TokenType.BRACE_OPEN) {
          calls.push(last == TokenType.FUNCTION);
        } else if (type == TokenType.BRACE_CLOSE) {
          calls.poll();
        } else if (type == TokenType.COMMA && !Boolean.TRUE.equals(calls.peek())) {
          throw new ParseException(token, "expected one operand, got a comma");
        }
        last = type;
      }
    }

    /** Any name with any arguments, which {@link Functions} then checks. It is never called. */
    @Override
    public FunctionIfc getFunction(String name) {
      return new CoalesceFunction();
    }

    @Override
    public void addFunction(String name, FunctionIfc function) {
      throw new UnsupportedOperationException();
    }
  }

  private record Compiler(
      DesignNames design, SortedMap<String, Integer> values, Set<Integer> places) {
    Term term(ASTNode node, int depth) {
      if (depth > DEEPEST) {
        throw new IllegalArgumentException("it nests deeper than the limit of " + DEEPEST);
      }
      String word = node.getToken().getValue();
      return switch (node.getToken().getType()) {
        case NUMBER_LITERAL ->
            constant(
                Numbers.parseFinite(word)
                    .orElseThrow(
                        () ->
                            new IllegalArgumentException(
                                Spelling.quote(word) + " is not a number")));
        case FUNCTION -> Functions.call(word, operands(node, depth));
        case INFIX_OPERATOR, PREFIX_OPERATOR -> Functions.operator(word, operands(node, depth));
        default -> named(name(node));
      };
    }

    private List<Term> operands(ASTNode node, int depth) {
      List<Term> terms = new ArrayList<>();
      for (ASTNode operand : node.getParameters()) {
        terms.add(term(operand, depth + 1));
      }
      return terms;
    }

    /** One in quotes may hold blanks and signs. */
    private static String name(ASTNode node) {
      return switch (node.getToken().getType()) {
        case VARIABLE_OR_CONSTANT, STRING_LITERAL -> node.getToken().getValue();
        case STRUCTURE_SEPARATOR ->
            name(node.getParameters().get(0)) + "." + name(node.getParameters().get(1));
        default ->
            throw new IllegalArgumentException(
                "expected a name, got " + Spelling.quote(node.getToken().getValue()));
      };
    }

    private static Term constant(double number) {
      return (unused, all) -> number;
    }

    private Term named(String name) {
      DesignNames.Reference reference = design.find(name).orElse(null);
      if (reference != null) {
        return input(reference);
      }
      Integer place = values.get(name);
      if (place != null) {
        places.add(place);
        return (unused, all) -> all[place];
      }
      Double number = CONSTANTS.get(name.equalsIgnoreCase("pi") ? "pi" : name);
      if (number == null) {
        List<String> known =
            Stream.concat(design.names().stream(), values.keySet().stream()).toList();
        throw new IllegalArgumentException(Spelling.unknown("name", name, known));
      }
      return constant(number);
    }

    private static Term input(DesignNames.Reference reference) {
      int v = reference.variable();
      if (reference.texts().isEmpty()) {
        return (variables, unused) -> variables[v];
      }
      double[] numbers =
          reference
              .numbers()
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          Spelling.quote(reference.name())
                              + (reference.property()
                                  ? " is not a number for every choice"
                                  : " is a choice and no number; name one of its properties, as in "
                                      + reference.name()
                                      + ".PROPERTY")));
      // A known design may hold a choice that is gone.
      return (variables, unused) ->
          variables[v] < numbers.length ? numbers[(int) variables[v]] : Double.NaN;
    }
  }
}
