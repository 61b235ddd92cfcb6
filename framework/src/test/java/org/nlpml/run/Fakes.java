package org.nlpml.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.locks.LockSupport;
import java.util.jar.JarOutputStream;
import java.util.zip.ZipEntry;
import org.nlpml.plugin.Plugins;
import org.nlpml.spi.Arguments;
import org.nlpml.spi.Discretization;
import org.nlpml.spi.DiscretizationProvider;
import org.nlpml.spi.Formula;
import org.nlpml.spi.Kernel;
import org.nlpml.spi.KernelProvider;
import org.nlpml.spi.Measure;
import org.nlpml.spi.MeasureProvider;
import org.nlpml.spi.Observation;
import org.nlpml.spi.Parameter;
import org.nlpml.spi.Problem;
import org.nlpml.spi.Profile;
import org.nlpml.spi.ProfileProvider;
import org.nlpml.spi.Provider;
import org.nlpml.spi.Solution;

/** Plugins that compute nothing, loaded from a jar as a stranger's would be. */
public final class Fakes {
  private Fakes() {}

  /** A provider with a name and parameters. */
  public abstract static class Named<T> implements Provider<T> {
    private final String name;
    private final List<Parameter> parameters;

    protected Named(String name, Parameter... parameters) {
      this.name = name;
      this.parameters = List.of(parameters);
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public String description() {
      return "A stand-in";
    }

    @Override
    public List<Parameter> parameters() {
      return parameters;
    }
  }

  public static class Plain extends Named<Kernel> implements KernelProvider {
    public Plain() {
      super("plain");
    }

    @Override
    public Kernel create(Arguments arguments) {
      return s -> 1;
    }
  }

  public static final class Tilted extends Named<Kernel> implements KernelProvider {
    public Tilted() {
      super(
          "tilted",
          Parameter.number("s", "the tilt").above(0).below(1).withDefault("0.5"),
          Parameter.formula("gamma", "the shape", "r").withDefault("r"),
          Parameter.choice("mood", "how it behaves", "fine", "picky", "broken", "stuck")
              .withDefault("fine"));
    }

    @Override
    public Kernel create(Arguments arguments) {
      Formula gamma = arguments.formula("gamma");
      return switch (arguments.choice("mood")) {
        case "picky" -> throw new IllegalArgumentException("be less picky");
        case "broken" -> throw new IllegalStateException("a spring came loose");
        case "stuck" ->
            s -> {
              while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park();
              }
              return 1;
            };
        default -> s -> gamma.at(s).re();
      };
    }
  }

  public static final class Ramp extends Named<Profile> implements ProfileProvider {
    public Ramp() {
      super("ramp", Parameter.integer("degree", "the power").atLeast(1).withDefault("1"));
    }

    @Override
    public Profile create(Arguments arguments) {
      return t -> t;
    }
  }

  public static final class Mesh extends Named<Discretization> implements DiscretizationProvider {
    public Mesh() {
      super(
          "mesh",
          Parameter.number("h", "the cell size").above(0),
          Parameter.integer("order", "the order").withDefault("2"));
    }

    @Override
    public Discretization create(Arguments arguments) {
      return new Discretization() {
        @Override
        public Solution solve(Problem problem) {
          throw new UnsupportedOperationException();
        }

        @Override
        public OptionalDouble meshSize() {
          return OptionalDouble.of(arguments.number("h"));
        }

        @Override
        public int order() {
          return arguments.integer("order");
        }
      };
    }
  }

  public static final class Gauge extends Named<Measure> implements MeasureProvider {
    public Gauge() {
      super("gauge", Parameter.number("at", "where").withDefault("0"));
    }

    @Override
    public Measure create(Arguments arguments) {
      return new Measure() {
        @Override
        public List<String> columns() {
          return List.of("reading");
        }

        @Override
        public void measure(Observation observation) {}
      };
    }
  }

  /** Writes a jar that lists providers by service; their classes are on the test class path. */
  public static Path jar(Path file, Map<Class<?>, String> services) throws IOException {
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<Class<?>, String> service : services.entrySet()) {
        jar.putNextEntry(new ZipEntry("META-INF/services/" + service.getKey().getName()));
        jar.write(service.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  /** Loads all of them; the comment makes the jar's bytes differ. */
  public static Plugins load(Path folder, String comment) throws IOException {
    Path jar =
        jar(
            Files.createTempFile(folder, "fakes", ".jar"),
            Map.of(
                KernelProvider.class,
                    Plain.class.getName() + "\n" + Tilted.class.getName() + " #" + comment,
                ProfileProvider.class, Ramp.class.getName(),
                DiscretizationProvider.class, Mesh.class.getName(),
                MeasureProvider.class, Gauge.class.getName()));
    return Plugins.load(
        List.of(jar),
        warning -> {
          throw new AssertionError(warning);
        });
  }
}
