package org.nlpml.packaging;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** Each way to write a lambda, and records of each type. It answers with what they give. */
@SuppressWarnings("UnnecessaryLambda")
public class Idioms implements LongFunction<List<Object>> {
  private record Mixed(
      boolean flag,
      byte tiny,
      char letter,
      short small,
      int count,
      long big,
      float rough,
      double value,
      String name,
      List<Double> list) {}

  private record Empty() {}

  private interface Greeter {
    private String secret() {
      return "secret";
    }

    default Supplier<String> byReference() {
      return this::secret;
    }

    default Supplier<String> byLambda() {
      return () -> secret() + "!";
    }
  }

  private static class Parent {
    String name() {
      return "parent";
    }

    Supplier<String> own() {
      return () -> "of " + name();
    }
  }

  private static final class Child extends Parent implements Greeter {
    private final double scale;

    private Child(double scale) {
      this.scale = scale;
    }

    @Override
    String name() {
      return "child";
    }

    @Override
    Supplier<String> own() {
      Supplier<String> above = super::name;
      return () -> super.own().get() + " and " + above.get();
    }

    private double times(double x) {
      return scale * x;
    }
  }

  @Override
  public List<Object> apply(long seed) {
    Random random = new Random(seed);
    List<Object> answers = new ArrayList<>(lambdas(random.nextInt(99), seed, random.nextDouble()));
    Mixed one = mixed(seed, -1);
    answers.addAll(
        List.of(
            one.hashCode(),
            one.equals(mixed(seed, -1)),
            Stream.of(null, "other", new Empty()).anyMatch(one::equals),
            new Empty().hashCode(),
            new Empty().equals(new Empty())));
    for (int changed = 0; changed < 10; changed++) {
      answers.addAll(List.of(one.equals(mixed(seed, changed)), mixed(seed, changed).hashCode()));
    }
    return answers;
  }

  private static List<Object> lambdas(int n, long big, double x) {
    Child child = new Child(x);
    IntToDoubleFunction widens = Math::sqrt;
    Function<Integer, Double> unboxesAndBoxes = Math::cbrt;
    ToLongFunction<Character> widensALetter = Math::negateExact;
    ToDoubleFunction<Integer> unboxesAResult = List.of(n, 7)::get;
    DoubleFunction<Child> constructs = Child::new;
    IntFunction<double[]> makesAnArray = double[]::new;
    ToDoubleBiFunction<Child, Double> unbound = Child::times;
    DoubleUnaryOperator captures = y -> n + y * big - child.times(x);
    AtomicLong sum = new AtomicLong();
    LongConsumer dropsAResult = sum::addAndGet;
    dropsAResult.accept(big);
    return List.of(
        widens.applyAsDouble(n),
        unboxesAndBoxes.apply(n),
        widensALetter.applyAsLong((char) n),
        unboxesAResult.applyAsDouble(0),
        constructs.apply(3).times(x),
        makesAnArray.apply(n).length,
        unbound.applyAsDouble(child, 2.0),
        captures.applyAsDouble(0.5),
        sum.get(),
        child.own().get(),
        child.byReference().get(),
        child.byLambda().get(),
        ((Supplier<Integer> & Serializable) () -> n).get(),
        Stream.generate(Idioms::constant).limit(2).distinct().count());
  }

  private static IntSupplier constant() {
    return () -> 1;
  }

  /** A record that the seed decides, with another value in one place. */
  private static Mixed mixed(long seed, int changed) {
    Random random = new Random(seed);
    int[] n = new int[10];
    Arrays.setAll(n, i -> random.nextInt(4) + (i == changed ? 1 : 0));
    double[] awkward = {Double.NaN, 0.0, -0.0, -1.5, Double.POSITIVE_INFINITY};
    return new Mixed(
        n[0] % 2 == 0,
        (byte) -n[1],
        (char) -n[2],
        (short) -n[3],
        n[4],
        (long) n[5] << 33,
        (float) awkward[n[6]],
        awkward[n[7]],
        n[8] == 0 ? null : "n" + n[8],
        List.of(awkward[n[9]]));
  }
}
