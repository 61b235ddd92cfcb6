package org.nlpml.packaging;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Does at build time what a JVM would do in every run: it makes a class of each lambda, and writes
 * out each record's {@code equals} and {@code hashCode}. Linking them takes a seventh of a short
 * run, even with a class archive. Only the product's own classes are changed.
 */
public final class Prelinker {
  private Prelinker() {}

  /**
   * Takes a jar, the path for its prelinked copy, and that for a list of the product's classes. The
   * same jar gives the same bytes.
   */
  public static void main(String[] args) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    long time = 0;
    try (ZipFile jar = new ZipFile(args[0])) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        files.put(entry.getName(), jar.getInputStream(entry).readAllBytes());
        time = entry.getTime();
      }
    }
    Map<String, byte[]> own =
        prelink(
            files.entrySet().stream()
                .filter(file -> file.getKey().matches("org/nlpml/.*\\.class"))
                .map(Map.Entry::getValue)
                .toList());
    files.putAll(own);
    Files.write(
        Path.of(args[2]), own.keySet().stream().map(name -> name.replace(".class", "")).toList());
    try (ZipOutputStream jar =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(Path.of(args[1]))))) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTime(time);
        jar.putNextEntry(entry);
        jar.write(file.getValue());
      }
    }
  }

  /** The class files that replace these, by their paths. Each nest must be given whole. */
  static Map<String, byte[]> prelink(List<byte[]> classFiles) {
    Map<String, ClassNode> classes = new TreeMap<>();
    for (byte[] file : classFiles) {
      ClassNode type = new ClassNode();
      new ClassReader(file).accept(type, 0);
      classes.put(type.name, type);
    }
    for (ClassNode type : List.copyOf(classes.values())) {
      ClassNode host =
          type.nestHostClass == null
              ? type
              : Objects.requireNonNull(classes.get(type.nestHostClass), type.nestHostClass);
      for (ClassNode lambda : prelink(type, host)) {
        classes.put(lambda.name, lambda);
      }
    }
    Map<String, byte[]> files = new TreeMap<>();
    classes.forEach(
        (name, type) -> {
          ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
          type.accept(writer);
          files.put(name + ".class", writer.toByteArray());
        });
    return files;
  }

  /** Changes a class in place, and returns its lambdas' classes. */
  private static List<ClassNode> prelink(ClassNode type, ClassNode host) {
    List<ClassNode> lambdas = new ArrayList<>();
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof InvokeDynamicInsnNode site) {
          if (LambdaClass.canReplace(site)) {
            LambdaClass lambda = new LambdaClass(type.name + "$$Lambda" + lambdas.size(), site);
            method.instructions.set(site, lambda.creation());
            lambdas.add(lambda.inNestOf(host));
          } else if (RecordMethods.canReplace(site)) {
            RecordMethods.writeOut(method, site);
          }
        }
      }
    }
    return lambdas;
  }
}
