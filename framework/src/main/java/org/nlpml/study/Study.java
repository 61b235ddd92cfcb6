package org.nlpml.study;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.nlpml.data.Table;
import org.nlpml.plugin.Installed;
import org.nlpml.plugin.Plugins;
import org.nlpml.settings.InvalidSettingException;
import org.nlpml.settings.LineSettings;
import org.nlpml.spi.UnsolvableException;
import org.nlpml.yaml.Node;
import org.nlpml.yaml.Yaml;

/** A valid study. It keeps a row for each case and resolves the settings again on demand. */
public final class Study {
  private final StudyFile file;
  private final List<String> overrides;
  private final Plugins plugins;
  private final Node tree;
  private final Grid grid;
  private final Table table;
  private final List<Installed<?>> pluginsUsed;
  private final boolean writesSolutions;

  /**
   * Reads a study and checks every case.
   *
   * @param overrides each as {@code KEY=VALUE}
   * @param validator the further checks of a case's settings
   * @throws org.nlpml.yaml.InputException at the first mistake
   */
  public Study(
      StudyFile file, List<String> overrides, Plugins plugins, Consumer<LineSettings> validator) {
    this.file = file;
    this.overrides = List.copyOf(overrides);
    this.plugins = plugins;
    Node written = Yaml.parse(file.text(), file.origin());
    Overrides applied = new Overrides(written, overrides);
    tree = applied.tree();
    writesSolutions =
        tree.get("output")
            .flatMap(output -> output.allowOnly(List.of("solutions")).get("solutions"))
            .map(Node::flag)
            .orElse(true);
    String title = text("title");
    String description = text("description");
    grid = new Grid(tree, applied.pinned());
    Survey survey = new Survey(grid, plugins, resolved -> validate(resolved, validator));
    Set<String> declared = new TreeSet<>();
    Scope.let(new Overrides(written, List.of()).tree())
        .keySet()
        .forEach(name -> declared.add("let." + name));
    survey.requireMeaning(grid.varied(), declared);
    survey.requireMeaning(applied.pinned(), declared);
    table = survey.table(file.name(), title.isEmpty() ? file.name() : title, description);
    pluginsUsed = survey.pluginsUsed();
  }

  private String text(String key) {
    return tree.get(key).map(node -> node.text().strip()).orElse("");
  }

  private static void validate(Case resolved, Consumer<LineSettings> validator) {
    try {
      validator.accept(resolved.settings());
    } catch (InvalidSettingException e) {
      throw resolved.locate(e);
    } catch (UnsolvableException broken) {
      // A plugin that breaks fails its case when that is run; the study is still valid.
    }
  }

  /** The case of a row of the table. */
  public Case resolve(int index) {
    return new Case(grid.tree(index), plugins);
  }

  /** The cases, all pending. */
  public Table table() {
    return table;
  }

  public StudyFile file() {
    return file;
  }

  /** The study with its overrides applied. */
  public Node tree() {
    return tree;
  }

  public List<String> overrides() {
    return overrides;
  }

  public List<Installed<?>> pluginsUsed() {
    return pluginsUsed;
  }

  public boolean writesSolutions() {
    return writesSolutions;
  }
}
