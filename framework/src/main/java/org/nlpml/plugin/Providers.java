package org.nlpml.plugin;

import java.util.Map;
import java.util.TreeMap;

/** The providers of one kind, by name in alphabetical order. */
final class Providers {
  final Map<String, Installed<?>> byName = new TreeMap<>();
}
