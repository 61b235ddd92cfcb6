package org.nlpml.support;

/** Where a long solve says how far it has come. Calls may be many, and from several threads. */
@FunctionalInterface
public interface Progress {
  Progress SILENT = words -> {};

  void stage(String words);
}
