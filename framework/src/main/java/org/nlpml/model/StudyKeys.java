package org.nlpml.model;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The shape of a model's settings in a study.
 *
 * @param top the top-level keys
 * @param groups the keys that hold further keys, with those
 * @param plugins the dotted paths that name a plugin
 * @param rivals pairs of paths that set one thing, so that either replaces an inherited other
 * @param names the settings that formulas know, by their short names
 * @param limits the short names that may shrink with h in a convergence series
 */
public record StudyKeys(
    List<String> top,
    Map<String, List<String>> groups,
    List<String> plugins,
    Map<String, String> rivals,
    Map<String, String> names,
    List<String> limits) {
  /** What the path of a step starts with. */
  public static final String METHOD = "discretization.";

  /** These keys and some more. */
  public StudyKeys and(StudyKeys more) {
    Map<String, List<String>> allGroups = new TreeMap<>(groups);
    more.groups.forEach((group, keys) -> allGroups.merge(group, keys, StudyKeys::union));
    return new StudyKeys(
        union(top, more.top),
        allGroups,
        union(plugins, more.plugins),
        union(rivals, more.rivals),
        union(names, more.names),
        union(limits, more.limits));
  }

  private static List<String> union(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }

  private static Map<String, String> union(Map<String, String> first, Map<String, String> second) {
    Map<String, String> both = new TreeMap<>(first);
    both.putAll(second);
    return both;
  }

  /** The short names that refine the method, such as h, in which the runner finds rates. */
  public List<String> steps() {
    return names.keySet().stream()
        .filter(name -> (METHOD + name).equals(names.get(name)))
        .sorted()
        .toList();
  }
}
