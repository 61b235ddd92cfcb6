package org.nlpml.packaging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrelinkerTest {
  @Test
  void prelinkedClassesAnswerAsTheJvmLinksThem(@TempDir Path folder) throws Exception {
    List<byte[]> compiled = new ArrayList<>();
    for (Class<?> type : Idioms.class.getNestMembers()) {
      try (InputStream in =
          type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
        compiled.add(in.readAllBytes());
      }
    }
    for (Map.Entry<String, byte[]> file : Prelinker.prelink(compiled).entrySet()) {
      Files.createDirectories(folder.resolve(file.getKey()).getParent());
      Files.write(folder.resolve(file.getKey()), file.getValue());
      assertThat(new String(file.getValue(), ISO_8859_1)).doesNotContain("metafactory");
    }
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
      LongFunction<?> prelinked =
          (LongFunction<?>) loader.loadClass(Idioms.class.getName()).getConstructor().newInstance();
      for (long seed = 0; seed < 200; seed++) {
        assertThat(prelinked.apply(seed)).isEqualTo(new Idioms().apply(seed));
      }
    }
  }
}
