package org.nlpml.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.nlpml.formula.Spelling;
import org.nlpml.plugin.Kind;
import org.nlpml.plugin.Plugins;
import org.nlpml.yaml.Place;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nlpml new kernel}, and likewise for the other kinds. */
abstract class NewPluginCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "NAME",
      description = "Its name in studies: letters, digits and hyphens.")
  String name = "";

  @Option(
      names = "--dir",
      order = 1,
      paramLabel = "DIR",
      description = "The project's folder. Default: NAME.")
  @Nullable Path folder;

  @Mixin PluginOptions plugins = new PluginOptions();
  @Mixin CommonOptions common = new CommonOptions();

  private final Kind<?> kind;

  NewPluginCommand(Kind<?> kind) {
    this.kind = kind;
  }

  @Override
  public Integer call() {
    Terminal terminal = common.terminal();
    String lower = name.toLowerCase(Locale.ROOT);
    Place place = new Place("new " + kind.word(), 0, "");
    if (lower.length() > 60 || !lower.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
      throw place.error(
          Spelling.quote(name)
              + " cannot name a plugin; start with a letter and use up to 60 letters, digits and"
              + " single hyphens, as in my-"
              + kind.word());
    }
    try (Plugins loaded = plugins.load(terminal)) {
      if (loaded.catalog().of(kind).containsKey(lower)) {
        throw place.error(
            "there is a " + kind.word() + " named '" + lower + "' already; choose another name");
      }
    }
    Path target = folder == null ? Path.of(lower) : folder;
    Scaffold scaffold = new Scaffold(kind, lower);
    scaffold.writeTo(target);
    terminal.print(
        "Wrote a project for the "
            + kind.word()
            + " '"
            + lower
            + "' to "
            + target
            + ". In that folder:");
    terminal.print("  edit " + scaffold.sourceFile());
    terminal.print("  mvn package");
    terminal.print("  nlpml run study.yaml --plugins target");
    return Main.OK;
  }

  @Command(name = "kernel", description = "Write a Maven project for a kernel.")
  static final class OfKernel extends NewPluginCommand {
    OfKernel() {
      super(Kind.KERNEL);
    }
  }

  @Command(name = "profile", description = "Write a Maven project for an absorption profile.")
  static final class OfProfile extends NewPluginCommand {
    OfProfile() {
      super(Kind.PROFILE);
    }
  }

  @Command(name = "discretization", description = "Write a Maven project for a discretization.")
  static final class OfDiscretization extends NewPluginCommand {
    OfDiscretization() {
      super(Kind.DISCRETIZATION);
    }
  }

  @Command(name = "measure", description = "Write a Maven project for a measure.")
  static final class OfMeasure extends NewPluginCommand {
    OfMeasure() {
      super(Kind.MEASURE);
    }
  }
}
