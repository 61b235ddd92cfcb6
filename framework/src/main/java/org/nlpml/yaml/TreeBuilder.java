package org.nlpml.yaml;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.nlpml.formula.Spelling;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.parser.Parser;

/** Builds the tree from the parser's events, and refuses what YAML would silently misread. */
final class TreeBuilder {
  private static final int MAX_DEPTH = 32;
  private static final int MAX_ALIASES = 1000;
  private static final int MAX_NODES = 100_000;
  private static final int MAX_KEY_LENGTH = 100;
  private static final int MAX_CHARACTERS = 2 * TextFile.MAX_BYTES;
  private static final Set<String> NULLS = Set.of("~", "null", "Null", "NULL");
  private static final String DECIMAL_COMMA = "write a decimal point, not a decimal comma";

  private final Parser events;
  private final Place document;
  private final boolean json;
  private final Map<String, Node> anchors = new HashMap<>();
  private int nodes;
  private int aliases;
  private long characters;

  TreeBuilder(Parser events, Place document, boolean json) {
    this.json = json;
    this.events = events;
    this.document = document;
  }

  Node document() {
    events.next();
    Node root = null;
    while (events.next().getEventId() == Event.ID.DocumentStart) {
      Node node = node(place(events.peekEvent(), document.key()), 0, false);
      events.next();
      if (root != null && !root.isBlank() && !node.isBlank()) {
        throw node.error("a second document starts here; keep one study in a file");
      }
      root = root == null || root.isBlank() ? node : root;
    }
    if (root == null || root.isBlank()) {
      throw document.error(document.line() == 0 ? "the value is empty" : "the file is empty");
    }
    return root;
  }

  private Node node(Place place, int depth, boolean inFlow) {
    count(place, depth);
    NodeEvent event = (NodeEvent) events.next();
    if (event instanceof AliasEvent alias) {
      Node target = anchors.get(alias.getAlias().getValue());
      if (target == null) {
        throw place.error(
            "no finished anchor is named " + Spelling.quote(alias.getAlias().getValue()));
      }
      if (++aliases > MAX_ALIASES) {
        throw place.error("more aliases than the limit of " + MAX_ALIASES);
      }
      return copy(target, place, depth);
    }
    Node node;
    if (event instanceof ScalarEvent scalar) {
      refuseTag(scalar.getTag(), place);
      node = scalar(scalar, place, inFlow);
    } else {
      CollectionStartEvent start = (CollectionStartEvent) event;
      refuseTag(start.getTag(), place);
      node =
          start.getEventId() == Event.ID.SequenceStart
              ? list(place, depth, start.isFlow())
              : map(place, depth, start.isFlow());
    }
    if (event.getAnchor().isPresent()) {
      anchors.put(event.getAnchor().get().getValue(), node);
    }
    return node;
  }

  private static void refuseTag(Optional<String> tag, Place place) {
    if (tag.isPresent() && !tag.get().matches("tag:yaml\\.org,2002:(str|int|float|bool|seq|map)")) {
      throw place.error(
          "the tag "
              + Spelling.quote(tag.get())
              + " is not allowed; a study holds plain values only");
    }
  }

  private static Node scalar(ScalarEvent event, Place place, boolean inFlow) {
    String text = event.getValue();
    if (text.indexOf('\ufffd') >= 0) {
      throw place.error("this text is not valid UTF-8; save the file as UTF-8");
    }
    if (!StandardCharsets.UTF_8.newEncoder().canEncode(text)) {
      throw place.error("this text holds an escape that is half a character");
    }
    if (inFlow && event.isPlain() && text.lastIndexOf('(') >= 0 && unclosed(text)) {
      throw place.error(
          "a ')' is missing in "
              + Spelling.quote(text)
              + ". Inside {...} or [...] a comma ends the value: write decimal points, and put a"
              + " formula that holds a comma in quotes");
    }
    return Node.scalar(place, event.isPlain() && NULLS.contains(text) ? "" : text);
  }

  private static boolean unclosed(String text) {
    return text.replace(")", "").length() > text.replace("(", "").length();
  }

  private Node list(Place place, int depth, boolean flow) {
    List<Node> items = new ArrayList<>();
    Event previous = null;
    String tight = null;
    boolean spaced = false;
    while (!events.checkEvent(Event.ID.SequenceEnd)) {
      Event next = events.peekEvent();
      if (flow && previous != null) {
        String pair = digitsAroundComma(previous, next);
        // [1,2,4] is three numbers; [1,5, 2,5], [1,05] and a sweep over [0,5] may not be.
        tight = pair != null && pair.matches("(.*[^\\w.+-])?[-+]?\\d+,[^.]*") ? pair : tight;
        spaced |= gap(previous, next) > 1 && previous instanceof ScalarEvent;
        boolean swept = place.key().contains("sweep.") && !json;
        if (tight != null
            && (spaced || tight.matches(".*,0\\d.*") || (swept && tight.matches("-?0,.*")))) {
          throw place(next, place.key())
              .error(
                  Spelling.quote(tight)
                      + ": "
                      + DECIMAL_COMMA
                      + "; between two items, put a space after the comma");
        }
      }
      items.add(node(place(next, place.key() + "[" + (items.size() + 1) + "]"), depth + 1, flow));
      previous = next;
    }
    events.next();
    return Node.list(place, items);
  }

  private Node map(Place place, int depth, boolean flow) {
    Map<String, Node> entries = new LinkedHashMap<>();
    List<Node> merged = List.of();
    while (!events.checkEvent(Event.ID.MappingEnd)) {
      Place line = place(events.peekEvent(), place.key());
      Node name = node(line, depth + 1, false);
      if (!name.isScalar() || name.text().length() > MAX_KEY_LENGTH) {
        throw line.error("a key must be a short name");
      }
      String key = name.text().strip();
      Event start = events.peekEvent();
      Node value = node(line.withKey(place.child(key)), depth + 1, flow);
      String pair = flow ? digitsAroundComma(start, events.peekEvent()) : null;
      if (pair != null) {
        throw value.error(Spelling.quote(pair) + ": " + DECIMAL_COMMA);
      }
      if (flow && value.isBlank() && key.contains(":")) {
        throw line.error("put a space after the colon in " + Spelling.quote(key));
      }
      Node first = entries.putIfAbsent(key, value);
      if (first != null) {
        int earlier = first.place().line();
        throw value.error(
            "duplicate key"
                + (earlier > 0 ? ", first given on line " + earlier : "")
                + "; keep one");
      }
      merged = key.equals("<<") ? value.oneOrMore() : merged;
    }
    events.next();
    entries.remove("<<");
    for (Node source : merged) {
      source
          .entries()
          .forEach(
              (key, value) ->
                  entries.putIfAbsent(
                      key, copy(value, value.place().withKey(place.child(key)), depth + 1)));
    }
    return Node.map(place, entries);
  }

  /** The two scalars as typed, if only a comma stands between a digit of each. */
  private static @Nullable String digitsAroundComma(Event left, Event right) {
    if (left instanceof ScalarEvent a
        && right instanceof ScalarEvent b
        && a.isPlain()
        && b.isPlain()
        && gap(a, b) == 1
        && a.getValue().matches(".*\\d")
        && b.getValue().matches("\\d.*")) {
      return a.getValue() + "," + b.getValue();
    }
    return null;
  }

  private static int gap(Event left, Event right) {
    Mark end = left.getEndMark().orElseThrow();
    Mark start = right.getStartMark().orElseThrow();
    return start.getLine() == end.getLine() ? start.getIndex() - end.getIndex() : -1;
  }

  /** Expands an alias, so that the limits count what it stands for. */
  private Node copy(Node node, Place place, int depth) {
    count(place, depth);
    if (node.isScalar()) {
      characters += node.text().length();
      return Node.scalar(place, node.text());
    }
    if (node.isList()) {
      List<Node> items = new ArrayList<>();
      for (Node item : node.items()) {
        items.add(copy(item, place, depth + 1));
      }
      return Node.list(place, items);
    }
    Map<String, Node> entries = new LinkedHashMap<>();
    node.entries()
        .forEach(
            (key, value) ->
                entries.put(key, copy(value, place.withKey(place.child(key)), depth + 1)));
    return Node.map(place, entries);
  }

  private void count(Place place, int depth) {
    if (depth > MAX_DEPTH) {
      throw place.withKey("").error("nested deeper than the limit of " + MAX_DEPTH + " levels");
    }
    characters += place.key().length() / 4;
    if (++nodes > MAX_NODES || characters > MAX_CHARACTERS) {
      throw place
          .withKey("")
          .error(
              "larger than the limit of "
                  + MAX_NODES
                  + " keys and values or 2 MiB of text, with aliases expanded");
    }
  }

  private Place place(Event event, String key) {
    return Yaml.at(document, event.getStartMark().map(Mark::getLine).orElse(0)).withKey(key);
  }
}
