package org.nlpml.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nlpml.run.Fakes;
import org.nlpml.spi.KernelProvider;
import org.nlpml.spi.Parameter;
import org.nlpml.yaml.InputException;

public class PluginsTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  public static final class Unborn extends Fakes.Plain {
    public Unborn() {
      throw new IllegalStateException("no licence");
    }
  }

  public static final class Mute extends Fakes.Plain {
    @Override
    public List<Parameter> parameters() {
      throw new NoClassDefFoundError("some/Library");
    }
  }

  public static final class Misnamed extends Fakes.Plain {
    @Override
    public String name() {
      return "../up";
    }
  }

  private Path kernels(String name, String... providers) throws IOException {
    return Fakes.jar(
        folder.resolve(name), Map.of(KernelProvider.class, String.join("\n", providers)));
  }

  @Test
  void namesAndSkipsWhatIsBrokenAndKeepsTheRest() throws IOException {
    Files.writeString(folder.resolve("corrupt.jar"), "not a zip");
    kernels("garbled.jar", "not a class name");
    Path mixed =
        kernels(
            "mixed.jar",
            Unborn.class.getName(),
            "no.such.Provider",
            Mute.class.getName(),
            Misnamed.class.getName(),
            Fakes.class.getName(),
            Fakes.Tilted.class.getName());
    try (Plugins plugins = Plugins.load(List.of(folder), warnings::add)) {
      assertThat(plugins.catalog().of(Kind.KERNEL).get("tilted").origin())
          .isEqualTo(mixed.toString());
      assertThat(plugins.catalog().of(Kind.KERNEL)).doesNotContainKey("plain");
    }
    assertThat(warnings).hasSize(7);
    assertThat(String.join("\n", warnings))
        .contains(
            "corrupt.jar",
            "garbled.jar",
            "no licence",
            "no.such.Provider",
            "some/Library",
            "../up",
            "not a subtype");
  }

  @Test
  void refusesTwoPluginsOfOneNameAndNamesBoth() throws IOException {
    List<Path> jars =
        List.of(
            kernels("a.jar", Fakes.Plain.class.getName()),
            kernels("b.jar", Fakes.Plain.class.getName()));
    assertThatThrownBy(() -> Plugins.load(jars, warnings::add))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("'plain'", "a.jar", "b.jar");
  }

  @Test
  void loadsAJarOnceHoweverOftenItIsGiven() throws IOException {
    Path jar = kernels("a.jar", Fakes.Plain.class.getName());
    try (Plugins once = Plugins.load(List.of(jar), warnings::add);
        Plugins thrice =
            Plugins.load(List.of(jar, folder, folder.resolve("./a.jar")), warnings::add);
        Plugins never = Plugins.load(List.of(), warnings::add)) {
      assertThat(thrice.code()).isEqualTo(once.code()).isNotEqualTo(never.code());
    }
    assertThat(warnings).isEmpty();
  }

  @Test
  void saysWhenAPathHoldsNothing() {
    assertThatThrownBy(() -> Plugins.load(List.of(folder.resolve("typo.jar")), warnings::add))
        .hasMessageContainingAll("typo.jar", "no such file");
    Plugins.load(List.of(folder), warnings::add).close();
    assertThat(warnings).singleElement().asString().contains("holds no jar");
  }
}
