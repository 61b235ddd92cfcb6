package org.nlpml.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.nlpml.plugin.Plugins;
import picocli.CommandLine.Option;

/** The option of every command that uses plugins. */
final class PluginOptions {
  @Option(
      names = "--plugins",
      order = 50,
      paramLabel = "PATH",
      description = "A plugin jar, or a folder of jars. Repeatable.")
  List<Path> paths = new ArrayList<>();

  Plugins load(Terminal terminal) {
    return Plugins.load(paths, terminal::notice);
  }
}
