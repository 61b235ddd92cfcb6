package org.nlpml.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.nlpml.data.Glossary;
import org.nlpml.data.Row;
import org.nlpml.data.Table;
import org.nlpml.yaml.InputException;
import org.nlpml.yaml.Node;
import org.nlpml.yaml.Place;

/** {@code run.json}: all that is needed, with the stored curves, to draw a report again. */
final class RunJson {
  static final String NAME = "run.json";

  /** Raise it when an older release could misread a folder, and keep reading the older ones. */
  static final int FORMAT = 3;

  /** Format 1 does not name its model, since there was one. */
  private static final String FIRST_MODEL = "line";

  private static final JsonFactory JSON =
      JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();

  private RunJson() {}

  static void write(Results results, OutputStream stream) throws IOException {
    Table table = results.table();
    Provenance run = results.provenance();
    JsonGenerator out = JSON.createGenerator(stream);
    out.setPrettyPrinter(
        new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter(" ", "\n")));
    List<Object> plugins = new ArrayList<>();
    for (Provenance.Plugin plugin : run.plugins()) {
      plugins.add(
          object(
              "kind",
              plugin.kind(),
              "name",
              plugin.name(),
              "origin",
              plugin.origin(),
              "version",
              plugin.version()));
    }
    writeValue(
        out,
        object(
            "formatVersion",
            FORMAT,
            "product",
            "nlpml",
            "version",
            run.version(),
            "code",
            run.code(),
            "plugins",
            plugins,
            "jvm",
            run.jvm(),
            "system",
            run.system(),
            "started",
            run.started(),
            "seconds",
            run.seconds(),
            "computed",
            run.computed(),
            "name",
            table.name(),
            "title",
            table.title(),
            "description",
            table.description(),
            "studyFile",
            run.studyFile(),
            "overrides",
            run.overrides(),
            "dataFiles",
            new TreeMap<>(run.dataFiles()),
            "studyText",
            results.studyText(),
            "study",
            results.study(),
            "model",
            table.glossary().model(),
            "variedKeys",
            table.variedKeys(),
            "meshKeys",
            table.meshKeys(),
            "numberColumns",
            table.numberColumns(),
            "labelColumns",
            table.labelColumns(),
            "curveNames",
            table.curveNames(),
            "cases",
            table.rows()));
    out.writeRaw('\n');
    out.flush();
  }

  private static Map<Object, Object> object(Object... keysAndValues) {
    Map<Object, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put(keysAndValues[i], keysAndValues[i + 1]);
    }
    return object;
  }

  private static void writeValue(JsonGenerator out, Object value) throws IOException {
    if (value instanceof Row row) {
      writeValue(
          out,
          object(
              "case",
              row.id(),
              "key",
              row.key(),
              "status",
              row.status().word(),
              "series",
              row.series(),
              "varied",
              new TreeMap<>(row.varied()),
              "numbers",
              new TreeMap<>(row.numbers()),
              "labels",
              new TreeMap<>(row.labels()),
              "messages",
              row.messages()));
    } else if (value instanceof Node node) {
      writeValue(out, node.isMap() ? node.entries() : node.isList() ? node.items() : node.text());
    } else if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        out.writeFieldName(entry.getKey().toString());
        writeValue(out, entry.getValue());
      }
      out.writeEndObject();
    } else if (value instanceof List<?> list) {
      out.writeStartArray();
      for (Object item : list) {
        writeValue(out, item);
      }
      out.writeEndArray();
    } else {
      out.writeObject(value);
    }
  }

  /** Throws if a later release wrote the folder. The version is the file's first key. */
  static void refuseNewer(Path folder) throws IOException {
    try (JsonParser in = JSON.createParser(folder.resolve(NAME).toFile())) {
      if (in.nextToken() != JsonToken.START_OBJECT || !"formatVersion".equals(in.nextFieldName())) {
        throw new ResultsException(
            folder.resolve(NAME) + " is not a record that nlpml wrote; run the study again");
      }
      int format = in.nextIntValue(0);
      if (format > FORMAT) {
        throw new ResultsException(
            folder
                + " has format version "
                + format
                + ", and this nlpml reads up to "
                + FORMAT
                + "; use a newer nlpml");
      }
    }
  }

  static Results read(Path folder, Function<String, Glossary> glossaries) {
    Path file = folder.resolve(NAME);
    Place place = new Place(file.toString(), 0, "");
    try (JsonParser in = JSON.createParser(file.toFile())) {
      refuseNewer(folder);
      Map<String, Node> head = new HashMap<>();
      List<Row> rows = new ArrayList<>();
      in.nextToken();
      for (String key = in.nextFieldName(); key != null; key = in.nextFieldName()) {
        if (in.nextToken() == JsonToken.START_ARRAY && key.equals("cases")) {
          // One case at a time: the tree of a long sweep would be far larger than its rows.
          while (in.nextToken() != JsonToken.END_ARRAY) {
            rows.add(row(readNode(in, place)));
          }
        } else {
          head.put(key, readNode(in, place));
        }
      }
      String model = Optional.ofNullable(head.get("model")).map(Node::text).orElse(FIRST_MODEL);
      return results(folder, Node.map(place, head), glossaries.apply(model), rows);
    } catch (InputException e) {
      throw ResultsException.reading(file, new IOException(e.reason(), e));
    } catch (IOException | IllegalArgumentException e) {
      throw ResultsException.reading(file, e);
    }
  }

  private static Node readNode(JsonParser in, Place place) throws IOException {
    if (in.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Node> entries = new LinkedHashMap<>();
      for (String key = in.nextFieldName(); key != null; key = in.nextFieldName()) {
        in.nextToken();
        entries.put(key, readNode(in, place));
      }
      return Node.map(place, entries);
    }
    if (in.currentToken() == JsonToken.START_ARRAY) {
      List<Node> items = new ArrayList<>();
      while (in.nextToken() != JsonToken.END_ARRAY) {
        items.add(readNode(in, place));
      }
      return Node.list(place, items);
    }
    return Node.scalar(place, in.getText());
  }

  private static Results results(Path folder, Node head, Glossary glossary, List<Row> rows) {
    List<Provenance.Plugin> plugins = new ArrayList<>();
    for (Node plugin : head.require("plugins").items()) {
      plugins.add(
          new Provenance.Plugin(
              text(plugin, "kind"),
              text(plugin, "name"),
              text(plugin, "origin"),
              text(plugin, "version")));
    }
    return new Results(
        folder,
        new Table(
            text(head, "name"),
            text(head, "title"),
            text(head, "description"),
            glossary,
            texts(head, "variedKeys"),
            texts(head, "meshKeys"),
            texts(head, "numberColumns"),
            texts(head, "labelColumns"),
            texts(head, "curveNames"),
            List.copyOf(rows)),
        head.require("study"),
        text(head, "studyText"),
        new Provenance(
            text(head, "version"),
            text(head, "code"),
            plugins,
            text(head, "jvm"),
            text(head, "system"),
            text(head, "started"),
            Double.parseDouble(text(head, "seconds")),
            Integer.parseInt(text(head, "computed")),
            text(head, "studyFile"),
            texts(head, "overrides"),
            head.get("dataFiles").isPresent()
                ? new TreeMap<>(values(head, "dataFiles", text -> text))
                : Map.of()));
  }

  private static Row row(Node row) {
    return new Row(
        text(row, "case"),
        text(row, "key"),
        text(row, "status").equals("ok") ? Row.Status.OK : Row.Status.FAILED,
        Integer.parseInt(text(row, "series")),
        values(row, "varied", String::intern),
        values(row, "numbers", Double::valueOf),
        values(row, "labels", String::intern),
        texts(row, "messages"));
  }

  private static String text(Node object, String key) {
    return object.require(key).text();
  }

  private static List<String> texts(Node object, String key) {
    return object.require(key).items().stream().map(item -> item.text().intern()).toList();
  }

  private static <T> Map<String, T> values(Node object, String key, Function<String, T> convert) {
    Map<String, T> values = new HashMap<>();
    object
        .require(key)
        .entries()
        .forEach((name, value) -> values.put(name, convert.apply(value.text())));
    return values;
  }
}
