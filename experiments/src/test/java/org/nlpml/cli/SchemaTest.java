package org.nlpml.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nlpml.datafile.Interpolation;
import org.nlpml.settings.Continuation;
import org.nlpml.settings.MediumProperties;
import org.nlpml.settings.ReferenceKind;

/** The schema, as a validator that is not ours reads it. */
class SchemaTest {
  private static final String TEXT = InProcess.nlpml(0, "schema");
  private static final JsonSchemaFactory FACTORY =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7);
  private static final JsonSchema SCHEMA = FACTORY.getSchema(TEXT);

  private static Set<?> mistakes(String study) throws IOException {
    return SCHEMA.validate(new YAMLMapper().readTree(study));
  }

  @Test
  void itIsAValidSchemaInWhichEveryKeyHasADescription() throws IOException {
    JsonNode root = new ObjectMapper().readTree(TEXT);
    // The validator has the draft's own schema among its resources.
    assertThat(FACTORY.getSchema(SchemaLocation.of("classpath:draft-07/schema")).validate(root))
        .isEmpty();
    List<String> bare = new ArrayList<>();
    for (JsonNode owner : root.findParents("additionalProperties")) {
      collect(root, owner, bare);
    }
    for (JsonNode definition : root.get("definitions")) {
      definition.findParents("additionalProperties").forEach(owner -> collect(root, owner, bare));
    }
    assertThat(bare).as("keys that need a row in keys.txt").isEmpty();
    assertThat(root.findValuesAsText("$ref"))
        .allMatch(name -> !root.at(name.substring(1)).isMissingNode());
  }

  private static void collect(JsonNode root, JsonNode owner, List<String> bare) {
    owner
        .get("properties")
        .properties()
        .forEach(
            key -> {
              JsonNode value = key.getValue();
              if ((value.has("$ref") ? root.at(value.get("$ref").asText().substring(1)) : value)
                  .path("description")
                  .asText()
                  .isBlank()) {
                bare.add(key.getKey());
              }
            });
  }

  @Test
  void itOffersEveryWordThatTheReadersKnow() throws IOException {
    JsonNode keys = new ObjectMapper().readTree(TEXT).get("definitions");
    Map.<String, Enum<?>[]>of(
            "reference",
            ReferenceKind.values(),
            "pml.continuation",
            Continuation.values(),
            "medium.bond",
            MediumProperties.Bond.values(),
            "data.interpolation",
            Interpolation.values())
        .forEach(
            (key, words) ->
                assertThat(words)
                    .allSatisfy(
                        word ->
                            assertThat(keys.get(key).findValue("enum").toString())
                                .contains('"' + word.name().toLowerCase(Locale.ROOT) + '"')));
  }

  @Test
  void everyShippedStudyAndEveryOneInTheManualIsValid() throws IOException {
    List<Path> files;
    try (Stream<Path> shipped = Files.walk(Path.of("studies"));
        Stream<Path> docs = Files.list(Path.of("../docs"))) {
      files =
          Stream.concat(shipped, docs)
              .filter(
                  file -> file.toString().matches(".*\\.(yaml|md)") && !file.endsWith("plugins.md"))
              .toList();
    }
    assertThat(files).hasSizeGreaterThan(40);
    for (Path file : files) {
      String text = Files.readString(file);
      for (String study :
          file.toString().endsWith(".yaml")
              ? List.of(text)
              : Pattern.compile("(?s)```yaml\n(.*?)```")
                  .matcher(text)
                  .results()
                  .map(block -> block.group(1))
                  .filter(block -> block.contains("delta"))
                  .toList()) {
        assertThat(mistakes(study)).as("%s", file).isEmpty();
      }
    }
    assertThat(mistakes(InProcess.nlpml(0, "new", "study"))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "kernal: gaussian",
        "kernel: gausian",
        "kernel: {type: gaussian, s: 1}",
        "k: [1, 2]",
        "pml: {sigma: 1}",
        "sweep: {dleta: [1]}",
        "sweep: {kernel: [sech, bad]}",
        "cases: [{title: a}]",
        "medium: {slabs: [{form: 0}]}",
        "source: {file: f.csv, interpolation: spline}",
        "figures: [{xscale: ln}]",
        "discretization: {type: ac, solver: magic}"
      })
  void aMistakeIsFound(String study) throws IOException {
    assertThat(mistakes(study)).isNotEmpty();
  }
}
