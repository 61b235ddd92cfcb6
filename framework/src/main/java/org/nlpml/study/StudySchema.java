package org.nlpml.study;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nlpml.datafile.DataFile;
import org.nlpml.datafile.Interpolation;
import org.nlpml.model.Models;
import org.nlpml.model.StudyKeys;
import org.nlpml.plugin.Catalog;
import org.nlpml.plugin.Installed;
import org.nlpml.plugin.Kind;
import org.nlpml.plugin.Product;
import org.nlpml.plugin.Selection;
import org.nlpml.spi.Parameter;
import org.nlpml.support.Template;

/**
 * The JSON Schema of a study, in draft 7, which editors know best. The models say which keys exist,
 * {@code keys.txt} describes them, and plugins describe their own.
 */
public final class StudySchema {
  private static final Map<String, Object> VALUE = Map.of("type", List.of("number", "string"));

  /** A key's forms, as {@code keys.txt} writes them, and its meaning. */
  private record Key(String forms, String meaning) {}

  private final Map<String, Key> described = new LinkedHashMap<>();
  private final Map<String, Object> definitions = new TreeMap<>();
  private final StudyKeys models;

  private StudySchema(StudyKeys models) {
    this.models = models;
    Template.fill(StudySchema.class, "keys.txt", text -> text, Map.of())
        .lines()
        .filter(line -> line.contains(" | "))
        .map(line -> line.split(" +\\| ", 3))
        .forEach(cells -> described.put(cells[0], new Key(cells[1], cells[2])));
  }

  public static String of(Models models, Catalog plugins) {
    StudySchema schema = new StudySchema(models.keys());
    Kind.ALL.forEach(
        kind ->
            schema.definitions.put(
                "plugin-" + kind.word(), schema.plugins(plugins.of(kind).values())));
    StringWriter text = new StringWriter();
    try (JsonGenerator out = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
      write(out, schema.study());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private Map<String, Object> study() {
    List<String> tops = new Keys(models).settings;
    Map<String, Object> settings = new TreeMap<>();
    Map<String, Object> swept = new TreeMap<>();
    Stream.concat(
            tops.stream(),
            models.groups().keySet().stream()
                .flatMap(group -> inside(group).map(key -> group + "." + key)))
        .forEach(
            path -> {
              settings.put(path, key(path));
              swept.put(
                  path,
                  Map.of(
                      "description",
                      describe(path).meaning,
                      "anyOf",
                      List.of(key("range"), listOf(key(path)), key(path))));
            });
    // Deeper paths, as into a plugin or a slab, are left to nlpml check.
    Map<String, Object> dotted = Map.of("^(" + String.join("|", tops) + "|output)\\.", Map.of());
    definitions.put("swept", object(swept, dotted));
    settings.put("sweep", key("sweep"));
    definitions.put("case", object(Map.copyOf(settings), dotted));
    Keys.OTHERS.forEach(path -> settings.put(path, key(path)));
    Map<String, Object> root = new HashMap<>(object(settings, dotted));
    root.putAll(
        Map.of(
            "$schema",
            "http://json-schema.org/draft-07/schema#",
            "title",
            "A study of nlpml " + Product.version(),
            "definitions",
            definitions));
    return root;
  }

  private Key describe(String path) {
    return described.getOrDefault(path, new Key("any", ""));
  }

  /** The keys inside another. */
  private Stream<String> inside(String path) {
    return models.groups().containsKey(path)
        ? models.groups().getOrDefault(path, List.of()).stream()
        : described.keySet().stream()
            .filter(other -> other.matches(Pattern.quote(path) + "\\.\\w+"))
            .map(other -> other.substring(path.length() + 1));
  }

  /** Defines a key, and refers to it. Any may be null, which removes it. */
  private Map<String, Object> key(String path) {
    if (!definitions.containsKey(path)) {
      List<Object> forms = new ArrayList<>();
      for (String form : describe(path).forms.split(" ", -1)) {
        Map<String, Object> one = form(form.replace("*", ""), path);
        forms.add(one);
        if (form.endsWith("*")) {
          forms.add(listOf(one));
        }
      }
      forms.add(Map.of("type", "null"));
      definitions.put(path, Map.of("description", describe(path).meaning, "anyOf", forms));
    }
    return reference(path);
  }

  private Map<String, Object> form(String form, String path) {
    return switch (form) {
      case "any" -> Map.of();
      case "value" -> VALUE;
      case "flag" -> Map.of("enum", List.of(true, false, "yes", "no", "on", "off"));
      case "names" -> Map.of("type", "object");
      case "keys" ->
          object(
              inside(path).collect(Collectors.toMap(name -> name, name -> key(path + "." + name))),
              Map.of());
      default ->
          form.contains(",")
              ? Map.of("enum", List.of(form.split(",")))
              : described.containsKey(form) ? key(form) : reference(form);
    };
  }

  private Map<String, Object> plugins(Collection<? extends Installed<?>> plugins) {
    Map<String, Object> names =
        Map.of(
            "description",
            "The plugin's name",
            "anyOf",
            plugins.stream()
                .map(plugin -> Map.of("const", plugin.name(), "description", plugin.description()))
                .toList());
    List<Object> rules = new ArrayList<>();
    for (Installed<?> plugin : plugins) {
      Map<String, Object> keys =
          new TreeMap<>(Map.of(Selection.TYPE, Map.of("description", plugin.description())));
      plugin.parameters().forEach(parameter -> keys.put(parameter.name(), parameter(parameter)));
      if (plugin.parameters().stream()
          .anyMatch(parameter -> parameter.type() == Parameter.Type.TABLE)) {
        inside("data")
            .filter(name -> !name.equals(DataFile.KEY) && !name.equals(Interpolation.KEY))
            .forEach(name -> keys.putIfAbsent(name, key("data." + name)));
      }
      rules.add(
          Map.of(
              "if",
              Map.of(
                  "required",
                  List.of(Selection.TYPE),
                  "properties",
                  Map.of(Selection.TYPE, Map.of("const", plugin.name()))),
              "then",
              object(keys, Map.of())));
    }
    // With no type, a map changes the parameters of the default plugin or of an inherited one.
    return Map.of(
        "anyOf",
        List.of(
            names,
            Map.of("type", "object", "properties", Map.of(Selection.TYPE, names), "allOf", rules)));
  }

  private static Map<String, Object> parameter(Parameter parameter) {
    Map<String, Object> schema =
        new HashMap<>(parameter.choices().isEmpty() ? VALUE : Map.of("enum", parameter.choices()));
    schema.put(
        "description",
        parameter.meaning()
            + (parameter.range().isEmpty() ? "" : ", " + parameter.range())
            + (parameter.isRequired() ? " (required)" : ""));
    parameter.defaultValue().ifPresent(value -> schema.put("default", value));
    return schema;
  }

  private static Map<String, Object> object(Map<String, ?> keys, Map<String, ?> patterns) {
    return Map.of(
        "type",
        "object",
        "properties",
        keys,
        "patternProperties",
        patterns,
        "additionalProperties",
        false);
  }

  private static Map<String, Object> listOf(Object item) {
    return Map.of("type", "array", "items", item);
  }

  private static Map<String, Object> reference(String name) {
    return Map.of("$ref", "#/definitions/" + name);
  }

  /** Keys are sorted, so that the text is the same in every run. */
  private static void write(JsonGenerator out, Object value) throws IOException {
    if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> entry : new TreeMap<>(map).entrySet()) {
        out.writeFieldName(entry.getKey().toString());
        write(out, entry.getValue());
      }
      out.writeEndObject();
    } else if (value instanceof List<?> list) {
      out.writeStartArray();
      for (Object item : list) {
        write(out, item);
      }
      out.writeEndArray();
    } else {
      out.writeObject(value);
    }
  }
}
