package org.nlpml.study;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.nlpml.data.Table;
import org.nlpml.datafile.DataFile;
import org.nlpml.datafile.DataFiles;
import org.nlpml.model.Model;
import org.nlpml.model.Models;
import org.nlpml.model.StudyKeys;
import org.nlpml.plugin.Catalog;
import org.nlpml.plugin.Installed;
import org.nlpml.yaml.Node;
import org.nlpml.yaml.Yaml;

/** A valid study. It keeps a row for each case and resolves the settings again on demand. */
public final class Study {
  private final StudyFile file;
  private final List<String> overrides;
  private final Catalog plugins;
  private final DataFiles files;
  private final Model<?> model;
  private final Node tree;
  private final CaseGrid grid;
  private final Table table;
  private final List<Installed<?>> pluginsUsed;
  private final boolean writesSolutions;

  /**
   * Reads a study and checks every case.
   *
   * @param overrides each as {@code KEY=VALUE}
   * @throws org.nlpml.yaml.InputException at the first mistake
   */
  public Study(
      StudyFile file,
      List<String> overrides,
      Catalog plugins,
      Models models,
      Supervisor supervisor) {
    this.file = file;
    this.overrides = List.copyOf(overrides);
    this.plugins = plugins;
    files = new DataFiles(file.locate());
    Node written = Yaml.parse(file.text(), file.origin());
    StudyKeys keys = models.keys();
    Overrides applied = new Overrides(keys, written, overrides);
    tree =
        FigurePoints.readInto(
            applied.tree(), () -> new Values(applied.tree(), keys, plugins, files));
    writesSolutions =
        tree.get("output")
            .flatMap(
                output ->
                    output
                        .allowOnly(List.of("solutions", "width", "height", "font_size"))
                        .get("solutions"))
            .map(Node::flag)
            .orElse(true);
    String title = text("title");
    String description = text("description");
    grid = new CaseGrid(keys, tree, applied.pinned());
    model = models.claiming(grid.given());
    grid.given().forEach(this::requireKeyOfModel);
    ValidationPass pass = new ValidationPass(grid, model, this::read, supervisor);
    Set<String> declared = new TreeSet<>();
    Scope.let(new Overrides(keys, written, List.of()).tree())
        .keySet()
        .forEach(name -> declared.add("let." + name));
    pass.requireMeaning(grid.varied(), declared);
    pass.requireMeaning(applied.pinned(), declared);
    table = pass.table(file.name(), title.isEmpty() ? file.name() : title, description);
    pluginsUsed = pass.pluginsUsed();
  }

  private String text(String key) {
    return tree.get(key).map(node -> node.text().strip()).orElse("");
  }

  private void requireKeyOfModel(String key, Node value) {
    if (!key.equals("let")
        && !key.equals(Tuning.KEY)
        && !Keys.OTHERS.contains(key)
        && !model.keys().top().contains(key)) {
      throw value.error(
          "'"
              + key
              + "' does not apply to the model '"
              + model.glossary().model()
              + "'; remove it");
    }
  }

  /** The case of a row of the table. */
  public Case<?> resolve(int index) {
    return read(grid.tree(index));
  }

  /** The trials of a row, if it minimizes; {@link #resolve} then does not apply. */
  public Optional<Tuning> tuning(int index) {
    return Tuning.of(grid, index, this::read);
  }

  private Case<?> read(Node settings) {
    return new Case<>(model, settings, plugins, files);
  }

  /** The cases, all pending. */
  public Table table() {
    return table;
  }

  public StudyFile file() {
    return file;
  }

  /** The study with its overrides applied, and with its figures' points read from their files. */
  public Node tree() {
    return tree;
  }

  public List<String> overrides() {
    return overrides;
  }

  public List<Installed<?>> pluginsUsed() {
    return pluginsUsed;
  }

  public List<DataFile> dataFiles() {
    return files.all();
  }

  public boolean writesSolutions() {
    return writesSolutions;
  }
}
